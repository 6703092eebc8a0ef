// `ast.parse(..., feature_version=...)`: refuses syntax that is newer than that version.
import type { Node } from "../../../src/parse/ast.ts";
import { forEachChildOfChain } from "../../../src/parse/walk.ts";
import { newError, tuple } from "../../core/index.ts";
import { syntaxErrorType } from "../../exceptions/types.ts";

/** The minor version of Python 3 that brought the syntax of `node`, and how the message starts. */
function novelty(node: Node): [number, string] | null {
  switch (node.kind) {
    case "NamedExpr":
      return [8, "Assignment expressions are"];
    case "arguments":
      return node.posonlyargs.length > 0 ? [8, "Positional-only parameters are"] : null;
    case "Match":
      return [10, "Pattern matching is"];
    case "TryStar":
      return [11, "Except* expressions are"];
    case "TypeAlias":
      return [12, "Type statement is"];
    case "TypeVar":
    case "ParamSpec":
    case "TypeVarTuple":
      return node.default_value ? [13, "Type parameter defaults are"] : [12, "Type parameter lists are"];
    case "TemplateStr":
      return [14, "t-strings are"];
    case "ExceptHandler": {
      const { type } = node;
      const isBare = type?.kind === "Tuple" && type.elts[0]?.line === type.line && type.elts[0].column === type.column;
      return isBare ? [14, "except expressions without parentheses are"] : null;
    }
    default:
      return null;
  }
}

export function checkVersion(node: Node, minor: number, filename: string): void {
  const [since, subject] = novelty(node) ?? [0, ""];
  if (since > minor) {
    const place = tuple([filename, node.line, node.column + 1, null, node.endLine, node.endColumn + 1]);
    throw newError(syntaxErrorType, `${subject} only supported in Python 3.${since} and greater`, place);
  }
  forEachChildOfChain(node, (child) => checkVersion(child, minor, filename));
}
