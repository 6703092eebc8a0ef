// The parts of `annotationlib` that work on compiled annotations. It needs no `enum`, so `typing` uses it directly.
import { func, linked, nativeModule, type Value } from "../core/index.ts";
import {
  annotateOfNamespace,
  annotationsToString,
  callAnnotate,
  FORWARDREF,
  STRING,
  VALUE,
} from "../types/annotations/formats.ts";
import { forwardRefType } from "../types/annotations/forward-ref.ts";
import { valueRepr } from "../types/typing/type-repr.ts";

export default nativeModule("annotationlib", () =>
  linked({
    VALUE,
    FORWARDREF,
    STRING,
    ForwardRef: forwardRefType,
    annotations_to_string: func("annotations", annotationsToString),
    call_annotate_function: func("annotate, format, *, owner?", (annotate: Value, format: Value, owner?: Value) =>
      callAnnotate(annotate, format, owner),
    ),
    call_evaluate_function: func("evaluate, format, *, owner?", (evaluate: Value, format: Value, owner?: Value) =>
      callAnnotate(evaluate, format, owner, true),
    ),
    get_annotate_from_class_namespace: func("obj", annotateOfNamespace),
    type_repr: func("value", valueRepr),
  }),
);
