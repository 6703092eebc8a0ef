// The attribute names that a file mentions, which decide the builtin methods that a bundle keeps.
import type { Call, ClassDef, Module, Node } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";
import { textOf } from "./constants.ts";

export interface Mentions {
  names: Set<string>;
  /** Whether it can reach an attribute by a name that it does not spell out. */
  computesNames: boolean;
  /** Whether it assigns to `__code__`. */
  replacesCode: boolean;
  /** The literal specifiers of its calls of `py2js.import_js`. */
  javaScriptImports: string[];
}

const TAKES_NAME_AT: Record<string, number | undefined> = { getattr: 1, hasattr: 1, attrgetter: 0, methodcaller: 0 };
const SEES_ALL_NAMES = new Set(["dir", "eval", "exec", "compile"]);

const BUILTIN_TYPES = /^(bool|bytearray|bytes|complex|dict|float|frozenset|int|list|memoryview|range|set|str|tuple)$/;

/** The `x` of `vars(x)` and `x.__dict__`, or `*` for `globals()`. */
function listedBy(node: Node): string | undefined {
  const called = node.kind === "Call" && node.func.kind === "Name" ? node.func.id : "";
  if (called === "globals") return "*";
  const owner =
    node.kind === "Call" && called === "vars"
      ? node.args[0]
      : node.kind === "Attribute" && node.attr === "__dict__" && node.value;
  return owner && owner.kind === "Name" ? owner.id : undefined;
}

export function calleeName({ func }: Call): string {
  return func.kind === "Name" ? func.id : func.kind === "Attribute" ? func.attr : "";
}

function computesName(node: Call): boolean {
  const { func, args } = node;
  if (func.kind === "Name" && SEES_ALL_NAMES.has(func.id)) return true;
  const name = calleeName(node);
  const position = Object.hasOwn(TAKES_NAME_AT, name) ? TAKES_NAME_AT[name] : undefined;
  return position !== undefined && args[position]?.kind !== "Constant";
}

/** `isinstance` looks for a protocol's members by their names. */
export function protocolMembers({ body, decorator_list, bases }: ClassDef): string[] {
  const lastName = (node: Node): string =>
    node.kind === "Subscript"
      ? lastName(node.value)
      : node.kind === "Name"
        ? node.id
        : node.kind === "Attribute"
          ? node.attr
          : "";
  if (![...bases, ...decorator_list].some((node) => /^(Protocol|runtime_checkable)$/.test(lastName(node)))) return [];
  return body.flatMap((member) =>
    member.kind === "FunctionDef" ? [member.name] : member.kind === "AnnAssign" ? [lastName(member.target)] : [],
  );
}

export function findMentions(tree: Module): Mentions {
  const mentions: Mentions = { names: new Set(), computesNames: false, replacesCode: false, javaScriptImports: [] };
  const { names } = mentions;
  /** The names whose `__dict__` is read, and those that an `import` binds. `*` stands for the file's own globals. */
  const [listed, imported] = [new Set<string>(), new Set<string>()];
  const visit = (node: Node): void => {
    // A string that stands alone is documentation.
    if (node.kind === "Expr" && node.value.kind === "Constant") return;
    mentions.replacesCode ||= node.kind === "Attribute" && node.attr === "__code__" && node.ctx === "Store";
    const owner = listedBy(node);
    if (owner !== undefined) listed.add(owner);
    if (node.kind === "Import" || (node.kind === "ImportFrom" && node.names[0].name === "*"))
      for (const { name, asname } of node.names) imported.add(asname ?? name);
    if (node.kind === "Attribute") names.add(node.attr);
    else if (node.kind === "Name" && node.id.startsWith("__annot")) names.add(node.id);
    else if (node.kind === "ImportFrom") for (const { name } of node.names) names.add(name);
    else if (node.kind === "MatchClass") for (const name of node.kwd_attrs) names.add(name);
    else if (node.kind === "ClassDef") for (const name of protocolMembers(node)) names.add(name);
    else if (node.kind === "Call") {
      mentions.computesNames ||= computesName(node);
      const specifier = calleeName(node) === "import_js" ? textOf(node.args[0]) : undefined;
      if (specifier !== undefined) mentions.javaScriptImports.push(specifier);
    } else if (node.kind === "Constant" && node.value.type === "str") {
      for (const word of node.value.value.match(/[A-Za-z_]\w*/g) ?? []) names.add(word);
    }
    forEachChildOfChain(node, visit);
  };
  visit(tree);
  mentions.computesNames ||= [...listed].some((name) => imported.has(name) || BUILTIN_TYPES.test(name));
  return mentions;
}
