// The builtin names, each exported under its Python name.
export { Ellipsis, NotImplemented } from "../core/singletons.ts";
export * from "./containers.ts";
export * from "./dynamic.ts";
export * from "./exceptions.ts";
export * from "./import.ts";
export * from "./io.ts";
export * from "./numbers.ts";
export * from "./objects.ts";
export * from "./text.ts";
