import { unplugin } from "./index.ts";

const py2js: typeof unplugin.vite = unplugin.vite;

export type { PluginOptions } from "./index.ts";
// The second name is what `require()` gives.
export { py2js as default, py2js as "module.exports" };
