// What happens when the program ends.
import { finishConsole } from "./console.ts";
import { nodeProcess } from "./node.ts";

/** In the order in which they run. Buffers are emptied before a finalizer can close what is under them, and again last. */
const STAGES = ["threads", "atexit", "futures", "coroutines", "files", "finalizers", "objects", "files"] as const;

const hooks: Partial<Record<(typeof STAGES)[number], () => void>> = {};
let isListening = false;

/** The hook also runs when JavaScript, not Python, is the main program. It must be safe to run twice. */
export function onExit(stage: (typeof STAGES)[number], hook: () => void): void {
  hooks[stage] = hook;
  if (!isListening) nodeProcess()?.on("exit", runExitHooks);
  isListening = true;
}

export function runExitHooks(): void {
  for (const stage of STAGES) hooks[stage]?.();
  finishConsole();
}
