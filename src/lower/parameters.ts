// How a compiled function receives its arguments. runtime/core/function.ts holds the other half.
import type * as t from "@babel/types";
import type { Scope } from "../analyze/scopes.ts";
import type { Arg, Arguments } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import * as js from "./js.ts";
import type { Expression, Identifier, Statement } from "./js.ts";
import { javaScriptName } from "./variables.ts";

const ARGUMENTS = js.id("arguments");
const COUNT = js.member(ARGUMENTS, "length");

function signatureText(args: Arguments, scope: Scope): string {
  const name = ({ arg }: Arg): string => scope.mangle(arg);
  const positional = [...args.posonlyargs, ...args.args];
  const parts = positional.map(
    (arg, index) => name(arg) + (index >= positional.length - args.defaults.length ? "?" : ""),
  );
  if (args.posonlyargs.length > 0) parts.splice(args.posonlyargs.length, 0, "/");
  if (args.vararg || args.kwonlyargs.length > 0) parts.push(`*${args.vararg ? name(args.vararg) : ""}`);
  parts.push(...args.kwonlyargs.map((arg, index) => name(arg) + (args.kw_defaults[index] ? "?" : "")));
  if (args.kwarg) parts.push(`**${name(args.kwarg)}`);
  return parts.join(", ");
}

export class Parameters {
  readonly signature: string;
  readonly positional: Identifier[];
  readonly required: number;
  readonly varargs: Identifier | undefined;
  /** The keyword-only parameters, then `**kwargs`. */
  readonly named: Identifier[];
  private readonly keywordOnly: string[];

  constructor(args: Arguments, scope: Scope) {
    const variable = ({ arg }: Arg): Identifier => javaScriptName(scope.mangle(arg));
    this.signature = signatureText(args, scope);
    this.positional = [...args.posonlyargs, ...args.args].map(variable);
    this.required = this.positional.length - args.defaults.length;
    this.varargs = args.vararg ? variable(args.vararg) : undefined;
    this.keywordOnly = args.kwonlyargs.map(({ arg }) => scope.mangle(arg));
    this.named = [...args.kwonlyargs, ...(args.kwarg ? [args.kwarg] : [])].map(variable);
  }

  get declared(): (Identifier | t.RestElement)[] {
    return this.varargs ? [...this.positional, js.rest(this.varargs)] : this.positional;
  }

  get all(): Identifier[] {
    return [...this.positional, ...(this.varargs ? [this.varargs] : []), ...this.named];
  }

  private wrongCount(): Expression[] {
    const { positional, required, varargs } = this;
    if (!varargs && required === positional.length) return [js.binary(COUNT, "!==", js.number(required))];
    const tooFew = required > 0 ? [js.binary(COUNT, "<", js.number(required))] : [];
    return varargs ? tooFew : [...tooFew, js.binary(COUNT, ">", js.number(positional.length))];
  }

  /**
   * def f(a, b=1, *, c)   ->   if (arguments.length < 1 || arguments.length > 2) return $rebind(f$, arguments);
   *                            if (b === undefined) b = $defaultOf(f$, 1);
   *                            var c = $keywordValue(f$, this, 0, "c");
   */
  prologue(context: Context, self: Identifier): Statement[] {
    const { positional, varargs, named } = this;
    const statements: Statement[] = [];
    const wrong = this.wrongCount();
    if (wrong.length > 0)
      statements.push(js.guard(js.or(...wrong), js.returning(js.call(context.helper("rebind"), [self, ARGUMENTS]))));
    for (let index = this.required; index < positional.length; index++) {
      const value = js.call(context.helper("defaultOf"), [self, js.number(positional.length - index)]);
      statements.push(
        js.guard(js.same(positional[index], js.UNDEFINED), js.statement(js.assign(positional[index], value))),
      );
    }
    if (varargs)
      statements.push(js.statement(js.assign(varargs, js.call(context.helper("varargsOf"), [varargs, js.THIS]))));
    if (named.length > 0) {
      const values = named.map((variable, index): [Identifier, Expression] => {
        const name = this.keywordOnly.at(index);
        const value =
          name === undefined
            ? js.call(context.helper("otherKeywords"), [js.THIS, js.number(index)])
            : js.call(context.helper("keywordValue"), [self, js.THIS, js.number(index), js.string(name)]);
        return [variable, value];
      });
      statements.push(js.declare("var", ...values));
    }
    return statements;
  }
}

/** A constructor of its own for the class of an `__init__`, so that V8 can inline the allocation and the call. */
export function constructorTemplate(context: Context, parameters: Parameters): Expression | undefined {
  if (parameters.positional.length === 0) return undefined;
  const [Instance, init, args, self] = ["$Instance", "$init", "$args", "$self"].map(js.id);
  const result = js.call(init, [self, js.spread(args)]);
  const body = [
    js.declare("const", [self, js.construct(Instance)]),
    js.returning(js.call(context.helper("initialised"), [self, result])),
  ];
  return js.arrow([Instance, init], js.func(undefined, [js.rest(args)], body));
}
