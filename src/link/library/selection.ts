import { type ClassUses, mergeClassUses, noClassUses } from "../../analyze/class-uses.ts";
import { nameFact } from "../graph.ts";
import type { Linker } from "../linker.ts";
import type { Needs, Outline, Section } from "./outline.ts";

/** Which definitions of one library module the program needs so far. It only ever grows. */
export class Selection {
  readonly #outline: Outline;
  readonly #kept = new Set<Section>();
  readonly #loaded = new Set<string>();
  #isStarted = false;
  /** The module's own code picks methods by computed names, as a visitor does. */
  #keepsMethods = false;
  /** Keep all of it, because the program may ask for any name. */
  isWhole = false;
  /** Of the code that is kept. */
  readonly classUses: ClassUses = noClassUses();

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  get keptIndexes(): number[] {
    return this.#outline.sections.flatMap((section, index) => (this.#kept.has(section) ? [index] : []));
  }

  get droppedGlobals(): string[] {
    const dropped = this.#outline.sections.filter((section) => section.kind !== "method" && !this.#kept.has(section));
    return [...new Set(dropped.map((section) => section.name))];
  }

  get dropsMethods(): boolean {
    return this.#outline.sections.some((section) => section.kind === "method" && !this.#kept.has(section));
  }

  /** A name that it reads may then be another module's. */
  get importsStar(): boolean {
    return this.#outline.rest.imports.some((request) => request.names.includes("*"));
  }

  /** Keeps what the linker's facts now call for, and returns the code that is newly kept, and whether it is in use. */
  grow(linker: Linker): [needs: Needs, isUsed: boolean][] {
    const added: [Needs, boolean][] = [];
    const add = (needs: Needs, isUsed: boolean): void => {
      added.push([needs, isUsed]);
      // The names that the library assigns are among its strings.
      mergeClassUses(this.classUses, { ...needs.classUses, assignsComputedNames: false });
      for (const name of needs.loads) this.#loaded.add(name);
      this.#keepsMethods ||= needs.computesNames && (needs as Partial<Section>).kind === "method";
    };
    if (!this.#isStarted) add(this.#outline.rest, true);
    this.#isStarted = true;

    for (const section of this.#outline.sections) {
      const owner = this.#outline.sections[section.owner] as Section | undefined;
      if (this.#kept.has(section) || (owner && !this.#kept.has(owner))) continue;
      const isUsed = this.#isUsed(section, owner ?? this.#outline.rest, linker);
      if (!isUsed && !this.isWhole) continue;
      this.#kept.add(section);
      add(section, isUsed);
    }
    return added;
  }

  #isUsed({ name, kind }: Section, owner: Needs, linker: Linker): boolean {
    const isMentioned = linker.holds(nameFact(name));
    if (kind === "method") {
      // It may be asked for by its mangled name, or as in `getattr(self, "visit_" + kind)`.
      const others = [
        `_${(owner as Partial<Section>).name?.replace(/^_+/, "")}${name}`,
        /^_?[a-z]+_/.exec(name)?.[0] ?? name,
      ];
      return (
        isMentioned ||
        this.#keepsMethods ||
        owner.loads.includes(name) ||
        others.some((other) => linker.holds(nameFact(other)))
      );
    }
    return this.#loaded.has(name) || (kind === "global" && isMentioned);
  }
}
