import { type ClassUses, mergeClassUses, noClassUses } from "../../analyze/class-uses.ts";
import { Unites } from "../../analyze/unions.ts";
import { nameFact, spelledFact } from "../graph.ts";
import type { Linker } from "../linker.ts";
import type { Needs, Outline, Section } from "./outline.ts";

const bindsGlobals = ({ kind }: Section): boolean => kind === "global" || kind === "module";

/** Which definitions of one library module the program needs so far. It only ever grows. */
export class Selection {
  readonly #outline: Outline;
  readonly #kept = new Set<Section>();
  /** The globals that kept code binds. */
  readonly #bound = new Set<string>();
  /** The globals that kept code reads, or that another module imports. */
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
    const dropped = this.#outline.sections.filter((section) => bindsGlobals(section) && !this.#kept.has(section));
    return [...new Set(dropped.flatMap((section) => section.names))];
  }

  get dropsMethods(): boolean {
    return this.#outline.sections.some((section) => section.kind === "method" && !this.#kept.has(section));
  }

  /** A name that it reads may then be another module's. */
  get importsStar(): boolean {
    return this.#outline.rest.imports.some((request) => request.names.includes("*"));
  }

  /** For `from module import name`. Returns whether the module itself defines it, so that no other need keep one. */
  provide(name: string): boolean {
    this.#loaded.add(name === "*" ? "__all__" : name);
    const defines = (section: Section): boolean => bindsGlobals(section) && section.names.includes(name);
    return (
      name === "*" ||
      (!this.importsStar && !this.#outline.rest.mentions.includes("modules") && this.#outline.sections.some(defines))
    );
  }

  /** Keeps what the linker's facts now call for, and returns the code that is newly kept, and whether it is in use. */
  grow(linker: Linker): [needs: Needs, isUsed: boolean][] {
    const added: [Needs, boolean][] = [];
    const add = (needs: Needs, isUsed: boolean): void => {
      added.push([needs, isUsed]);
      // The library's code is known: it spells out the names that it assigns, and writes its unions plainly.
      const unites = needs.classUses.unites === Unites.plainly ? Unites.plainly : Unites.never;
      mergeClassUses(this.classUses, { ...needs.classUses, assignsComputedNames: false, unites });
      for (const name of needs.loads) this.#loaded.add(name);
      this.#keepsMethods ||= needs.computesNames && (needs as Partial<Section>).kind === "method";
    };
    const keep = (section: Section | undefined, isUsed: boolean): void => {
      if (section === undefined || this.#kept.has(section)) return;
      this.#kept.add(section);
      if (bindsGlobals(section)) for (const name of section.names) this.#bound.add(name);
      add(section, isUsed);
      keep(this.#outline.sections[section.owner], isUsed);
    };
    if (!this.#isStarted) add(this.#outline.rest, true);
    this.#isStarted = true;

    for (const section of this.#outline.sections) {
      const owner = this.#outline.sections[section.owner] as Section | undefined;
      if (this.#kept.has(section) || (section.kind === "method" && owner && !this.#kept.has(owner))) continue;
      const isUsed = this.#isUsed(section, owner ?? this.#outline.rest, linker);
      if (isUsed || this.isWhole) keep(section, isUsed);
    }
    return added;
  }

  #isUsed({ names, kind }: Section, owner: Needs, linker: Linker): boolean {
    if (kind === "attachment") return names.every((name) => this.#bound.has(name));
    if (kind === "method") return this.#isMethodUsed(names[0], owner, linker);
    // The runtime reads `__all__` for a `*`, which `provide` hears of.
    const isMentioned = (name: string): boolean => linker.holds((name === "__all__" ? spelledFact : nameFact)(name));
    return names.some((name) => this.#loaded.has(name) || (kind === "global" && isMentioned(name)));
  }

  #isMethodUsed(name: string, owner: Needs, linker: Linker): boolean {
    // `traceback` tries it on a SyntaxError, and it does nothing but compile variants of the text.
    if (name === "_find_keyword_typos") return linker.exports.has("installCompiler");
    // It may be asked for by its mangled name, or as in `getattr(self, "visit_" + kind)`.
    const spellings = [
      name,
      `_${(owner as Partial<Section>).names?.[0].replace(/^_+/, "")}${name}`,
      /^_?[a-z]+_/.exec(name)?.[0] ?? name,
    ];
    return this.#keepsMethods || owner.loads.includes(name) || spellings.some((one) => linker.holds(nameFact(one)));
  }
}
