print("running", __name__, repr(__package__))
__all__ = ["prices", "NAME"]
NAME = "shop"
