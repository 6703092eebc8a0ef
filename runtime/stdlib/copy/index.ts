import {
  callWith,
  computed,
  findattr,
  getattr,
  type Keywords,
  linked,
  nativeModule,
  PyModule,
  str,
  tuple,
  typeError,
  type Value,
} from "../../core/index.ts";
import { deferMembers, definedIn } from "../../core/module-members.ts";
import { pythonFunction } from "../../core/python-function.ts";
import { exceptionType } from "../../exceptions/types.ts";
import { importModule } from "../../modules/index.ts";
import { dictOf, PyDict } from "../../types/dict/dict.ts";
import { typeType } from "../../types/type/type.ts";
import { DeepCopier } from "./deep.ts";
import { reconstruct, shallowCopy } from "./reduction.ts";

function replace(source: Value, changes: Keywords): Value {
  const cls = getattr(source, "__class__");
  const replacer = findattr(cls, "__replace__") ?? null;
  if (replacer === null) throw typeError(`replace() does not support ${str(getattr(cls, "__name__"))} objects`);
  return callWith(replacer, [source], changes);
}

function reconstructFunction(module: PyModule): Value {
  const parameters = "x, memo, func, args, state, listiter, dictiter";
  const run = ([source, memo, ...recipe]: Value[]): Value =>
    reconstruct(recipe, memo === null ? undefined : new DeepCopier(module, memo), source);
  return pythonFunction(module, "_reconstruct", parameters, run, [null, null, null]);
}

export default nativeModule("copy", (module) => {
  const errorType = typeType("Error", tuple([exceptionType]), dictOf("__module__", "copy"));
  const deepcopy = ([source, memo]: Value[]): Value => new DeepCopier(module, memo).copy(source);
  return [
    { Error: errorType },
    deferMembers(module, linked({ dispatch_table: definedIn(() => importModule("copyreg")) })),
    linked({
      error: errorType,
      copy: computed(() => pythonFunction(module, "copy", "x", ([source]) => shallowCopy(module, source))),
      deepcopy: computed(() => pythonFunction(module, "deepcopy", "x, memo", deepcopy, [null])),
      replace: computed(() =>
        pythonFunction(module, "replace", "obj, /, **changes", ([source], [changes]) =>
          replace(source, new Map((changes as PyDict).map) as Keywords),
        ),
      ),
      // Private, but packages add their own classes to it, and call `_reconstruct` from a `__deepcopy__`.
      _deepcopy_dispatch: computed(() => new PyDict()),
      _reconstruct: computed(() => reconstructFunction(module)),
      __all__: computed(() => ["Error", "copy", "deepcopy", "replace"]),
    }),
  ];
});
