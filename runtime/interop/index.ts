// What the facade of a Python module calls, so that JavaScript can import it.
export { provideJavaScriptModule } from "./javascript-modules.ts";
export { importForJavaScript, importForJavaScriptAsync } from "./python-modules.ts";
