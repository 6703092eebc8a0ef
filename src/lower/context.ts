// The state of lowering: of the file, of the JavaScript function being written, and of the place in it.
import type * as Runtime from "../../runtime/index.ts";
import { docstringOf } from "../analyze/docstrings.ts";
import type { Analysis } from "../analyze/index.ts";
import type { Scope } from "../analyze/scopes.ts";
import type { Span, Stmt } from "../parse/ast.ts";
import * as js from "./js.ts";
import type { Expression, Identifier, Statement } from "./js.ts";
import type { LocalCatch } from "./local-catch.ts";

export type Helper = keyof typeof Runtime;

export interface LowerOptions {
  filename: string;
  /** Anything but "module" keeps its globals in a dict. */
  mode: "module" | "exec" | "eval" | "single";
  /** As CPython's `-O`: 1 drops assertions, and 2 docstrings too. */
  optimize?: number;
  /** For code whose annotations nothing reads. Those that declare the fields of a class stay. */
  dropAnnotations?: boolean;
  /** With `dropAnnotations`: any class may become a dataclass, so each keeps its annotated names, but not their types. */
  keepFieldNames?: boolean;
  /** For code that seldom runs: fast paths are written out only inside loops. */
  compact?: boolean;
}

/** A function that calls only these needs no `catch` for its traceback. */
const NEVER_RAISE = new Set<Helper>([
  "tuple",
  "emptyTuple",
  "float",
  "asFloat",
  "rebox",
  "def",
  "identical",
  "isSmallInt",
  "slice",
  "findGlobal",
]);

export class FileState {
  readonly analysis: Analysis;
  readonly options: LowerOptions;
  readonly helpers = new Set<Helper>();
  readonly builtins = new Set<string>();
  /** The declarations at the top of the factory. */
  readonly constants: Statement[] = [];
  /** The globals that the code reads or writes as variables of the factory. */
  readonly globals = new Set<string>();
  /** The globals of which some read may fall back to the builtins. */
  readonly fallsBack = new Set<string>();
  /** For each class, the attributes that its functions assign on `self`. */
  readonly staticAttributes = new Map<Scope, Set<string>>();
  /** Whether the top level calls `asyncio.run`, which makes it a generator. */
  suspends = false;
  private readonly shared = new Map<string, Identifier>();
  private readonly counts = new Map<string, number>();

  constructor(analysis: Analysis, options: LowerOptions) {
    this.analysis = analysis;
    this.options = options;
  }

  /** A name that nothing else in the file has. `stem` holds a `$`, so no Python name can be the same. */
  unique(stem: string): Identifier {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return js.id(stem + count);
  }

  /** A value that is made once for each run of the file. Uses with the same `key` share it. */
  hoist(stem: string, make: () => Expression, key?: string): Identifier {
    const known = key === undefined ? undefined : this.shared.get(stem + key);
    if (known) return known;
    const value = make();
    const name = this.unique(stem);
    this.constants.push(js.declare("const", [name, value]));
    if (key !== undefined) this.shared.set(stem + key, name);
    return name;
  }
}

export const LINE = js.id("$line");

export class Frame {
  /** Its code object. Without one, it keeps no line and is left out of tracebacks. */
  readonly code: Identifier | undefined;
  statements: Statement[] = [];
  temporariesInUse = 0;
  temporaries = 0;
  /** Grows with each lowered operation that can raise. */
  risks = 0;
  /** The line that `$line` holds at this point, where that is known. */
  line = 0;
  /** For each enclosing loop, the label that `break` must name to skip its `else`. */
  readonly loops: (string | undefined)[] = [];
  /** In code that stands behind a fused loop, in case the builtin was replaced. */
  isFallback = false;
  /** The `try` that an exception raised here would reach first, if the code can jump to it. */
  catcher: LocalCatch | undefined;

  constructor(code: Identifier | undefined) {
    this.code = code;
  }
}

export class Context {
  readonly file: FileState;
  readonly frame: Frame;
  readonly scope: Scope;
  /** In an annotation, names are read through `$resolve`. */
  readonly resolving: boolean;
  /** The list that a class body's annotated assignments are added to. */
  annotations: Identifier | undefined;

  constructor(file: FileState, frame: Frame, scope: Scope, resolving = false) {
    this.file = file;
    this.frame = frame;
    this.scope = scope;
    this.resolving = resolving;
  }

  /** The same JavaScript function, in an inlined scope. */
  within(scope: Scope): Context {
    return new Context(this.file, this.frame, scope, this.resolving);
  }

  /** Whether the code can run many times, so that inline fast paths are worth their size. */
  get hot(): boolean {
    if (this.resolving || this.frame.isFallback) return false;
    if (this.frame.loops.length > 0 || this.scope.kind === "comprehension") return true;
    return this.scope.kind === "function" && !this.file.options.compact;
  }

  /** The module object or the dict that holds the globals. */
  get globals(): Identifier {
    return js.id(this.file.options.mode === "module" ? "$module" : "$globals");
  }

  docstring(body: readonly Stmt[]): string | undefined {
    return this.file.options.optimize === 2 ? undefined : docstringOf(body);
  }

  helper(name: Helper): Identifier {
    this.file.helpers.add(name);
    return js.id(`$${name}`);
  }

  runtime(name: Helper, ...args: js.Argument[]): Expression {
    if (!NEVER_RAISE.has(name)) this.frame.risks++;
    return js.call(this.helper(name), args);
  }

  /** The standard builtin of this name, whatever the name is bound to now. */
  builtin(name: string): Identifier {
    this.file.builtins.add(name);
    return this.file.hoist(`$${name}_`, () => js.member(js.id("$builtins"), name), "");
  }

  emit(statement: Statement): void {
    this.frame.statements.push(statement);
  }

  emitAll(statements: readonly Statement[]): void {
    for (const statement of statements) this.emit(statement);
  }

  /** Evaluates an expression for its effect. */
  run(expression: Expression): void {
    if (expression.type === "SequenceExpression") for (const part of expression.expressions) this.run(part);
    else if (!js.isLiteral(expression) && expression.type !== "Identifier") this.emit(js.statement(expression));
  }

  /** Runs `lower`, and gives the statements that it emitted in place of emitting them. */
  capture<Result>(lower: () => Result): [Statement[], Result] {
    const outer = this.frame.statements;
    const statements = (this.frame.statements = []);
    const result = this.releasing(lower);
    this.frame.statements = outer;
    return [statements, result];
  }

  block(lower: () => void): Statement[] {
    return this.capture(lower)[0];
  }

  /** A variable for use inside one expression. It is free again when the enclosing `releasing` ends. */
  temporary(): Identifier {
    const number = ++this.frame.temporariesInUse;
    this.frame.temporaries = Math.max(this.frame.temporaries, number);
    return js.id(`$${number}`);
  }

  releasing<Result>(lower: () => Result): Result {
    const inUse = this.frame.temporariesInUse;
    const result = lower();
    this.frame.temporariesInUse = inUse;
    return result;
  }

  /** Evaluates a value now, into a variable that lasts across statements. */
  keep(value: Expression, stem = "$v"): Expression {
    if (js.isLiteral(value)) return value;
    const name = this.file.unique(stem);
    this.emit(js.declare("const", [name, value]));
    return name;
  }

  variable(value?: Expression, stem = "$v"): Identifier {
    const name = this.file.unique(stem);
    this.emit(js.declare("let", [name, value]));
    return name;
  }

  /** `$line = line`, in a list that is empty where no line is kept. */
  setLine(line: number): Expression[] {
    this.frame.line = line;
    return this.frame.code ? [js.assign(LINE, js.number(line))] : [];
  }

  /** Lowers one step of a statement, after its line number if the step can raise. */
  step<Result>(where: Pick<Span, "line">, lower: () => Result): Result {
    const { risks } = this.frame;
    const mark = this.setLine(where.line);
    const [statements, result] = this.capture(lower);
    if (this.frame.risks > risks) this.emitAll(mark.map(js.statement));
    this.emitAll(statements);
    return result;
  }

  /** The caught value as a Python exception, with this frame in its traceback. */
  traced(thrown: Expression): Expression {
    const { code } = this.frame;
    return code ? this.runtime("traced", thrown, code, LINE) : this.runtime("toException", thrown);
  }
}
