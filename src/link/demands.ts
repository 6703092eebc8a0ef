// What compiled Python code asks of the runtime, told to the linker as facts.
import { type ClassUses, Use } from "../analyze/class-uses.ts";
import { Unites } from "../analyze/unions.ts";
import {
  ANY_ASSIGNMENT,
  assignedFact,
  builtinExport,
  calledFact,
  COLLECTS_KEYWORDS,
  convertsFact,
  nameFact,
  propertyFact,
  spelledFact,
  subscriptedFact,
} from "./graph.ts";
import type { Linker } from "./linker.ts";
import { runtimeNeeds } from "./needs.ts";

/** With one argument, their `construct` does without `__new__`, which decodes bytes or makes a class. */
const CONVERTS_ALONE = /^(str|type)$/;

export function mentionAll(linker: Linker, names: readonly string[], reason: string): void {
  for (const name of names) linker.assume(reason, nameFact(name), spelledFact(name));
  if (names.includes("__getattribute__")) linker.useExport("partlyLinked", reason);
}

function useBuiltin(linker: Linker, name: string, use: Use, reason: string): void {
  const variable = linker.referTo(builtinExport(name), reason);
  if (use === Use.tested) return;
  linker.assume(
    reason,
    use === Use.converts && CONVERTS_ALONE.test(name) ? convertsFact(variable) : calledFact(variable),
  );
  if (use === Use.held) linker.assume(reason, name === "type" ? calledFact() : subscriptedFact(variable));
}

/** Returns the builtins that the code reads. */
export function linkCode(linker: Linker, code: string, uses: ClassUses, reason: string): string[] {
  const { helpers, builtins, specialNames, properties, collectsKeywords } = runtimeNeeds(code);
  for (const name of helpers) linker.useExport(name, reason);
  // One that the source does not name is there to be compared with, for a fast path.
  for (const name of builtins)
    useBuiltin(linker, name, Object.hasOwn(uses.builtins, name) ? uses.builtins[name] : Use.tested, reason);
  if (uses.builtins.object === Use.held) useBuiltin(linker, "object", Use.held, reason);
  if (collectsKeywords) linker.assume(reason, COLLECTS_KEYWORDS);
  if (uses.findsClasses) linker.assume(reason, calledFact());
  if (uses.unites !== Unites.never) linker.assume(reason, spelledFact("__or__"));
  if (uses.assignsComputedNames) linker.assume(reason, ANY_ASSIGNMENT);
  linker.assume(
    reason,
    ...specialNames.map(nameFact),
    ...properties.map(propertyFact),
    ...uses.assigned.map(assignedFact),
  );
  if (helpers.some((name) => /^(handling|matches|contextManager)$/.test(name)))
    linker.useExport("catchesExceptions", reason);
  return builtins;
}
