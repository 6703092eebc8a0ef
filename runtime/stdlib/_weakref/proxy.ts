// Weak proxies, which pass every operation on to their target.
import { absolute } from "../../builtins/numbers.ts";
import {
  add,
  and,
  binary,
  builtinType,
  callMethod,
  callWith,
  delattr,
  delitem,
  eq,
  exactLength,
  floordiv,
  ge,
  getattr,
  getitem,
  getIterator,
  gt,
  iadd,
  iand,
  ifloordiv,
  ilshift,
  imatmul,
  imod,
  imul,
  index,
  invert,
  ior,
  ipow,
  irshift,
  isCallable,
  isIn,
  isub,
  itruediv,
  ixor,
  le,
  linked,
  lshift,
  lt,
  matmul,
  type Member,
  type Members,
  method,
  mod,
  mul,
  ne,
  neg,
  newError,
  nextMethod,
  or,
  pos,
  pow,
  type PyType,
  rawMethod,
  rshift,
  setattr,
  setitem,
  special,
  str,
  sub,
  truediv,
  truth,
  typeError,
  typeName,
  typeOf,
  type TypeSpec,
  type Value,
  xor,
} from "../../core/index.ts";
import { referenceErrorType } from "../../exceptions/types.ts";
import { floatType } from "../../types/float/type.ts";
import { intType } from "../../types/int/type.ts";
import { addressOf } from "../../types/object/address.ts";
import { qualifiedName } from "../../types/type/names.ts";
import { hold, WeakHolder } from "./reference.ts";

class WeakProxy extends WeakHolder {
  get cls(): PyType {
    return proxyType;
  }
}

class CallableProxy extends WeakHolder {
  get cls(): PyType {
    return callableProxyType;
  }
}

function unwrap(value: Value): Value {
  if (!(value instanceof WeakProxy || value instanceof CallableProxy)) return value;
  const target = value.target.deref();
  if (target === undefined) throw newError(referenceErrorType, "weakly-referenced object no longer exists");
  return target;
}

function applied(operation: (target: Value) => Value): Member {
  return method("", (target: Value) => operation(target));
}

function forward(operation: (a: Value, b: Value) => Value): Member {
  return method("value, /", (target: Value, other: Value) => operation(target, unwrap(other)));
}

function backward(operation: (a: Value, b: Value) => Value): Member {
  return forward((target, other) => operation(other, target));
}

function divide(a: Value, b: Value): Value {
  return binary(a, b, "__divmod__", "__rdivmod__", "divmod()");
}

function advance(target: Value): Value {
  if (special(target, "__next__") === undefined)
    throw typeError(`Weakref proxy referenced a non-iterator '${typeName(target)}' object`);
  return nextMethod(target)(target);
}

function describeProxy(self: WeakHolder): string {
  const target = self.target.deref();
  const state = target === undefined ? "dead" : `to '${qualifiedName(typeOf(target), true)}' at ${addressOf(target)}`;
  return `<weakproxy at ${addressOf(self)}; ${state}>`;
}

function forwarding(): Members {
  return linked({
    __repr__: rawMethod("", describeProxy),
    __hash__: null,
    __getattribute__: method("name, /", (target: Value, name: Value) => getattr(target, str(name))),
    __setattr__: method("name, value, /", (target: Value, name: Value, value: Value) =>
      setattr(target, str(name), value),
    ),
    __delattr__: method("name, /", (target: Value, name: Value) => delattr(target, str(name))),
    __getitem__: method("key, /", getitem),
    __setitem__: method("key, value, /", setitem),
    __delitem__: method("key, /", delitem),
    __contains__: method("key, /", (target: Value, item: Value) => isIn(item, target)),
    __bool__: applied(truth),
    __len__: applied(exactLength),
    __iter__: applied(getIterator),
    __next__: applied(advance),
    __reversed__: applied((target) => callMethod(target, "__reversed__")),
    __bytes__: applied((target) => callMethod(target, "__bytes__")),
    __int__: applied(intType),
    __float__: applied(floatType),
    __abs__: applied((target) => absolute(target)),
    __divmod__: forward(divide),
    __rdivmod__: backward(divide),
    __add__: forward(add),
    __radd__: backward(add),
    __iadd__: forward(iadd),
    __sub__: forward(sub),
    __rsub__: backward(sub),
    __isub__: forward(isub),
    __mul__: forward(mul),
    __rmul__: backward(mul),
    __imul__: forward(imul),
    __matmul__: forward(matmul),
    __rmatmul__: backward(matmul),
    __imatmul__: forward(imatmul),
    __truediv__: forward(truediv),
    __rtruediv__: backward(truediv),
    __itruediv__: forward(itruediv),
    __floordiv__: forward(floordiv),
    __rfloordiv__: backward(floordiv),
    __ifloordiv__: forward(ifloordiv),
    __mod__: forward(mod),
    __rmod__: backward(mod),
    __imod__: forward(imod),
    __pow__: forward(pow),
    __rpow__: backward(pow),
    __ipow__: forward(ipow),
    __lshift__: forward(lshift),
    __rlshift__: backward(lshift),
    __ilshift__: forward(ilshift),
    __rshift__: forward(rshift),
    __rrshift__: backward(rshift),
    __irshift__: forward(irshift),
    __and__: forward(and),
    __rand__: backward(and),
    __iand__: forward(iand),
    __or__: forward(or),
    __ror__: backward(or),
    __ior__: forward(ior),
    __xor__: forward(xor),
    __rxor__: backward(xor),
    __ixor__: forward(ixor),
    __eq__: forward(eq),
    __ne__: forward(ne),
    __lt__: forward(lt),
    __le__: forward(le),
    __gt__: forward(gt),
    __ge__: forward(ge),
    __neg__: applied(neg),
    __pos__: applied(pos),
    __invert__: applied(invert),
    __index__: applied(index),
    __str__: applied(str),
  });
}

function describeProxyType(own: Members): TypeSpec {
  const readAttribute = (self: Value, name: string): Value => getattr(unwrap(self), name);
  return { final: true, unwrap, readAttribute, members: [forwarding(), own] };
}

export const proxyType: PyType = builtinType("weakref.ProxyType", () => describeProxyType({}), WeakProxy);

export const callableProxyType: PyType = builtinType(
  "weakref.CallableProxyType",
  () => describeProxyType({ __call__: method("*args, **kwargs", callWith) }),
  CallableProxy,
);

export function proxy(target: Value, callback: Value = null): Value {
  return isCallable(target)
    ? hold(callableProxyType, CallableProxy, target, callback)
    : hold(proxyType, WeakProxy, target, callback);
}
