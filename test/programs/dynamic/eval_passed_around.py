# python: py2js
# bundle: no (a bundle cannot tell which code called eval)
x = 1
print(list(map(eval, ["x", "[x]"])))


def shadows(x):
    return list(map(eval, ["x"]))


try:
    shadows(2)
except NotImplementedError as error:
    print(error)
