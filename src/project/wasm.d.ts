// esbuild's `binary` loader, which dist/embedded-compiler.js is built with.
declare module "*.wasm" {
  const bytes: Uint8Array;
  export default bytes;
}
