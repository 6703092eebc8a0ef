import { newError, type PyException, type PyType, type Value } from "../core/index.ts";
import { importErrorType, moduleNotFoundErrorType } from "../exceptions/types.ts";

export function importError(
  message: string,
  name: Value,
  path: Value = null,
  type: PyType = importErrorType,
): PyException {
  const error = newError(type, message);
  error.fields = { ...error.fields, name, path };
  return error;
}

export function moduleNotFound(message: string, name: string): PyException {
  return importError(message, name, null, moduleNotFoundErrorType);
}

export function refuseExtension(name: string, file: string): never {
  const advice = "Install the package's pure-Python version, or call a JavaScript package with py2js.import_js()";
  throw importError(`'${name}' is a native extension module, which py2js cannot load. ${advice}`, name, file);
}
