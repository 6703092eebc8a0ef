// What a document type defines, and the replacing of references with it.
import { Cursor, Incomplete, PREDEFINED, referredCharacter } from "./cursor.ts";
import { Fault } from "./faults.ts";

/** Past this much text from entities, a document may not grow a hundredfold: that is an attack. */
const FREE_EXPANSION = 8 << 20;
const MOST_AMPLIFICATION = 100;

export interface Entity {
  /** Null for an external one. */
  readonly text: string | null;
  readonly base: string | null;
  readonly systemId: string | null;
  readonly publicId: string | null;
  readonly notation: string | null;
  isOpen?: boolean;
}

export interface AttributeRule {
  readonly isText: boolean;
  readonly fallback: string | null;
}

export function withSingleSpaces(value: string): string {
  return value.split(" ").filter(Boolean).join(" ");
}

export class Definitions {
  readonly entities = new Map<string, Entity>();
  readonly parameters = new Map<string, Entity>();
  /** By element, then by attribute. */
  readonly attributes = new Map<string, Map<string, AttributeRule>>();
  isStandalone = false;
  /** Some declarations are elsewhere. */
  isPartial = false;
  /** Some were not read, and may overrule those that follow, which are therefore ignored. */
  isDoubtful = false;
  directSize = 0;
  #expandedSize = 0;

  /** Gives `undefined` for a name that may be declared where we have not looked. */
  entity(name: string, at: number): Entity | undefined {
    const entity = this.entities.get(name);
    if (entity === undefined && (!this.isPartial || this.isStandalone)) throw new Fault("UNDEFINED_ENTITY", at);
    if (entity?.notation) throw new Fault("BINARY_ENTITY_REF", at);
    return entity;
  }

  /** Reads an entity's text. A fault in it is reported at the reference. */
  within<Result>(entity: Entity, at: number, read: (cursor: Cursor) => Result): Result {
    if (entity.isOpen) throw new Fault("RECURSIVE_ENTITY_REF", at);
    this.#expandedSize += entity.text?.length ?? 0;
    if (this.#expandedSize > Math.max(FREE_EXPANSION, MOST_AMPLIFICATION * this.directSize))
      throw new Fault("AMPLIFICATION_LIMIT_BREACH", at);
    entity.isOpen = true;
    try {
      return read(new Cursor(entity.text ?? "", true));
    } catch (error) {
      if (error instanceof Fault) error.at = at;
      throw error instanceof Incomplete ? new Fault("UNCLOSED_TOKEN", at) : error;
    } finally {
      entity.isOpen = false;
    }
  }

  /** @param start Where `raw` is. @param tag Where its tag is. */
  attributeValue(raw: string, start: number, tag: number): string {
    if (!/[&\t\n\r<]/.test(raw)) return raw;
    return raw.replaceAll(/\r\n|[\t\n\r<]|&([^;]*);|&/g, (found, name: string | undefined, offset: number) => {
      if (found === "<" || found === "&") throw new Fault("INVALID_TOKEN", start + offset);
      if (name === undefined) return " ";
      if (name[0] === "#") return referredCharacter(name, start + offset);
      if (PREDEFINED.has(name)) return PREDEFINED.get(name)!;
      const entity = this.entity(name, tag);
      if (entity?.text === null) throw new Fault("ATTRIBUTE_EXTERNAL_ENTITY_REF", start + offset);
      return entity ? this.within(entity, start + offset, ({ text }) => this.attributeValue(text, 0, 0)) : "";
    });
  }
}
