// Adding up V8's samples by Python function. Time in the runtime counts for the Python function that called it.
import type { Profiler } from "node:inspector";
import { Places, type PythonFunction } from "./places.ts";

/** In seconds: in the function itself, and with what it calls. */
export interface Times {
  own: number;
  total: number;
}

export interface Tally extends Times {
  calls: number;
  /** Its own time by line. V8 does not say from which line the runtime was called, so that time is under 0. */
  lines: Map<number, number>;
  callees: Map<PythonFunction, Times>;
}

export type Tallies = Map<PythonFunction, Tally>;

function entry<Key, Item>(map: Map<Key, Item>, key: Key, make: () => Item): Item {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

function secondsByNode({ samples = [], timeDeltas = [] }: Profiler.Profile): Map<number, number> {
  const seconds = new Map<number, number>();
  // A sample stands for the time until the next.
  samples.forEach((id, at) => seconds.set(id, (seconds.get(id) ?? 0) + Math.max(timeDeltas[at + 1] ?? 0, 0) / 1e6));
  return seconds;
}

export function tally(profile: Profiler.Profile, coverage: Profiler.ScriptCoverage[]): Tallies {
  const places = new Places();
  const tallies: Tallies = new Map();
  const tallyOf = (func: PythonFunction): Tally =>
    entry(tallies, func, () => ({ own: 0, total: 0, calls: 0, lines: new Map(), callees: new Map() }));
  const nodes = new Map(profile.nodes.map((node) => [node.id, node]));
  const seconds = secondsByNode(profile);

  const addLine = ({ lines }: Tally, line: number, time: number): void =>
    void lines.set(line, (lines.get(line) ?? 0) + time);

  const charge = (stack: PythonFunction[], time: number): void => {
    // A function that recurses is on the stack many times, but its time passes once.
    for (const func of new Set(stack)) tallyOf(func).total += time;
    tallyOf(stack.at(-1)!).own += time;
    const edges = stack
      .slice(1)
      .map((callee, at) => entry(tallyOf(stack[at]).callees, callee, () => ({ own: 0, total: 0 })));
    for (const edge of new Set(edges)) edge.total += time;
    if (edges.length > 0) edges.at(-1)!.own += time;
  };

  const visit = (
    { id, callFrame, children = [], positionTicks = [] }: Profiler.ProfileNode,
    outer: PythonFunction[],
  ): void => {
    const place = places.at(callFrame.url, callFrame.functionName, callFrame.lineNumber);
    const stack = place ? [...outer, place.func] : outer;
    const time = seconds.get(id) ?? 0;
    if (time > 0 && stack.length > 0) {
      charge(stack, time);
      const ticks = place ? positionTicks.reduce((sum, position) => sum + position.ticks, 0) : 0;
      if (place === undefined || ticks === 0) addLine(tallyOf(stack.at(-1)!), place?.func.firstLine ?? 0, time);
      else
        for (const position of positionTicks)
          addLine(tallyOf(place.func), place.lineAt(position.line - 1), (time * position.ticks) / ticks);
    }
    for (const child of children) visit(nodes.get(child)!, stack);
  };
  visit(profile.nodes[0], []);

  for (const { url, functions } of coverage) {
    for (const { functionName, ranges } of functions) {
      const place = ranges[0].count > 0 ? places.atOffset(url, functionName, ranges[0].startOffset) : undefined;
      if (place) tallyOf(place.func).calls = Math.max(tallyOf(place.func).calls, ranges[0].count);
    }
  }
  return tallies;
}
