# python: 3.14
import ast
import copy
import io
import tokenize

SOURCE = """\
@d
async def f[T: int = bool](a, /, b=1.5, *c, d: "é" = b"x", **e) -> None:
    match a:
        case {"k": [1, *r]} | P(x=-2j, y=r) if r:
            return f"{a!r:>{b}} {c=}", t"{a}"
    async with a as (p, q):
        del a[1:2], b.c
"""
tree = ast.parse(SOURCE)
print(ast.dump(tree))
print(ast.unparse(tree))
print([(n.lineno, n.col_offset, n.end_col_offset) for n in ast.walk(tree) if isinstance(n, ast.Constant)])
print(ast.compare(tree, copy.deepcopy(tree)), ast.parse("a + 1", mode="eval"))
print(ast.literal_eval("{'a': [1, -2.0, (3+4j, None)], 'b': {b'x'}}"))


class Double(ast.NodeTransformer):
    def visit_Constant(self, node):
        return ast.copy_location(ast.Constant(node.value * -2), node)


exec(compile(Double().visit(ast.parse("print(1 ** 3, [n * 1.5 for n in (1, 2)])")), "tree", "exec"))

for body in [ast.Name("x", ast.Store()), ast.BoolOp(ast.And(), []), ast.Constant([]), ast.Pass(), ast.Yield()]:
    try:
        compile(ast.fix_missing_locations(ast.Expression(body)), "tree", "eval")
    except (TypeError, ValueError, SyntaxError) as error:
        print(type(error).__name__, error)

for token in tokenize.generate_tokens(io.StringIO("if é:  # c\r\n\n  f'{{{x:>3}' '''\n'''").readline):
    print(tokenize.tok_name[token.type], *map(repr, token[1:]))
print([token.string for token in tokenize.generate_tokens(io.StringIO("x, 01)\n").readline)])
try:
    list(tokenize.generate_tokens(io.StringIO("(1,\n").readline))
except tokenize.TokenError as error:
    print(error.args)
try:
    ast.parse("(x := 1)", feature_version=(3, 7))
except SyntaxError as error:
    print(error.msg)


class OddNames(ast.NodeTransformer):
    ODD = {"a": "@a b", "b": "$line", "c": "1); throw 1; //", "f": "f-g"}

    def generic_visit(self, node):
        for field in "id", "arg", "attr", "name":
            if getattr(node, field, None) in self.ODD:
                setattr(node, field, self.ODD[getattr(node, field)])
        return super().generic_visit(node)


namespace = {}
tree = ast.parse("def f(a):\n    b = a + 1\n    f.c = [c for c in (a, b)]\n    return lambda: (b, f.c)\nresult = f(a=1)()")
exec(compile(OddNames().visit(tree), "<odd>", "exec"), namespace)
print(namespace["result"], vars(namespace["f-g"]))
