print("second starts")
from . import first

try:
    from .first import VALUE
except ImportError as error:
    print(str(error).rpartition(" (")[0], error.name)
print("second ends", first.__name__)
