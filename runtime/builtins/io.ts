// The builtins that talk to the world outside the program.
import { builtin } from "../core/index.ts";
import { callBreakpointHook } from "../host/breakpoint.ts";
import { readInput } from "../host/input.ts";
import { printValues } from "../host/print.ts";

import { openFile } from "../stdlib/_io/open.ts";

export const print = builtin("print", "*args, sep?, end?, file?, flush?", printValues);
export const input = builtin("input", "prompt?, /", readInput);
export const open = builtin(
  "open",
  "file, mode?, buffering?, encoding?, errors?, newline?, closefd?, opener?",
  openFile,
);
export const breakpoint = builtin("breakpoint", "*args, **kws", callBreakpointHook);
export { copyright, credits, exit, help, license, quit } from "../host/site-builtins.ts";
