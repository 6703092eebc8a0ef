/** Where a generated ES module imports from. The linker and the bundler plugin resolve both. */
export const RUNTIME_SPECIFIER = "py2js/runtime";
export const BUILTINS_SPECIFIER = "py2js/runtime/builtins";
