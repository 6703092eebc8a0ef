// Whether an interactive prompt should ask for another line.
import { CompileError } from "../diagnostics/index.ts";
import type { Stmt } from "./ast.ts";
import type { Context } from "./convert/context.ts";
import { UnexpectedToken } from "./unexpected-token.ts";

/** Whether more lines could mend the fault that stopped the parser, which is reported as `error`. */
export function endsTooEarly({ tokens, source }: Context, fault: unknown, error: unknown): boolean {
  if (!(fault instanceof UnexpectedToken && error instanceof CompileError)) return false;
  if (tokens[fault.index].kind !== "ERROR")
    return tokens.slice(fault.index).every(({ kind }) => kind === "DEDENT" || kind === "ENDMARKER");
  const { code, message } = error.diagnostic;
  if (code === "unterminated-string") return message.includes("triple-quoted") || /\\\n?$/.test(source);
  return code === "unclosed-bracket" || code === "unexpected-eof";
}

/** At a prompt, a compound statement goes on until an empty line. */
export function leavesBlockOpen(source: string, body: Stmt[]): boolean {
  const last = body.at(-1);
  return last !== undefined && ("body" in last || "cases" in last) && !source.endsWith("\n");
}
