// Python's `repr` of the constants in a syntax tree.
import type { ConstantValue } from "./ast.ts";

export function reprConstant(constant: ConstantValue): string {
  switch (constant.type) {
    case "None":
    case "Ellipsis":
      return constant.type;
    case "bool":
      return constant.value ? "True" : "False";
    case "int":
      return String(constant.value);
    case "float":
      return reprFloat(constant.value).replace(/^-?\d+$/, "$&.0");
    case "complex":
      return `${reprFloat(constant.value)}j`;
    case "str":
      return reprString(constant.value);
    case "bytes":
      return `b${quote(constant.value.map((byte) => String.fromCharCode(byte)).join(""), /[^ -~]|['\\]/g)}`;
  }
}

export function reprString(value: string): string {
  return quote(value, /(?! )[\p{C}\p{Z}'\\]/gu);
}

function reprFloat(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e16)) return String(value);
  return value.toExponential().replace(/(e[+-])(\d)$/, "$10$2");
}

const SHORT_ESCAPES: Record<string, string | undefined> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function quote(value: string, special: RegExp): string {
  const mark = value.includes("'") && !value.includes('"') ? '"' : "'";
  const escaped = value.replace(special, (character) => {
    if (character === "'") return mark === "'" ? "\\'" : "'";
    const code = character.codePointAt(0)!;
    const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
    return SHORT_ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(width, "0")}`;
  });
  return mark + escaped + mark;
}
