// `sys._getframe`: Python's frames, rebuilt from V8's stack. It is a slow path, and the frames are snapshots.
import { code, type PyCode, readGlobal, strValue, valueError } from "../../core/index.ts";
import { PyFrame } from "../../exceptions/frame.ts";
import { pythonCallSites, runningModules, type Script, scripts, type Waiting } from "../../host/scripts.ts";
import { localsFinder } from "../../statements/live-frames.ts";
import { PyDict } from "../../types/dict/dict.ts";

const sourceLines = new WeakMap<Script, string[]>();

function linesOf(script: Script): string[] {
  if (!sourceLines.has(script)) sourceLines.set(script, script.source.split("\n"));
  return sourceLines.get(script)!;
}

/** The last line that the generated code noted before it came to this call. */
function pythonLine(lines: string[], last: number, column: number): number {
  for (let row = last; row >= 0; row--) {
    const noted = /.*\$line = (\d+)/.exec(row === last ? lines[row].slice(0, column) : lines[row]);
    if (noted) return Number(noted[1]);
  }
  return 1;
}

/** A copy of the code object that the function's own `catch` names, from the text that declares it. */
function codeOf(script: Script, row: number, functionName: string): PyCode {
  const name = functionName.replaceAll("$", "\\$");
  const use = new RegExp(`traced\\(.*, (${name}code\\d*), \\$line`);
  const variable = use.exec(linesOf(script).find((text, at) => at >= row && use.test(text)) ?? "")?.[1];
  const declaration =
    variable &&
    new RegExp(` ${variable.replaceAll("$", "\\$")} = .*?, (".*?"), (\\d+)(?:, (".*?"))?`).exec(script.source);
  if (!declaration) return code(script, functionName.slice(0, -1), 1);
  return code(
    script,
    JSON.parse(declaration[1]) as string,
    Number(declaration[2]),
    JSON.parse(declaration[3] ?? '""') as string,
  );
}

const places = new WeakMap<Script, Map<number, readonly [PyCode, number]>>();

function frameOf(site: NodeJS.CallSite | Waiting, back: PyFrame | null): PyFrame {
  if ("code" in site) return new PyFrame(site.code, site.line, back);
  const script = scripts.get(site.getFileName()!)!;
  const known = places.get(script) ?? new Map<number, readonly [PyCode, number]>();
  const [row, column] = [site.getLineNumber()! - 1, site.getColumnNumber()!];
  const key = row * 2 ** 24 + column;
  const place = known.get(key) ?? [
    codeOf(script, row, site.getFunctionName()!),
    pythonLine(linesOf(script), row, column),
  ];
  places.set(script, known.set(key, place));
  return new PyFrame(place[0], place[1], back);
}

/** All that a bundle knows: which module is running. */
function unknownFrame(): PyFrame {
  const globals = runningModules.at(-1) ?? new PyDict();
  const filename = strValue(readGlobal(globals, "__file__") ?? null) ?? "(unknown file)";
  return new PyFrame(code({ filename, globals }, "(unknown function)", 0), 0, null);
}

export function getFrame(depth: number): PyFrame {
  if (scripts.size === 0) return unknownFrame();
  const innermost = pythonCallSites(Infinity).reduceRight<PyFrame | null>((back, site) => frameOf(site, back), null);
  const findLocals = localsFinder();
  const frames: PyFrame[] = [];
  for (let frame = innermost; frame !== null; frame = frame.back) {
    frame.locals = findLocals(frame.code);
    frames.push(frame);
  }
  if (depth >= frames.length) throw valueError("call stack is not deep enough");
  return frames[Math.max(depth, 0)];
}
