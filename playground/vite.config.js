import { fileURLToPath } from "node:url";

const dist = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url));

// A worker may block, as `time.sleep` does, only in a page that has these.
const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

const rolldownOptions = { checks: { eval: false } };

export default {
  base: "./",
  resolve: { alias: { "py2js-compiler": dist("embedded-compiler.js"), "py2js-runtime": dist("whole-runtime.js") } },
  worker: { format: "es", rolldownOptions },
  // The page holds a compiler, and runs what that makes.
  build: { chunkSizeWarningLimit: 10_000, rolldownOptions },
  server: { headers },
  preview: { headers },
};
