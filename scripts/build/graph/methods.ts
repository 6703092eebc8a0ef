// A method of a JavaScript class is kept only if kept code names it.
import * as t from "@babel/types";

/** JavaScript and its hosts call these themselves. */
const PROTOCOLS =
  /^(constructor|next|return|throw|then|toString|valueOf|toJSON|handleEvent|size|has|keys|get|set|apply|construct|ownKeys|\w+Property(Descriptor)?|[gs]etPrototypeOf|isExtensible|preventExtensions|cls)$/;
/** Their objects are handed to JavaScript. */
const AT_THE_BORDER = /^runtime\/interop\//;

function classIn(statement: t.Statement): [name: string, t.Class] | undefined {
  if (t.isClassDeclaration(statement)) return [statement.id!.name, statement];
  const [first] = t.isVariableDeclaration(statement) ? statement.declarations : [];
  return t.isClass(first?.init) && t.isIdentifier(first.id) ? [first.id.name, first.init] : undefined;
}

/** The methods that may go, with their names. A class that extends one from elsewhere may be called from there. */
export function findOptionalMethods(statements: [t.Statement, file: string][]): Map<t.Node, string> {
  const classes = new Map(
    statements.flatMap(([statement, file]) => {
      const found = file.startsWith("runtime/") && !AT_THE_BORDER.test(file) ? classIn(statement) : undefined;
      return found ? [found] : [];
    }),
  );
  const isAllOurs = (node: t.Class | undefined): boolean =>
    node !== undefined &&
    (!node.superClass || (t.isIdentifier(node.superClass) && isAllOurs(classes.get(node.superClass.name))));
  const methods = new Map<t.Node, string>();
  for (const member of [...classes.values()].filter(isAllOurs).flatMap((node) => node.body.body)) {
    if (t.isClassMethod(member, { computed: false }) && t.isIdentifier(member.key) && !PROTOCOLS.test(member.key.name))
      if (/^[a-z][a-zA-Z\d]*$/.test(member.key.name)) methods.set(member, member.key.name);
  }
  return methods;
}
