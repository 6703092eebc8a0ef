import type { Piece, Table } from "./graph.ts";
import type { Linker } from "./linker.ts";

function renderTable(linker: Linker, { members }: Table): string {
  const kept = members.filter((member) => linker.kept.has(member));
  const literal = `{\n${kept.map((member) => `    ${renderPiece(linker, member)}`).join(",\n")}\n  }`;
  if (kept.length === members.length) return `(${literal})`;
  const dropped = members.filter((member) => !linker.kept.has(member)).map((member) => member.name);
  return `${linker.graph.exports.partlyLinked}(${literal}, ${JSON.stringify(dropped.join(" "))})`;
}

function renderPiece(linker: Linker, piece: Piece): string {
  return piece.code.map((part) => (typeof part === "string" ? part : renderTable(linker, part))).join("");
}

/** The kept runtime as one ES module, which exports what the program uses under the graph's names. */
export function renderRuntime(linker: Linker): string {
  const imports = new Map<string, string[]>();
  const statements: string[] = [];
  let file = "";
  for (const unit of linker.graph.units) {
    if (!linker.kept.has(unit)) continue;
    const code = renderPiece(linker, unit);
    if (unit.importedFrom !== undefined) {
      imports.set(unit.importedFrom, [...(imports.get(unit.importedFrom) ?? []), code]);
      continue;
    }
    if (unit.file !== file) statements.push(`\n// ${(file = unit.file)}`);
    statements.push(code);
  }
  const header = [...imports].map(([from, specifiers]) => `import { ${specifiers.join(", ")} } from "${from}";`);
  const exported = [...linker.exports].map((name) => `${linker.graph.exports[name]} as ${name}`);
  return [...header, ...statements, `\nexport { ${exported.join(", ")} };\n`].join("\n");
}
