import type { Branch, Member, Piece, Table } from "./graph.ts";
import type { Linker } from "./linker.ts";

function renderTable(linker: Linker, { members }: Table): string {
  const isPresent = (member: Member): boolean => linker.kept.has(member) || member.otherwise !== "";
  const present = members.filter(isPresent).map((member) => `    ${renderBranch(linker, member)}`);
  const literal = `{\n${present.join(",\n")}\n  }`;
  // Where no name is computed, nothing can ask for a dropped member, and their names need not be kept.
  if (present.length === members.length || !linker.holds(linker.graph.exports.partlyLinked)) return `(${literal})`;
  const dropped = members.filter((member) => !isPresent(member)).map((member) => member.name);
  return `${linker.graph.exports.partlyLinked}(${literal}, ${JSON.stringify(dropped.join(" "))})`;
}

function renderBranch(linker: Linker, branch: Branch): string {
  return linker.kept.has(branch) ? renderPiece(linker, branch) : branch.otherwise;
}

function renderPiece(linker: Linker, { code }: Piece): string {
  let text = "";
  for (const part of code) {
    if (typeof part === "string") text += part;
    else text += "members" in part ? renderTable(linker, part) : renderBranch(linker, part);
  }
  return text;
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
