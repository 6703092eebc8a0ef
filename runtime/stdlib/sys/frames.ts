// `sys._getframe`: Python's frames, rebuilt from V8's stack. It is a slow path, and the frames are snapshots.
import { code, readGlobal, strValue, type Value, valueError } from "../../core/index.ts";
import { PyFrame } from "../../exceptions/frame.ts";
import { pythonCallSites, runningModules, type Script, scripts } from "../../host/scripts.ts";
import { PyDict } from "../../types/dict/dict.ts";

const sourceLines = new WeakMap<Script, string[]>();

/** The last line that the generated code noted before it came to this call. */
function pythonLine(script: Script, site: NodeJS.CallSite): number {
  if (!sourceLines.has(script)) sourceLines.set(script, script.source.split("\n"));
  const lines = sourceLines.get(script)!;
  const last = site.getLineNumber()! - 1;
  for (let row = last; row >= 0; row--) {
    const text = row === last ? lines[row].slice(0, site.getColumnNumber()!) : lines[row];
    const noted = /.*\$line = (\d+)/.exec(text);
    if (noted) return Number(noted[1]);
  }
  return 1;
}

function frameOf(site: NodeJS.CallSite, back: PyFrame | null): PyFrame {
  const script = scripts.get(site.getFileName()!)!;
  const line = pythonLine(script, site);
  return new PyFrame(code(script, site.getFunctionName()!.slice(0, -1), line), line, back);
}

/** All that a bundle knows: which module is running. */
function unknownFrame(): PyFrame {
  const globals = runningModules.at(-1) ?? new PyDict();
  const filename = strValue(readGlobal(globals, "__file__") ?? null) ?? "(unknown file)";
  return new PyFrame(code({ filename, globals }, "(unknown function)", 0), 0, null);
}

export function getFrame(depth: number): Value {
  if (scripts.size === 0) return unknownFrame();
  const sites = pythonCallSites(Infinity).slice(Math.max(depth, 0));
  if (sites.length === 0) throw valueError("call stack is not deep enough");
  return sites.reduceRight<PyFrame | null>((back, site) => frameOf(site, back), null);
}
