// The compiled form of annotations, which are evaluated only when asked for (PEP 649).
import type { Value } from "./values.ts";

/**
 * Every name in an annotation is read through a resolver, which gets the value that ordinary scoping finds, or
 * `undefined`. It may raise `NameError`, make a forward reference, or put something else in the value's place.
 */
export type Resolver = (name: string, value: Value | undefined, isFree?: boolean) => Value;

export type Evaluator = (resolve: Resolver) => Value;

export type Annotation = readonly [name: string, source: string, evaluate: Evaluator];

/** Of a class or a module: the entries of the annotated assignments that have run so far. */
export type Annotations = () => readonly Annotation[];
