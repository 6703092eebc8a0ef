// The runtime, cut into the pieces that a program may or may not need. scripts/build/graph computes it.

/**
 * Something that is true of a program once kept code makes it so. A variable's name says that the variable is used;
 * the other kinds follow.
 */
export type Fact = string;

/** The Python name may be looked up. */
export const nameFact = (name: string): Fact => `.${name}`;
/** Python code spells the name out, where `nameFact` may be the runtime's doing. */
export const spelledFact = (name: string): Fact => `'${name}`;
/** Some function that binds as Python's do has a `**kwargs`. */
export const COLLECTS_KEYWORDS: Fact = spelledFact("**");
/** The special attribute may be assigned. */
export const assignedFact = (name: string): Fact => `=${name}`;
export const ANY_ASSIGNMENT: Fact = "=*";
/** JavaScript code names the property, which keeps the methods of that name in the runtime's classes. */
export const propertyFact = (name: string): Fact => `@${name}`;
export const ANY_PROPERTY: Fact = "@*";

/** The builtin type in this variable may be called with one argument. */
export const convertsFact = (variable: string): Fact => `${variable}(x)`;
/** It may be subscripted, as in `list[int]`. */
export const subscriptedFact = (variable: string): Fact => `${variable}[]`;
/** The builtin type in this variable may be called. With no variable: any type may be called or subscripted. */
export const calledFact = (variable = ""): Fact => `${variable}()`;

/** Any member of the native module in this variable may be looked up. */
export const wholeFact = (variable: string): Fact => `${variable}.*`;
/** Any member of a type may be looked up. */
export const ANY_METHOD: Fact = ".*";
/** The program may read docstrings. */
export const INTROSPECTED: Fact = "(introspected)";

export interface Piece {
  code: (string | Table | Branch)[];
  /** What holds if it is kept. */
  implies: Fact[];
  /** The modules that it names in calls of `importModule`. */
  imports?: string[];
}

/** Code that can run only if each of the groups in `needs` has a fact that holds. */
export interface Branch extends Piece {
  needs: Fact[][];
  /** What stands in its place otherwise. */
  otherwise: string;
}

/** What was `linked({...})`. */
export interface Table {
  members: Member[];
}

export interface Member extends Branch {
  name: string;
}

/** A top-level declaration, or a statement that goes with one. */
export interface Unit extends Piece {
  file: string;
  /** Any of these keeps it. */
  keptBy: Fact[];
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
