import * as t from "@babel/types";
import {
  type Branch,
  type Fact,
  type Member,
  type Piece,
  type Table,
  ANY_ASSIGNMENT,
  ANY_METHOD,
  ANY_PROPERTY,
  COLLECTS_KEYWORDS,
  INTROSPECTED,
  assignedFact,
  calledFact,
  nameFact,
  propertyFact,
  subscriptedFact,
} from "../../../src/link/graph.ts";
import { Conditions, type Needs, jumpsAway } from "./conditions.ts";
import { type Declarations, calleeName } from "./declarations.ts";

const SPECIAL_NAME = /^__\w+__$/;
/** On a class's own dict, they reach no descriptor. */
const DICT_METHODS = /^(get|has|set|delete)$/;
const PYTHON_NAME = /^[$#%]?([A-Za-z_]\w*)$/;
/** An attribute's key, or a method's: see runtime/core/inline-cache.ts. `print` does without `sys.stdout` if it can. */
const PREFIXED_KEY = /^(?!\$std(?:out|err)$)(?:set\$|[$_])([A-Za-z_]\w*)$/;
/** Their strings are titles and signatures, or attributes of `sys` that matter only if the program can set them. */
const DECLARERS =
  /^(builtin|builtinType|classMethod|constructor|func|iteratorType|method|nativeModule|rawMethod|readSys|standardStream|flushStream|unlinked)$/;
/** They read the attribute that they are given the name of, or only define it. */
const READERS =
  /^(callMethod|findattr|getattr|getMethod|inherits|lookupInMro|overrides|permanent|readOwn|required|special|specialOf)$/;
/** They take a type, and do not call it or hand it to Python. */
const INSPECTORS =
  /^(allocate|boundMethod|hasType|infoOf|inherits|invalidate|isSubtype|lookupInMro|prototypeOf|specialOf)$/;

/** The files whose lookups only pass on a name that their caller spelled out. */
const PLUMBING = /^runtime\/(core|statements|modules|types\/(module\.ts|function\/))/;
/** Using this variable makes the linker list the members that it drops, for a computed name to be checked against. */
const DROPPED_NAMES = "partlyLinked";

const REFUSAL = "leftOutConstructor";
const SETTER_POSITIONS = new Map([
  ["runtime/core/members.ts getter", 1],
  ["runtime/core/members.ts field", 1],
  ["runtime/types/type/attributes.ts permanent", 2],
]);

/** A piece while it is being cut. */
interface Draft {
  implies: Set<Fact>;
  imports: Set<string>;
  inner: { start: number; end: number; part: Table | Branch }[];
}

function keyOf(property: t.Node): string | undefined {
  if ((property.type !== "ObjectProperty" && property.type !== "ObjectMethod") || property.computed) return undefined;
  const { key } = property;
  return key.type === "Identifier" ? key.name : key.type === "StringLiteral" ? key.value : undefined;
}

const keyName = ({ property }: t.MemberExpression): string => (t.isIdentifier(property) ? property.name : "");

function looksUpComputedName(node: t.Node): boolean {
  const looksUp = /^(getattr|findattr|callMethod|getMethod|genericRead)$/.test(calleeName(node) ?? "");
  return looksUp && (node as t.CallExpression).arguments[1]?.type !== "StringLiteral";
}

/** The function that assigns a computed attribute. A program that assigns no attribute does without it. */
function setterOf(node: t.Node, declarations: Declarations): t.Node | undefined {
  const position = SETTER_POSITIONS.get(`${declarations.fileOfCallee(node)} ${calleeName(node)}`);
  const setter = position === undefined ? undefined : (node as t.CallExpression).arguments[position];
  return t.isFunction(setter) || (t.isIdentifier(setter) && setter.name !== "undefined") ? setter : undefined;
}

function isComparison(node: t.Node): boolean {
  return node.type === "SwitchCase" || (node.type === "BinaryExpression" && /^[!=]==$/.test(node.operator));
}

/** Whether the node only says which class a value has: `typeOf`, `get cls()`, or `value.cls = ...`. */
function namesClassOfValue(node: t.Node): boolean {
  if (node.type === "FunctionDeclaration") return /^(typeOf|buildType)$/.test(node.id?.name ?? "");
  const key =
    node.type === "ClassMethod"
      ? node.key
      : t.isAssignmentExpression(node) && t.isMemberExpression(node.left) && node.left.property;
  return key !== false && t.isIdentifier(key, { name: "cls" });
}

/** Cuts the top-level statements of the bundled runtime into pieces. */
export class PieceCutter {
  readonly #source: string;
  readonly #declarations: Declarations;
  readonly #conditions: Conditions;
  readonly #methods: ReadonlyMap<t.Node, string>;
  readonly #methodNames: ReadonlySet<string>;
  #draft!: Draft;
  /** A package's code has no Python names, and is kept whole. */
  #isOurs = true;
  #passesNamesOn = false;
  #typesMayEscape = true;

  constructor(source: string, declarations: Declarations, optionalMethods: ReadonlyMap<t.Node, string>) {
    this.#source = source;
    this.#methods = optionalMethods;
    this.#methodNames = new Set(optionalMethods.values());
    this.#declarations = declarations;
    this.#conditions = new Conditions(declarations);
  }

  cut(statement: t.Statement, file: string): Piece {
    this.#isOurs = file.startsWith("runtime/");
    this.#passesNamesOn = PLUMBING.test(file);
    return this.#piece(statement, statement, () => this.#visit(statement, statement));
  }

  #piece(first: t.Node, last: t.Node, visit: () => void): Piece {
    const outer = this.#draft;
    const draft: Draft = (this.#draft = { implies: new Set(), imports: new Set(), inner: [] });
    visit();
    this.#draft = outer;

    const code: Piece["code"] = [];
    let position = first.start!;
    for (const { start, end, part } of draft.inner.toSorted((a, b) => a.start - b.start)) {
      code.push(this.#source.slice(position, start), part);
      position = end;
    }
    code.push(this.#source.slice(position, last.end!));
    const imports = draft.imports.size > 0 ? [...draft.imports] : undefined;
    return { code: code.filter((part) => part !== ""), implies: [...draft.implies], imports };
  }

  /** Visits the source from `first` to `last`, as a branch if it has needs. */
  #guarded(needs: Needs, otherwise: string, first: t.Node, last: t.Node, visit: () => void): void {
    if (needs.length === 0) return visit();
    const part = { needs, otherwise, ...this.#piece(first, last, visit) };
    this.#draft.inner.push({ start: first.start!, end: last.end!, part });
  }

  #visitIf(test: t.Node, outcome: boolean, node: t.Node | null | undefined, parent: t.Node): void {
    if (!node) return;
    const otherwise = t.isStatement(node) ? ";" : "void 0";
    this.#guarded(this.#conditions.needs(test, outcome), otherwise, node, node, () => this.#visit(node, parent));
  }

  /** After `if (test) return`, the rest of a block needs the test to fail. */
  #visitBlock(statements: t.Statement[], block: t.Node): void {
    for (const [index, statement] of statements.entries()) {
      this.#visit(statement, block);
      const rest = statements.slice(index + 1);
      const exits = statement.type === "IfStatement" && jumpsAway(statement.consequent);
      const needs =
        exits && !rest.some((one) => one.type === "FunctionDeclaration")
          ? this.#conditions.needs(statement.test, false)
          : [];
      if (needs.length > 0 && rest.length > 0)
        return this.#guarded(needs, "", rest[0], rest.at(-1)!, () => this.#visitBlock(rest, block));
    }
  }

  #member(property: t.Node, name: string, needs: Needs): Member {
    return { name, needs, otherwise: "", ...this.#piece(property, property, () => this.#visitChildren(property)) };
  }

  #visit(node: t.Node, parent: t.Node): void {
    if (node.type === "StringLiteral") this.#useProperty(node.value);
    if (node.type === "Identifier") this.#visitIdentifier(node, parent);
    else if (!this.#isOurs) this.#visitChildren(node);
    else if (node.type === "StringLiteral") this.#visitString(node, parent);
    else if (this.#methods.has(node)) {
      const needs = [[propertyFact(this.#methods.get(node)!), ANY_PROPERTY]];
      this.#guarded(needs, "", node, node, () => this.#visitChildren(node));
    } else if (namesClassOfValue(node)) {
      this.#typesMayEscape = false;
      this.#visitChildren(node);
      this.#typesMayEscape = true;
    } else if (!this.#visitConditional(node) && !this.#visitConvention(node, parent)) this.#visitChildren(node);
  }

  #visitString({ value }: t.StringLiteral, parent: t.Node): void {
    const callee = calleeName(parent) ?? "";
    if (isComparison(parent) || DECLARERS.test(callee) || keyOf(parent) === "collection") return;
    this.#mention(PYTHON_NAME, value);
    if (/\*\*\w+$/.test(value)) this.#draft.implies.add(COLLECTS_KEYWORDS);
    const isRead =
      READERS.test(callee) ||
      (t.isCallExpression(parent) && t.isMemberExpression(parent.callee) && DICT_METHODS.test(keyName(parent.callee)));
    if (SPECIAL_NAME.test(value) && !isRead) this.#draft.implies.add(assignedFact(value));
  }

  #useProperty(name: string): void {
    if (this.#methodNames.has(name)) this.#draft.implies.add(propertyFact(name));
  }

  #visitIdentifier(node: t.Identifier, parent: t.Node): void {
    const { name } = node;
    if (!this.#declarations.has(name)) return;
    this.#draft.implies.add(name);
    const isDeclared = parent.type === "VariableDeclarator" && t.isIdentifier(parent.id, { name });
    const isInspected = isDeclared || isComparison(parent) || INSPECTORS.test(calleeName(parent) ?? "");
    if (!this.#declarations.isBuiltinType(name) || !this.#typesMayEscape || isInspected) return;
    this.#draft.implies.add(calledFact(name));
    if (!t.isCallExpression(parent) || parent.callee !== node) this.#draft.implies.add(subscriptedFact(name));
  }

  #visitConditional(node: t.Node): boolean {
    const test = this.#conditions.classTest(node);
    const facts = this.#conditions.question(node);
    if (facts) {
      const part = { needs: [facts], otherwise: "false", code: ["true"], implies: [] };
      this.#draft.inner.push({ start: node.start!, end: node.end!, part });
    } else if (test)
      this.#guarded([[test.variable]], String(test.otherwise), node, node, () => this.#visitChildren(node));
    else if (node.type === "BlockStatement") this.#visitBlock(node.body, node);
    else if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
      this.#visit(node.test, node);
      this.#visitIf(node.test, true, node.consequent, node);
      this.#visitIf(node.test, false, node.alternate, node);
    } else if (node.type === "LogicalExpression" && node.operator !== "??") {
      this.#visit(node.left, node);
      this.#visitIf(node.left, node.operator === "&&", node.right, node);
    } else return false;
    return true;
  }

  /** The forms that the runtime writes for the linker to see. */
  #visitConvention(node: t.Node, parent: t.Node): boolean {
    const range = { start: node.start!, end: node.end! };
    if (looksUpComputedName(node) && !this.#passesNamesOn) this.#draft.implies.add(DROPPED_NAMES);
    const argument = node.type === "CallExpression" ? node.arguments[0] : undefined;
    if (calleeName(node) === "linked" && argument?.type === "ObjectExpression" && argument.properties.every(keyOf)) {
      const members = argument.properties.map((one) =>
        this.#member(one, keyOf(one)!, [[nameFact(keyOf(one)!), ANY_METHOD]]),
      );
      this.#draft.inner.push({ ...range, part: { members } });
    } else if (calleeName(node) === "importModule" && argument?.type === "StringLiteral") {
      this.#draft.imports.add(argument.value);
      this.#visit((node as t.CallExpression).callee, node);
    } else if (keyOf(node) === "doc" && t.isObjectProperty(node) && t.isStringLiteral(node.value)) {
      this.#guarded([[INTROSPECTED]], "void 0", node.value, node.value, () => {});
    } else if (setterOf(node, this.#declarations)) {
      const setter = setterOf(node, this.#declarations)!;
      const others = (node as t.CallExpression).arguments.filter((one) => one !== setter);
      for (const child of [(node as t.CallExpression).callee, ...others]) this.#visit(child, node);
      this.#draft.implies.add(REFUSAL);
      const name = keyOf(parent) ?? "";
      const isAssigned = SPECIAL_NAME.test(name) ? [[assignedFact(name), ANY_ASSIGNMENT]] : [];
      this.#guarded(
        [["setattr", "delattr", "genericWrite", "writeClassAttribute", ANY_METHOD], ...isAssigned],
        REFUSAL,
        setter,
        setter,
        () => this.#visit(setter, node),
      );
    } else if (this.#tableMadeBy(node)) {
      // With no member to keep, the arguments are not needed either. Their names may be, all the same.
      const needs = [[...this.#tableMadeBy(node)!.map(nameFact), DROPPED_NAMES]];
      this.#guarded(needs, "({})", node, node, () => this.#visitChildren(node));
    } else if (keyOf(node) === "construct")
      this.#draft.inner.push({ ...range, part: this.#member(node, "construct", []) });
    else return false;
    return true;
  }

  /** The members' names, if the node calls a function that only returns `linked({...})`. */
  #tableMadeBy(node: t.Node): string[] | undefined {
    const result =
      t.isCallExpression(node) && t.isIdentifier(node.callee)
        ? this.#declarations.returnedBy(node.callee.name)
        : undefined;
    const table = calleeName(result) === "linked" ? (result as t.CallExpression).arguments[0] : undefined;
    return t.isObjectExpression(table) && table.properties.every(keyOf)
      ? table.properties.map((one) => keyOf(one)!)
      : undefined;
  }

  #visitChildren(node: t.Node): void {
    if (node.type === "ObjectPattern") for (const one of node.properties) this.#useProperty(keyOf(one) ?? "");
    for (const field of t.VISITOR_KEYS[node.type]) {
      const children = (node as unknown as Record<string, t.Node | (t.Node | null)[] | null>)[field];
      const isName = (field === "property" || field === "key") && !("computed" in node && node.computed);
      for (const child of [children].flat()) {
        if (child && !isName) this.#visit(child, node);
        if (!isName || child?.type !== "Identifier") continue;
        if (field === "property") this.#useProperty(child.name);
        if (field === "property" && this.#isOurs) this.#mention(PREFIXED_KEY, child.name);
      }
    }
  }

  #mention(pattern: RegExp, text: string): void {
    const name = pattern.exec(text)?.[1];
    // `__builtins__` is a key of globals, and only by chance an attribute of functions too.
    if (name !== undefined && name !== "__builtins__") this.#draft.implies.add(nameFact(name));
  }
}
