// Runs one program. Each module is compiled when its import is reached, as under `py2js run`.
import loadCompiler from "py2js-compiler";
import * as runtime from "py2js-runtime";
import type { ModuleFactory } from "../runtime/core/index.ts";
import { builtinExport, nativeExport } from "../src/link/graph.ts";
import { loadLibrary } from "./library.ts";
import { FILENAME, type Report } from "./messages.ts";

/** A loop that prints would otherwise bury the page in text, and the Stop button with it. */
const MOST_CHARACTERS = 50_000;

const report = (message: Report): void => postMessage(message);
const program = new Promise<string>((resolve) => addEventListener("message", ({ data }) => resolve(data as string)));

const exportsAfter = (prefix: string): [string, unknown][] =>
  Object.entries(runtime).flatMap(([name, value]) =>
    name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [],
  );

const [embedded, library] = await Promise.all([loadCompiler(), loadLibrary()]);
runtime.installCompiler(embedded, { ...runtime }, Object.fromEntries(exportsAfter(builtinExport(""))));

function compile(source: string, filename: string, dropAnnotations = false): ModuleFactory {
  const { code } = embedded.compiler.transpile(source, { filename, format: "script", dropAnnotations });
  return runtime.host.dynamic!.link(code, filename) as unknown as ModuleFactory;
}

const natives = new Map(exportsAfter(nativeExport("")).map(([name, body]) => [name.replaceAll("$", "."), body]));
const names = new Set([...natives.keys(), ...library.keys()]);
const packages = new Set([...names].map((name) => name.slice(0, Math.max(name.lastIndexOf("."), 0))));
const rows = [...names].map((name) => {
  const found = natives.has(name) ? undefined : library.get(name);
  const body: ModuleFactory = found
    ? (module) => compile(found.read(), found.file, found.isOurs)(module)
    : (natives.get(name) as ModuleFactory);
  const isPackage = packages.has(name) || found?.file.endsWith("/__init__.py");
  return [name, body, found?.file, isPackage ? name.replaceAll(".", "/") : undefined] as const;
});
runtime.installModules(rows, "", false);

// Each stream has its own room, so that a traceback still shows after a flood.
const room = { 1: MOST_CHARACTERS, 2: MOST_CHARACTERS };
runtime.consoleHooks.write = (stream, text) => {
  if (room[stream] < 0) return;
  report({ kind: "output", text: text.slice(0, room[stream]), isError: stream === 2 });
  room[stream] -= text.length;
  if (room[stream] < 0) report({ kind: "output", text: "\n(Further output is not shown.)\n", isError: true });
};

const source = await program;
runtime.host.readSource = (file) => (file === FILENAME ? source : undefined);
report({ kind: "started" });
runtime.runMain(compile(source, FILENAME), FILENAME, () => report({ kind: "ended" }));
