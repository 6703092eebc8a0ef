// The plugin for all four bundlers. They differ in how they tell that every import has been seen.
import { dirname, resolve } from "node:path";
import type { PluginBuild } from "esbuild";
import {
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginContextMeta,
  type UnpluginInstance,
  type UnpluginOptions,
  type VitePlugin,
  createUnplugin,
} from "unplugin";
import type { JsModule } from "../project/build/modules.ts";
import { InputError } from "../project/input-error.ts";
import { bundlerError } from "./errors.ts";
import { facadesOf } from "./esbuild-graph.ts";
import { COMPILED_QUERY, OUR_ID, SHARED_SPECIFIER, isFacade, sharedFileOf, sharedId } from "./ids.ts";
import { type PluginOptions, settingsFrom } from "./options.ts";
import { type Listener, PythonProject } from "./python-project.ts";
import { viteHotUpdate, webpackEpilogue } from "./reloading.ts";
import { type GraphContext, allModules } from "./rollup-graph.ts";
import { linkWhenRead } from "./webpack-graph.ts";

export type { PluginOptions };

type Context = UnpluginBuildContext & UnpluginContext;

/** Vite bundles packages ahead. One that imports Python must not get a runtime of its own there. */
const keepPythonOutside: VitePlugin = {
  name: "py2js-outside",
  resolveId: {
    filter: { id: /\.py$/ },
    async handler(id, importer) {
      const found = await this.resolve(id, importer);
      return found && { id: found.id, external: "absolute" };
    },
  },
};

function createPlugin(options: PluginOptions | undefined, { framework }: UnpluginContextMeta): UnpluginOptions {
  const project = new PythonProject(settingsFrom(options));
  const isRollupLike = framework !== "webpack" && framework !== "esbuild";
  const started = new Set<string>();
  /** The facades that could not be made. */
  const failed = new Set<string>();
  /** Of the build in progress. */
  let linking: Promise<void> | undefined;
  let linked: string[] | undefined;
  let esbuild: PluginBuild | undefined;
  let lastFile = "";

  const listenerFor = (context?: Context): Listener => ({
    onSource(file) {
      lastFile = file;
      context?.addWatchFile(file);
    },
    onWarning: (message) => context?.warn(message),
  });

  async function link(context: Context): Promise<void> {
    const ids = esbuild ? await facadesOf(esbuild) : await allModules(context as unknown as GraphContext, started);
    linked = ids.filter(isFacade);
    // A facade that could not be made has said why.
    if (linked.every((id) => !failed.has(id))) project.link(linked, listenerFor(context));
  }

  async function load(context: Context, id: string): Promise<JsModule> {
    const file = sharedFileOf(id);
    if (file !== undefined) {
      if (!project.isServed && framework !== "webpack") await (linking ??= link(context));
      return project.sharedModule(file);
    }
    if (!isFacade(id)) return project.compiled(id, listenerFor(context));
    if (linked && !linked.includes(id))
      throw new InputError(`'${id}' was added to the build after its Python had been linked: import it from an entry`);
    failed.add(id);
    const facade = project.facade(id, listenerFor(context));
    failed.delete(id);
    return facade;
  }

  return {
    name: "py2js",
    enforce: "pre",
    buildStart() {
      linking = linked = undefined;
      started.clear();
    },
    resolveId: {
      filter: { id: framework === "rollup" ? /^\.\/__py2js__\/|\.py\?py2js$/ : SHARED_SPECIFIER },
      handler(id, importer) {
        // The other bundlers understand a query after a path themselves.
        if (id.endsWith(COMPILED_QUERY)) return resolve(dirname(importer ?? ""), id);
        return sharedId(id, framework === "esbuild" ? "" : "\0");
      },
    },
    load: {
      ...(isRollupLike ? { order: "pre" } : { filter: { id: OUR_ID } }),
      async handler(id) {
        if (!project.isServed) started.add(id);
        if (!OUR_ID.test(id) || (id.startsWith("\0") && sharedFileOf(id) === undefined)) return undefined;
        try {
          const { code, map } = await load(this, id);
          // Without a map, Vite would make one that maps the code to itself.
          return { code, map: map ?? (framework === "vite" ? { mappings: "" } : undefined) };
        } catch (thrown) {
          const error = bundlerError(thrown, lastFile, framework !== "webpack");
          // esbuild goes on watching only what a hook that returns has named.
          if (framework !== "esbuild") throw error;
          this.error(error);
          return "";
        }
      },
    },
    vite: {
      config: () => ({
        optimizeDeps: { rolldownOptions: { plugins: [keepPythonOutside] } },
        worker: { plugins: () => [unplugin.vite(options)] },
      }),
      configResolved({ root, command, isWorker }) {
        project.base = root;
        project.isServed = command === "serve" && !isWorker;
      },
      hotUpdate: viteHotUpdate((file) => project.uses(file)),
    },
    esbuild: {
      onResolveFilter: SHARED_SPECIFIER,
      onLoadFilter: /\.py$|^py2js\//,
      loader: "js",
      setup(build) {
        // The build that `facadesOf` starts sets this plugin up again.
        if (build.initialOptions.plugins?.[0].name !== "py2js-scan") esbuild = build;
        project.base = build.initialOptions.absWorkingDir ?? process.cwd();
      },
    },
    webpack(compiler) {
      project.base = compiler.context;
      project.epilogue = webpackEpilogue();
      linkWhenRead(compiler, (facades) => {
        try {
          project.link(facades, listenerFor());
        } catch (thrown) {
          throw bundlerError(thrown, lastFile, false);
        }
      });
    },
  };
}

export const unplugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(createPlugin);
