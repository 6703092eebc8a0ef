/** Faults that later phases find: in lowering, and in following imports. */
export const projectMessages = {
  unsupported: (what: string) => `py2js does not support ${what}`,
  "unresolved-import": { text: (name: string) => `No module named '${name}'`, exception: "ImportWarning" },
};
