// The `js` module: JavaScript's global object.
import {
  allocate,
  attributeError,
  builtinType,
  changeClass,
  func,
  method,
  nativeModule,
  type PyType,
  repr,
  type Value,
} from "../core/index.ts";
import { needHostTurns } from "../interop/host-turns.ts";
import {
  deleteProperty,
  JsProxy,
  jsProxyType,
  propertyNames,
  readProperty,
  writeProperty,
} from "../interop/js-proxy.ts";
import type { JsRecord } from "../interop/records.ts";
import { moduleType } from "../types/module.ts";

const globals = globalThis as JsRecord;

function readGlobalProperty(name: string): Value {
  const value = readProperty(globals, name);
  if (value === undefined) throw attributeError(`JavaScript has no global named ${repr(name)}`);
  return value;
}

const jsModuleType: PyType = builtinType("js.GlobalScope", () => ({
  bases: [moduleType],
  members: {
    __setattr__: method("name, value, /", (_: Value, name: string, value: Value) =>
      writeProperty(globals, name, value),
    ),
    __delattr__: method("name, /", (_: Value, name: string) => deleteProperty(globals, name)),
  },
}));

export default nativeModule("js", (module) => {
  needHostTurns();
  changeClass(module, jsModuleType);
  return {
    __doc__: "JavaScript's globals.",
    __getattr__: func("name, /", readGlobalProperty),
    __dir__: func("", () => propertyNames(globals)),
    undefined: allocate(jsProxyType, JsProxy, undefined),
  };
});
