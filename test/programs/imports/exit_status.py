import sys

try:
    sys.exit("the reason")
finally:
    print("cleaned up")
