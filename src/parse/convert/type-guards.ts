import type { MatchAs, MatchTypeGuard, Span, Stmt } from "../ast.ts";

const BUILTIN_TYPES = new Set(
  (
    "bool bytearray bytes complex dict float frozenset int list memoryview object range set slice str tuple type " +
    "BaseException BaseExceptionGroup Exception ExceptionGroup GeneratorExit KeyboardInterrupt StopAsyncIteration " +
    "StopIteration SystemExit Warning"
  ).split(" "),
);
const BUILTIN_ERRORS = new Set(
  (
    "Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer ChildProcess Connection ConnectionAborted " +
    "ConnectionRefused ConnectionReset EOF FileExists FileNotFound FloatingPoint Import Indentation Index Interrupted " +
    "IsADirectory Key Lookup Memory ModuleNotFound Name NotADirectory NotImplemented OS Overflow Permission " +
    "ProcessLookup Recursion Reference Runtime Syntax System Tab Timeout Type UnboundLocal Unicode UnicodeDecode " +
    "UnicodeEncode UnicodeTranslate Value ZeroDivision"
  )
    .split(" ")
    .map((name) => `${name}Error`),
);

/** Turns `name as T` into a type guard where CPython would overwrite the name of a class with the subject. */
export function applyTypeGuards(body: Stmt[], candidates: Map<MatchAs, Span>): void {
  if (candidates.size === 0) return;
  const classes = new Set(body.flatMap(classNames));
  for (const [node, span] of candidates) {
    const id = node.name!;
    if (node.pattern?.kind !== "MatchAs" || node.pattern.name === null) continue;
    if (!BUILTIN_TYPES.has(id) && !BUILTIN_ERRORS.has(id) && !classes.has(id)) continue;
    const guard: Omit<MatchTypeGuard, keyof Span> = {
      kind: "MatchTypeGuard",
      name: node.pattern.name,
      type: { kind: "Name", id, ctx: "Load", ...span },
    };
    Reflect.deleteProperty(Object.assign(node, guard), "pattern");
  }
}

function classNames(statement: Stmt): string[] {
  if (statement.kind === "ClassDef") return [statement.name];
  if (statement.kind !== "ImportFrom" && statement.kind !== "Import") return [];
  return statement.names.map((alias) => alias.asname ?? alias.name).filter((name) => /^\p{Lu}/u.test(name));
}
