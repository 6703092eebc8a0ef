raise ImportError(
    "py2js does not support multiprocessing.managers: pass values through a Queue, or return them from a Pool",
    name=__name__,
)
