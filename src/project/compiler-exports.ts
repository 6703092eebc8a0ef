// The entry of dist/compiler.cjs.
export { createCompiler } from "../index.ts";
export { decodeSource } from "../parse/index.ts";
