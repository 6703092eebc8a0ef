// What kind of class a definition is, and the fields that its instances have.
import type * as py from "../../parse/ast.ts";
import { type Definition, type ParsedModule, flatten, lastName, meaningOf } from "./bindings.ts";
import { docstringOf } from "./nodes.ts";
import { hasDecorator } from "./signatures.ts";
import { argumentsOf, standardName } from "./types.ts";

export interface ClassModel {
  definition: Definition;
  node: py.ClassDef;
  /** The user's classes among its bases, with how each is written. */
  bases: { model: ClassModel; written: py.Expr }[];
  /** The library's classes that it comes from, such as `TypedDict` or `Enum`. */
  origins: string[];
}

export interface Field {
  name: string;
  node: py.AnnAssign;
  /** The `ClassVar`, `Final`, `NotRequired` and so on around its type. */
  qualifiers: string[];
  docstring: string | undefined;
}

export function modelOf(definition: Definition, descendants: Definition[] = []): ClassModel | undefined {
  const node = definition.statements.at(-1)!;
  if (node.kind !== "ClassDef" || descendants.includes(definition)) return undefined;
  const bases = node.bases.flatMap((written) => {
    const meaning = meaningOf(definition.module, written.kind === "Subscript" ? written.value : written);
    const model = meaning.kind === "definition" && modelOf(meaning, [...descendants, definition]);
    return model ? [{ model, written }] : [];
  });
  const inherited = bases.flatMap(({ model }) => model.origins).filter((name) => name !== "Protocol");
  const origins = [...node.bases.map((base) => standardName(definition.module, base)), ...inherited];
  return { definition, node, bases, origins };
}

export function qualifiersOf(module: ParsedModule, annotation: py.Expr): string[] {
  const name = standardName(module, annotation);
  if (!/^(Annotated|ClassVar|Final|InitVar|KW_ONLY|NotRequired|ReadOnly|Required)$/.test(name)) return [];
  return [name, ...(annotation.kind === "Subscript" ? qualifiersOf(module, argumentsOf(annotation)[0]) : [])];
}

export function fieldsOf({ definition, node }: ClassModel): Field[] {
  const body = [...flatten(node.body)].map(([statement]) => statement);
  return body.flatMap((statement, index) => {
    if (statement.kind !== "AnnAssign" || statement.target.kind !== "Name") return [];
    const qualifiers = qualifiersOf(definition.module, statement.annotation);
    return [{ name: statement.target.id, node: statement, qualifiers, docstring: docstringOf(body[index + 1]) }];
  });
}

/** The value of a keyword such as `frozen=True`, where it is written out. */
export function flagIn(keywords: py.Keyword[], name: string): boolean | undefined {
  const value = keywords.find(({ arg }) => arg === name)?.value;
  return value?.kind === "Constant" && value.value.type === "bool" ? value.value.value : undefined;
}

/** The keywords of its `@dataclass`, or `undefined` if it has none. */
export function dataclassOptions({ node }: ClassModel): py.Keyword[] | undefined {
  if (!hasDecorator(node, "dataclass")) return undefined;
  const decorator = node.decorator_list.find((one) => lastName(one) === "dataclass");
  return decorator?.kind === "Call" ? decorator.keywords : [];
}

export interface InitField extends Field {
  owner: ClassModel;
  isOptional: boolean;
  isKeyword: boolean;
}

/** What the generated `__init__` of a dataclass or a named tuple takes. */
export function initFieldsOf(owner: ClassModel): InitField[] {
  const inherited = owner.bases.toReversed().flatMap(({ model }) => initFieldsOf(model));
  const options = dataclassOptions(owner);
  if (options === undefined && !owner.origins.includes("NamedTuple")) return inherited;
  const fields = new Map(inherited.map((field) => [field.name, field]));
  let isKeyword = flagIn(options ?? [], "kw_only") ?? false;
  for (const field of fieldsOf(owner)) {
    const { value } = field.node;
    const settings = value?.kind === "Call" && lastName(value) === "field" ? value.keywords : undefined;
    if (field.qualifiers.includes("KW_ONLY")) isKeyword = true;
    else if (field.qualifiers.includes("ClassVar") || flagIn(settings ?? [], "init") === false)
      fields.delete(field.name);
    else {
      const isOptional = settings ? settings.some(({ arg }) => arg?.startsWith("default")) : value !== null;
      fields.set(field.name, {
        ...field,
        owner,
        isOptional,
        isKeyword: flagIn(settings ?? [], "kw_only") ?? isKeyword,
      });
    }
  }
  return [...fields.values()];
}
