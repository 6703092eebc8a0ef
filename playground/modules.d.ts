// The aliases in vite.config.js, and Vite's own additions to `import`.
/// <reference types="vite/client" />

declare module "py2js-compiler" {
  const loadCompiler: typeof import("../src/project/embedded-compiler.ts").default;
  export default loadCompiler;
}

declare module "py2js-runtime" {
  const runtime: typeof import("../runtime/modules/build-exports.ts") & Record<string, unknown>;
  export = runtime;
}
