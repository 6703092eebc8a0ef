// The builtins that talk to the world outside the program.
import { builtin } from "../core/index.ts";
import { printValues } from "../host/print.ts";

export const print = builtin("print", "*args, sep?, end?, file?, flush?", printValues);
