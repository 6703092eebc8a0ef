// Generators, coroutines and async generators, for compiled code and the library.
export type { Body, Delegate } from "./activation.ts";
export {
  asyncGenerator,
  asyncGeneratorHooks,
  asyncGeneratorType,
  codeAsyncGenerator,
  PyAsyncGenerator,
} from "./async-generator.ts";
export { awaitNext, getAsyncIterator } from "./async-iteration.ts";
export { awaiting, awaitingContext, codeCoroutine, coroutine, coroutineType, PyCoroutine } from "./coroutine.ts";
export { codeGenerator, generator, generatorType, mappedGenerator, PyGenerator, yieldFrom } from "./generator.ts";
