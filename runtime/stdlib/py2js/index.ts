// The `py2js` package. It is native so that a build which imports only `py2js.templates` keeps none of this.
import { computed, func, linked, nativeModule, type Value } from "../../core/index.ts";
import { jsErrorType } from "../../interop/errors.ts";
import { importJavaScript } from "../../interop/javascript-modules.ts";
import { jsProxyType } from "../../interop/js-proxy.ts";
import { stringArgument } from "../../types/str/arguments.ts";

export default nativeModule("py2js", () =>
  linked({
    __doc__: "What py2js adds to Python's library.",
    JsError: computed(() => jsErrorType),
    JsProxy: computed(() => jsProxyType),
    import_js: func("specifier, /", (specifier: Value) =>
      importJavaScript(stringArgument(specifier, "import_js() argument")),
    ),
  }),
);
