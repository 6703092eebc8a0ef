// The runtime, cut into the pieces that a program may or may not need. scripts/build/graph.ts computes it.

export interface Piece {
  /** JavaScript, with a table wherever `linked({...})` stood. */
  code: (string | Table)[];
  /** The top-level variables that it refers to. */
  uses: string[];
  /** The Python names that it may look up. */
  mentions: string[];
  /** The modules that it names in calls of `importModule`. */
  imports: string[];
}

export interface Member extends Piece {
  name: string;
}

export interface Table {
  members: Member[];
}

/** A top-level declaration, or a statement that goes with one. */
export interface Unit extends Piece {
  file: string;
  /** Using any of these variables keeps it. */
  keptBy: string[];
  /** For one specifier of an `import`, which is then all of `code`: what it is imported from. */
  importedFrom?: string;
}

export interface RuntimeGraph {
  /** In the order that they must run. */
  units: Unit[];
  /** The variable behind each export: `add`, `builtin_len`, `native_math`. */
  exports: Record<string, string>;
}

export const builtinExport = (name: string): string => `builtin_${name}`;
export const nativeExport = (module: string): string => `native_${module.replaceAll(".", "$")}`;
