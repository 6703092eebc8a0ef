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
import type { SourceMap } from "../emit/index.ts";
import type { JsModule } from "../project/build/modules.ts";
import { InputError } from "../project/input-error.ts";
import { BundlerError, reportingMistakes } from "./errors.ts";
import { facadesOf } from "./esbuild-graph.ts";
import { COMPILED_QUERY, OUR_ID, SHARED_SPECIFIER, isFacade, sharedFileOf, sharedId } from "./ids.ts";
import { type PluginOptions, settingsFrom } from "./options.ts";
import { type Listener, PythonProject } from "./python-project.ts";
import { viteHotUpdate, webpackEpilogue } from "./reloading.ts";
import { type GraphContext, allModules } from "./rollup-graph.ts";
import { linkWhenRead } from "./webpack-graph.ts";

export type { PluginOptions };

const emptyMap = (): SourceMap => ({ version: 3, sources: [], names: [], mappings: "" });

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

  const attempt = <Result>(context: Context | undefined, action: (listener: Listener) => Result): Result =>
    reportingMistakes(framework !== "webpack", (onSource) =>
      action({
        onSource(file) {
          onSource(file);
          context?.addWatchFile(file);
        },
        onWarning: (message) => context?.warn(message),
      }),
    );

  async function link(context: Context): Promise<void> {
    const waits = (id: string): boolean => sharedFileOf(id) !== undefined || project.waitsForLink(id);
    const ids = await (esbuild
      ? facadesOf(esbuild, waits)
      : allModules(context as unknown as GraphContext, started, waits));
    const facades = (linked = ids.filter(isFacade));
    // A facade that could not be made has said why.
    if (!facades.some((id) => failed.has(id))) attempt(context, (listener) => project.link(facades, listener));
  }

  async function load(context: Context, id: string): Promise<JsModule> {
    const file = sharedFileOf(id);
    const canWait = !project.isServed && framework !== "webpack";
    if (canWait && (file !== undefined || project.waitsForLink(id))) await (linking ??= link(context));
    if (file !== undefined) return project.sharedModule(file);
    return attempt(context, (listener) => {
      if (!isFacade(id)) return project.compiled(id, listener);
      if (linked && !linked.includes(id))
        throw new InputError(
          `'${id}' was added to the build after its Python had been linked: import it from an entry`,
        );
      failed.add(id);
      const facade = project.facade(id, listener);
      failed.delete(id);
      return facade;
    });
  }

  return {
    name: "py2js",
    enforce: "pre",
    buildStart() {
      linking = linked = undefined;
      started.clear();
      // webpack alone keeps facades from one build to the next.
      if (framework !== "webpack") {
        failed.clear();
        project.forgetFacades();
      }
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
          // With no map, a facade would pass for the text of its Python file, and Vite would map the whole runtime.
          return { code, map: map ?? (isFacade(id) || framework === "vite" ? emptyMap() : undefined) };
        } catch (error) {
          // esbuild goes on watching only what a hook that returns has named.
          if (framework !== "esbuild" || !(error instanceof BundlerError)) throw error;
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
        esbuild = build;
        project.base = build.initialOptions.absWorkingDir ?? process.cwd();
      },
    },
    webpack(compiler) {
      project.base = compiler.context;
      project.epilogue = webpackEpilogue();
      linkWhenRead(compiler, (facades) => attempt(undefined, (listener) => project.link(facades, listener)));
    },
  };
}

export const unplugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(createPlugin);
