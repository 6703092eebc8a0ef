// A library module that a build has cut down to what the program uses: see src/link/library.
import { builtinType, type ModuleFactory, type PyType, type Value, writeOwn } from "../core/index.ts";
import { PyDescriptor } from "../core/values.ts";
import { partlyLinked, refuse } from "./left-out.ts";

/** Stands in a class for each method that was dropped. Code that only walks over classes gets the stand-in itself. */
class LeftOutMethod extends PyDescriptor {
  get cls(): PyType {
    return leftOutMethodType;
  }

  read(instance: Value | undefined): Value {
    return instance === undefined ? this : refuseMethod();
  }
}

function refuseMethod(): never {
  return refuse("a method of the library");
}

const leftOutMethodType: PyType = builtinType(
  "left_out_method",
  () => ({
    members: {
      __call__: refuseMethod,
      __get__: (self: Value, instance: Value) => (instance === null ? self : refuseMethod()),
    },
  }),
  LeftOutMethod,
);

export const leftOutMethod = (): Value => new LeftOutMethod();

/** @param dropped The globals that the module would have had, between spaces. */
export function pruned(factory: ModuleFactory, dropped: string, standIn?: () => Value): ModuleFactory {
  return (module) => {
    module.members = [partlyLinked({}, dropped)];
    if (standIn) writeOwn(module, "__left_out__", standIn());
    factory(module);
  };
}
