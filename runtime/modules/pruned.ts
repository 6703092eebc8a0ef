// A library module that a build has cut down to what the program uses: see src/link/library.
import { builtinType, method, type ModuleFactory, type PyType, type Value, writeOwn } from "../core/index.ts";
import { PyDescriptor } from "../core/values.ts";
import { partlyLinked, refuse } from "./left-out.ts";

/** Stands in a class for a method that was dropped. Code that only walks over classes gets the stand-in itself. */
class LeftOutMethod extends PyDescriptor {
  declare readonly refuse: () => never;

  constructor(name: string, module: string) {
    super();
    this.refuse = () => refuse(name, module);
  }

  get cls(): PyType {
    return leftOutMethodType;
  }

  read(instance: Value | undefined): Value {
    return instance === undefined ? this : this.refuse();
  }
}

const leftOutMethodType: PyType = builtinType(
  "left_out_method",
  () => ({
    members: {
      __call__: method("*args, **kwargs", (self: LeftOutMethod) => self.refuse()),
      __get__: method("instance, owner?, /", (self: LeftOutMethod, instance: Value) =>
        self.read(instance ?? undefined),
      ),
    },
  }),
  LeftOutMethod,
);

/** The stand-ins for some methods, whose names are between spaces. */
export function leftOutMethods(names: Value, module: Value): Value {
  return (names as string).split(" ").map((name) => new LeftOutMethod(name, module as string));
}

/** @param dropped The globals that the module would have had, between spaces. */
export function pruned(factory: ModuleFactory, dropped: string, standIns?: typeof leftOutMethods): ModuleFactory {
  return (module) => {
    module.members = [partlyLinked({}, dropped)];
    if (standIns) writeOwn(module, "__left_out__", standIns);
    factory(module);
  };
}
