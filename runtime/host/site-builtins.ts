// `exit`, `help`, `copyright` and their kin, which are objects that explain themselves when they are printed.
import {
  builtinType,
  callWith,
  getattr,
  type Keywords,
  method,
  newError,
  type PyType,
  type Value,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { systemExitType } from "../exceptions/types.ts";
import { importModule } from "../modules/index.ts";
import { writeStdout } from "./streams.ts";

class Quitter extends PyObject {
  declare readonly name: string;

  constructor(name: string) {
    super();
    this.name = name;
  }

  get cls(): PyType {
    return quitterType;
  }
}

const quitterType: PyType = builtinType(
  "_sitebuiltins.Quitter",
  () => ({
    members: {
      __repr__: method("", (self: Quitter) => `Use ${self.name}() or Ctrl-D (i.e. EOF) to exit`),
      __call__: method("code?", (_self: Quitter, code: Value = null) => {
        throw newError(systemExitType, code);
      }),
    },
  }),
  Quitter,
);

class Helper extends PyObject {
  get cls(): PyType {
    return helperType;
  }
}

const helperType: PyType = builtinType(
  "_sitebuiltins._Helper",
  () => ({
    members: {
      __repr__: method("", () => "Type help() for interactive help, or help(object) for help about object."),
      __call__: method("*args, **kwds", (_self: Helper, args: Value[], keywords: Keywords) =>
        callWith(getattr(importModule("pydoc"), "help"), args, keywords),
      ),
    },
  }),
  Helper,
);

class Printer extends PyObject {
  declare readonly text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }

  get cls(): PyType {
    return printerType;
  }
}

const printerType: PyType = builtinType(
  "_sitebuiltins._Printer",
  () => ({
    members: {
      __repr__: method("", (self: Printer) => self.text),
      __call__: method("", (self: Printer) => writeStdout(`${self.text}\n`)),
    },
  }),
  Printer,
);

export const copyright: Value = /* @__PURE__ */ new Printer(
  "py2js. Python is a trademark of the Python Software Foundation.",
);
export const credits: Value = /* @__PURE__ */ new Printer(
  "Much of the standard library is CPython's, by the Python Software Foundation and its contributors.",
);
export const license: Value = /* @__PURE__ */ new Printer(
  "For the modules that are CPython's, see https://docs.python.org/3/license.html",
);
export const exit: Value = /* @__PURE__ */ new Quitter("exit");
export const quit: Value = /* @__PURE__ */ new Quitter("quit");
export const help: Value = /* @__PURE__ */ new Helper();
