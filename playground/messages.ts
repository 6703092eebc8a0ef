/** The name of the program, in tracebacks and in the generated code. */
export const FILENAME = "main.py";

/** What the worker tells the page. */
export type Report = { kind: "output"; text: string; isError: boolean } | { kind: "started" } | { kind: "ended" };
