// Small hierarchies whose classes and instances change between the turns of a loop, which is what breaks caches.
import { either, guarded, indent, lines, oneOf, phrase, type Source, source } from "../grammar.ts";

const field = oneOf("x x y f");
const value = oneOf("1 2.0 None n n 'v' 0.5");
const member = either(
  source`${field} = ${oneOf("10 2.5 None")}`,
  source`def __init__(self, v=0):\n    ${phrase("self.x = v ¦ self.x, self.y = v, 1 ¦ super().__init__(); self.y = v ¦ self.y = self.x = v")}`,
  source`def f(self, v=1):\n    return ${phrase("self.x, v ¦ __class__.__name__, v ¦ 0, super().f(v) ¦ super().x")}`,
  either(
    source`${field} = ${phrase("property(lambda self: 7) ¦ Stored() ¦ Computed() ¦ staticmethod(same) ¦ classmethod(lambda cls, v=0: cls.__name__)")}`,
    source`__slots__ = ${oneOf("('y',) () ('y','__dict__')")}`,
  ),
  phrase(`def __getattr__(self, name): return same if name == "f" else name
    ¦ def __setattr__(self, name, v): object.__setattr__(self, name, [v])
    ¦ def __getattribute__(self, name): return 5 if name == "y" else object.__getattribute__(self, name)`),
  phrase(`def __add__(self, other): return __class__.__name__ ¦ def __radd__(self, other): return "r" + __class__.__name__
    ¦ def __add__(self, other): return NotImplemented ¦ def __iadd__(self, other): return self
    ¦ def __eq__(self, other): return __class__.__name__ ¦ def __lt__(self, other): return 0 ¦ def __gt__(self, other): return "gt"
    ¦ def __bool__(self): return False ¦ def __len__(self): return 0 ¦ def __getitem__(self, at): return (1, 2)[at]
    ¦ def __call__(self, v=0): return v ¦ def __iter__(self): return iter("a") ¦ def __index__(self): return 1`),
);
const body = lines(member, 1, 3).map(indent);
const [object, cls] = [oneOf("o o o a b"), oneOf("A B C")];

const read = either(
  source`${object}.${field}`,
  source`${object}.f(${oneOf("n v=2 *()")})`,
  either(source`${cls}.${field}`, source`getattr(${object}, "${field}", 0)`, source`vars(${object})`),
  either(
    source`${object} ${oneOf("+ == != <")} ${either(object, oneOf("1 2.0"))}`,
    source`1 ${oneOf("+ in <")} ${object}`,
  ),
  either(
    source`${oneOf("bool len list callable")}(${object})`,
    source`isinstance(o, ${cls})`,
    source`o(n)`,
    source`(5, 6)[o]`,
  ),
);
const change = either(
  source`${object}.${field} ${oneOf("= = +=")} ${value}`,
  source`del ${either(object, cls)}.${field}`,
  source`${cls}.${field} = ${either(value, phrase("lambda self, v=0: 'new'"))}`,
  either(
    source`${object}.f = same`,
    source`${object}.__dict__["${field}"] = ${value}`,
    source`${object}.__dict__ = {"x": n}`,
    source`${object}.__class__ = ${cls}`,
    source`${cls}.${oneOf("__len__ __add__ __eq__ __call__")} = lambda self, other=0: 1`,
  ),
);
const step = guarded(
  either(source`show(${read})`, source`show(${read})`, change, source`if n == ${oneOf("2 7")}: ${change}`),
);

export const classes: Source = source`@run(())
def program():
    class A(Named):\n${body.map(indent)}
    class B(${oneOf("A A Named")}):\n${body.map(indent)}
    class C(${oneOf("B B,A A")}):\n${body.map(indent)}
    a, b, c = A(), B(), C()
    for n, o in enumerate((a, b, c, a, a, C(), b, a, c)):
${lines(step, 2, 5).map(indent).map(indent)}`;
