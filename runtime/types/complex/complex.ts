import { builtinType, type PyType } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { describeComplex } from "./members.ts";

export class PyComplex extends PyObject {
  declare readonly re: number;
  declare readonly im: number;

  constructor(re: number, im: number) {
    super();
    this.re = re;
    this.im = im;
  }

  get cls(): PyType {
    return complexType;
  }
}

export const complexType: PyType = builtinType("complex", () => describeComplex(), PyComplex);

export function complex(re: number, im: number): PyComplex {
  return new PyComplex(re, im);
}
