from .stock import Item, count

__all__ = ["Item", "count"]
