import { unplugin } from "./index.ts";
import { settingsFrom } from "./options.ts";

/** One esbuild plugin often serves several builds at once, and each has a program of its own. */
const py2js: typeof unplugin.esbuild = (options) => {
  const settings = settingsFrom(options);
  return { name: "py2js", setup: (build) => unplugin.esbuild(settings).setup(build) };
};

export type { PluginOptions } from "./index.ts";
// The second name is what `require()` gives.
export { py2js as default, py2js as "module.exports" };
