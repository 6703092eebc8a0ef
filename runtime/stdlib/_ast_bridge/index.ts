// `compile` to and from the objects of `ast`. It is a module of its own so that only programs that use it load it.
import { func, hasType, nativeModule, notImplementedError, type Value } from "../../core/index.ts";
import {
  compileTree,
  ONLY_AST,
  parseSource,
  type Request,
  sourceOf,
  sourceText,
  TYPE_COMMENTS,
} from "../../dynamic/compilation.ts";
import { fromObjects } from "./from-objects.ts";
import { nodeClass } from "./schema.ts";
import { checkShape } from "./shape.ts";
import { toObjects } from "./to-objects.ts";
import { checkVersion } from "./versions.ts";

const SIGNATURE = "source, filename, mode, flags, optimize, feature_version, /";

function parse(source: string | Uint8Array, request: Request, minor: number): Value {
  const text = sourceText(source, request.filename);
  if (request.flags & TYPE_COMMENTS && /#\s*type:/.test(text))
    throw notImplementedError("py2js does not parse type comments");
  const tree = parseSource(text, request);
  if (minor >= 0) checkVersion(tree, minor, request.filename);
  return toObjects(tree, text, request.mode);
}

function compile(source: Value, request: Request, minor: number): Value {
  if (!hasType(source, nodeClass("AST").cls))
    return parse(sourceOf(source, "compile", "string, bytes or AST"), request, minor);
  const tree = fromObjects(source, request.mode);
  checkShape(tree);
  return request.flags & ONLY_AST ? source : compileTree(tree, request);
}

export default nativeModule("_ast_bridge", () => ({
  compile: func(
    SIGNATURE,
    (source: Value, filename: string, mode: Request["mode"], flags: number, optimize: number, minor: number) =>
      compile(source, { filename, mode, flags, optimize }, minor),
  ),
}));
