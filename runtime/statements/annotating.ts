// Annotated assignments outside functions.
import { type Annotation, findName, type PyModule, setitem, type Value } from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import { annotateFunction } from "../types/function/annotate.ts";

export function annotateModule(module: PyModule, entry: Annotation): void {
  (module.annotations ??= []).push(entry);
}

const entriesByFunction = new WeakMap<object, Annotation[]>();

/** At the top level of `exec`. */
export function annotateNamespace(namespace: Value, entry: Annotation): void {
  const known = entriesByFunction.get(findName(namespace, "__annotate__") as object);
  if (known) return void known.push(entry);
  const entries = [entry];
  const annotate = annotateFunction({ filename: "<string>", globals: new PyDict() }, "__annotate__", 1, () => entries);
  entriesByFunction.set(annotate, entries);
  setitem(namespace, "__annotate__", annotate);
}

/** Under `from __future__ import annotations`, where the text is stored at once. */
export function storeAnnotation(namespace: Value, name: string, source: string): void {
  let annotations = findName(namespace, "__annotations__");
  if (annotations === undefined) setitem(namespace, "__annotations__", (annotations = new PyDict()));
  setitem(annotations, name, source);
}
