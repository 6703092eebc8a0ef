import type { Plugin, PluginBuild } from "esbuild";
import { SHARED_SPECIFIER } from "./ids.ts";

const ignore = (): void => {};

/** A plugin that resolves and loads as it does, and does not hear that this extra build starts or ends. */
const quietly = ({ name, setup }: Plugin): Plugin => ({
  name,
  setup: (build) => setup({ ...build, onStart: ignore, onEnd: ignore, onDispose: ignore }),
});

/**
 * The Python files that a build imports. esbuild has no hook for "all else is read", so this is a second build that
 * writes nothing. Its errors are the real build's too, which reports them.
 */
export async function facadesOf(
  { esbuild, initialOptions }: PluginBuild,
  waits: (id: string) => boolean,
): Promise<string[]> {
  const facades: string[] = [];
  const recorder: Plugin = {
    name: "py2js-scan",
    setup(build) {
      build.onResolve({ filter: SHARED_SPECIFIER }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter: /\.py$/ }, ({ path, suffix }) => {
        if (!suffix) facades.push(path);
        return waits(path + suffix) ? { contents: "export default 0;" } : undefined;
      });
    },
  };
  const plugins = [recorder, ...(initialOptions.plugins ?? []).map(quietly)];
  await esbuild.build({ ...initialOptions, plugins, write: false, minify: false, logLevel: "silent" }).catch(ignore);
  return facades;
}
