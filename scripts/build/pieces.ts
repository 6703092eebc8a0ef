import * as t from "@babel/types";
import type { Member, Piece, Table } from "../../src/link/graph.ts";

const PYTHON_NAME = /^[A-Za-z_]\w*$/;
/** An attribute's key, or a method's: see runtime/core/inline-cache.ts. */
const PREFIXED_KEY = /^(?:set\$|[$_])([A-Za-z_]\w*)$/;

function keyOf(property: t.Node): string | undefined {
  if (property.type !== "ObjectProperty" || property.computed) return undefined;
  const { key } = property;
  return key.type === "Identifier" ? key.name : key.type === "StringLiteral" ? key.value : undefined;
}

function isCallOf(node: t.Node, name: string): node is t.CallExpression {
  // esbuild adds a number to a name that two files declare.
  return (
    node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name.replace(/\d+$/, "") === name
  );
}

/**
 * Cuts pieces out of the bundled runtime. esbuild has given every top-level variable a name that no inner scope
 * reuses, so an identifier of that name is a reference to it.
 */
export class PieceCutter {
  readonly #source: string;
  readonly #topLevel: ReadonlySet<string>;

  constructor(source: string, topLevel: ReadonlySet<string>) {
    this.#source = source;
    this.#topLevel = topLevel;
  }

  /** `body` is the part of `node` to look into. */
  cut(node: t.Node, body: t.Node = node): Piece {
    const [uses, mentions, imports] = [new Set<string>(), new Set<string>(), new Set<string>()];
    const tables: [t.Node, Table][] = [];
    const mention = (text: string): void => {
      if (PYTHON_NAME.test(text)) mentions.add(text);
      if (/^[$#%]\w+$/.test(text)) mentions.add(text.slice(1));
    };

    const visit = (current: t.Node): void => {
      if (isCallOf(current, "linked") && current.arguments[0]?.type === "ObjectExpression") {
        const members = this.#membersOf(current.arguments[0]);
        if (members) return void tables.push([current, { members }]);
      }
      if (isCallOf(current, "importModule") && current.arguments[0]?.type === "StringLiteral") {
        return void imports.add(current.arguments[0].value);
      }
      if (current.type === "Identifier" && this.#topLevel.has(current.name)) uses.add(current.name);
      if (current.type === "StringLiteral") mention(current.value);
      for (const field of t.VISITOR_KEYS[current.type]) {
        const children = (current as unknown as Record<string, t.Node | (t.Node | null)[] | null>)[field];
        const isName = (field === "property" || field === "key") && !("computed" in current && current.computed);
        for (const child of [children].flat()) {
          if (!child) continue;
          if (!isName) visit(child);
          else if (field === "property" && child.type === "Identifier")
            mention(PREFIXED_KEY.exec(child.name)?.[1] ?? "");
        }
      }
    };
    visit(body);

    const code: Piece["code"] = [];
    let position = node.start!;
    for (const [call, table] of tables.toSorted(([a], [b]) => a.start! - b.start!)) {
      code.push(this.#source.slice(position, call.start!), table);
      position = call.end!;
    }
    code.push(this.#source.slice(position, node.end!));
    return { code, uses: [...uses], mentions: [...mentions], imports: [...imports] };
  }

  /** A literal with a spread or a computed key is kept whole. */
  #membersOf({ properties }: t.ObjectExpression): Member[] | undefined {
    if (properties.some((property) => keyOf(property) === undefined)) return undefined;
    return properties.map((property) => ({
      name: keyOf(property)!,
      ...this.cut(property, (property as t.ObjectProperty).value),
    }));
  }
}
