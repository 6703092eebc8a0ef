import { TraceMap, decodedMappings } from "@jridgewell/trace-mapping";
import type { Member, Piece, Unit } from "../../link/graph.ts";
import type { Linker, Reason } from "../../link/linker.ts";
import { RUNTIME_FILE, fileOf } from "./glue.ts";
import type { JsModule } from "./modules.ts";
import type { Program } from "./program.ts";

export interface Cost {
  /** A Python file, or a file of the runtime. */
  part: string;
  /** In the minified bundle, before compression. */
  bytes: number;
  /** The chain from the program to the part, as in `app.py > print > str`. */
  neededBy?: string;
}

function labelOf(piece: Piece): string {
  return "name" in piece ? `.${(piece as Member).name}` : ((piece as Partial<Unit>).keptBy?.[0] ?? "");
}

function chainTo(linker: Linker, reason: Reason): string {
  const chain: string[] = [];
  let link = reason;
  for (; typeof link !== "string"; link = linker.kept.get(link)!) chain.unshift(labelOf(link));
  return [link, ...chain].filter(Boolean).join(" > ");
}

/** Shares out a minified bundle's bytes through its source map. `runtime` is the linked runtime's text. */
export function analyze({ code, map }: JsModule, runtime: string, { linker, sources, reasons }: Program): Cost[] {
  let current = RUNTIME_FILE;
  const fileAtLine = runtime.split("\n").map((line) => (current = /^\/\/ (\S+)$/.exec(line)?.[1] ?? current));
  const lines = code.split("\n");
  const bytes = new Map<string, number>();
  decodedMappings(new TraceMap(JSON.stringify(map))).forEach((segments, line) => {
    segments.forEach(([column, source, sourceLine], index) => {
      const file = map!.sources[source ?? 0];
      const part = file.endsWith(RUNTIME_FILE) ? fileAtLine[sourceLine ?? 0] : decodeURIComponent(file);
      bytes.set(part, (bytes.get(part) ?? 0) + (segments[index + 1]?.[0] ?? lines[line].length) - column);
    });
  });
  const kept = [...linker.kept.keys()];
  return [...bytes]
    .map(([part, size]): Cost => {
      const source = [...sources.values()].find(
        (one) => part === fileOf(one) || `/${part}`.endsWith(`/${one.at.shortFile}`),
      );
      const first = source ? reasons.get(source.at.name) : kept.find((piece) => (piece as Unit).file === part);
      return { part, bytes: size, neededBy: first && chainTo(linker, first) };
    })
    .toSorted((a, b) => b.bytes - a.bytes);
}
