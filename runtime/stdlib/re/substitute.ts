// `sub` and `subn`.
import { callable, isCallable, strValue, toSize, tuple, typeError, typeName, type Value } from "../../core/index.ts";
import { bufferText, isBuffer } from "../../types/bytes/bytes.ts";
import { LONG_TEXT, TextBuilder } from "../../types/str/builder.ts";
import { type Found, SEARCH } from "./engine.ts";
import { Match } from "./match.ts";
import type { Pattern } from "./pattern.ts";
import { Subject } from "./subject.ts";
import { expandTemplate, hostTemplate, parseTemplate, type Template } from "./template.ts";

export interface Replacement {
  template: Template;
  forHost: string | undefined;
}

/** The text of a piece of the result. CPython finds a piece of the wrong type when it joins them, and says so. */
export function checkPiece(piece: Value, subject: Subject, position: number): string {
  const text = subject.isBytes ? (isBuffer(piece) ? bufferText(piece) : undefined) : strValue(piece);
  if (text !== undefined) return text;
  const expected = subject.isBytes ? "a bytes-like object" : "str instance";
  throw typeError(`sequence item ${position}: expected ${expected}, ${typeName(piece)} found`);
}

function replacementFor(pattern: Pattern, repl: Value): Replacement {
  const source = strValue(repl) ?? (isBuffer(repl) ? bufferText(repl) : undefined);
  if (source === undefined) throw typeError(`decoding to str: need a bytes-like object, ${typeName(repl)} found`);
  const cache = (pattern.replacements ??= new Map<string, Replacement>());
  let replacement = cache.get(source);
  if (replacement === undefined) {
    const template = source.includes("\\") ? parseTemplate(repl, pattern.engine) : [source];
    if (cache.size >= 64) cache.clear();
    cache.set(source, (replacement = { template, forHost: hostTemplate(template) }));
  }
  return replacement;
}

/** Gives the new text of a match, or None for none. */
function replacerFor(pattern: Pattern, subject: Subject, repl: Value): (found: Found) => Value {
  if (isCallable(repl)) {
    const replace = callable(repl);
    return (found) => replace(new Match(pattern, subject, found));
  }
  const { template } = replacementFor(pattern, repl);
  return isBuffer(repl) === subject.isBytes ? (found) => subject.wrap(expandTemplate(template, found)) : () => repl;
}

function replaceMatches(pattern: Pattern, subject: Subject, repl: Value, limit: number): [Value, number] {
  const { engine } = pattern;
  const { text, wide } = subject;
  const replace = replacerFor(pattern, subject, repl);
  let result = "";
  let copied = 0;
  let pieces = 0;
  let count = 0;
  let found = limit < 0 ? null : engine.find(text, wide, 0, SEARCH);
  while (found !== null) {
    if (found.index > copied) pieces++;
    result += text.slice(copied, found.index);
    const piece = replace(found);
    if (piece !== null) {
      result += typeof piece === "string" && !subject.isBytes ? piece : checkPiece(piece, subject, pieces);
      pieces++;
    }
    copied = found.index + found[0].length;
    found = ++count === limit ? null : engine.findNext(text, wide, found, SEARCH);
  }
  return [subject.wrap(result + text.slice(copied)), count];
}

/** For an expression that is never empty. */
function replaceInLongText(text: string, expression: RegExp, template: Template): string {
  const builder = new TextBuilder();
  let done = (expression.lastIndex = 0);
  for (let found; (found = expression.exec(text)) !== null; done = expression.lastIndex) {
    builder.addPart(text, done, found.index);
    for (const part of template) builder.add(typeof part === "string" ? part : (found[part] ?? ""));
  }
  return builder.flush() + text.slice(done);
}

export function subn(pattern: Pattern, repl: Value, string: Value, count: Value = 0): Value {
  return tuple(replaceMatches(pattern, new Subject(string, pattern.isBytes), repl, toSize(count)));
}

export function sub(pattern: Pattern, repl: Value, string: Value, count: Value = 0): Value {
  const subject = new Subject(string, pattern.isBytes);
  if (count === 0 && (subject.isBytes ? isBuffer(repl) && !isCallable(repl) : typeof repl === "string")) {
    const { template, forHost } = replacementFor(pattern, repl);
    try {
      const expression = pattern.engine.bulkExpression(subject.wide);
      if (expression && subject.text.length > LONG_TEXT && !subject.wide)
        return subject.wrap(replaceInLongText(subject.text, expression, template));
      if (expression && forHost !== undefined) return subject.wrap(subject.text.replace(expression, forHost));
    } catch {
      pattern.engine.abandonHost();
    }
  }
  return replaceMatches(pattern, subject, repl, toSize(count))[0];
}
