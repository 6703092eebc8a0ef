// Which module of `_typinglib` defines each of the names that are written in Python.
import { linked, type Members, type Value } from "../../core/index.ts";
import { definedIn } from "../../core/module-members.ts";
import { importModule } from "../../modules/index.ts";

const hints = (): Value => importModule("_typinglib.hints");
const legacy = (): Value => importModule("_typinglib.legacy");
const streams = (): Value => importModule("_typinglib.streams");
const supports = (): Value => importModule("_typinglib.supports");

export const pythonParts = (): Members =>
  linked({
    evaluate_forward_ref: definedIn(hints),
    get_type_hints: definedIn(hints),
    _eval_type: definedIn(hints),
    _strip_annotations: definedIn(hints),
    no_type_check_decorator: definedIn(legacy),
    _tp_cache: definedIn(legacy),
    _UnionGenericAlias: definedIn(legacy),
    BinaryIO: definedIn(streams),
    IO: definedIn(streams),
    TextIO: definedIn(streams),
    SupportsAbs: definedIn(supports),
    SupportsBytes: definedIn(supports),
    SupportsComplex: definedIn(supports),
    SupportsFloat: definedIn(supports),
    SupportsIndex: definedIn(supports),
    SupportsInt: definedIn(supports),
    SupportsRound: definedIn(supports),
    _idfunc: definedIn(() => importModule("_typing")),
  });
