"""The parts of `typing` that are written in Python. Each is loaded when one of its names is first used."""
