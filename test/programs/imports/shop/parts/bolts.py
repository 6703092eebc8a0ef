from .. import NAME

COUNT = 21
try:
    from ... import nothing
except ImportError as error:
    print(error)
