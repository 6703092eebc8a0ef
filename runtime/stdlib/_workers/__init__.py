"""Worker threads that run Python, for `concurrent.interpreters`, the pools and `multiprocessing`."""
