// Every message of the compiler, by its code. Where CPython has a message for the same fault, the wording is CPython's.
import { grammarMessages } from "./messages/grammar.ts";
import { lexicalMessages } from "./messages/lexical.ts";
import { projectMessages } from "./messages/project.ts";
import { semanticMessages } from "./messages/semantic.ts";

type Text = string | ((...args: never[]) => string);

/** Without an `exception`, an error is a `SyntaxError` and a warning a `SyntaxWarning`. */
export type Entry = Text | { text: Text; hint?: string; exception?: string };

export const catalogue = {
  ...lexicalMessages,
  ...grammarMessages,
  ...semanticMessages,
  ...projectMessages,
} satisfies Record<string, Entry>;

export type Code = keyof typeof catalogue;

type ArgumentsOf<T> = T extends { text: infer Inner }
  ? ArgumentsOf<Inner>
  : T extends (...args: infer A) => string
    ? A
    : [];
export type MessageArguments<C extends Code> = ArgumentsOf<(typeof catalogue)[C]>;
