"""Allocation: a search tree, and trees of tuples."""


class Node:
    __slots__ = ("key", "left", "right")

    def __init__(self, key):
        self.key = key
        self.left = None
        self.right = None


def insert(node, key):
    if node is None:
        return Node(key)
    if key < node.key:
        node.left = insert(node.left, key)
    else:
        node.right = insert(node.right, key)
    return node


def height(node):
    return 0 if node is None else 1 + max(height(node.left), height(node.right))


def grow(depth):
    return (grow(depth - 1), grow(depth - 1)) if depth else (None, None)


def count(tree):
    left, right = tree
    return 1 if left is None else 1 + count(left) + count(right)


root = None
for n in range(200_000):
    root = insert(root, n * 7919 % 200_003)
print(height(root), sum(count(grow(14)) for _ in range(100)))
