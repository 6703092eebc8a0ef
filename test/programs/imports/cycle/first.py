print("first starts")
from . import second

VALUE = 1
print("first ends")
