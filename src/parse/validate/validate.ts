// What CPython's compiler refuses in a program that fits the grammar, apart from the faults of names.
import type { Reporter } from "../../diagnostics/index.ts";
import type { Arguments, Expr, Keyword, Module, Node, NodeOf, TypeParam } from "../ast.ts";
import { forEachChild, forEachChildOfChain } from "../walk.ts";
import { type Block, Frame, type ValidationOptions } from "./frame.ts";
import { futureImports } from "./future.ts";
import { checkPatterns } from "./patterns.ts";
import { warnOfSlips } from "./warnings.ts";

const COMPREHENSION_LABELS = {
  ListComp: "list comprehension",
  SetComp: "set comprehension",
  DictComp: "dict comprehension",
  GeneratorExp: "generator expression",
};

export function validate(tree: Module, reporter: Reporter, options: ValidationOptions): void {
  new Validator(tree, reporter, options).visit(tree);
}

class Validator {
  private readonly reporter: Reporter;
  private readonly futures: Set<Node>;
  private frame: Frame;

  constructor(tree: Module, reporter: Reporter, options: ValidationOptions) {
    this.reporter = reporter;
    this.futures = futureImports(tree, reporter);
    this.frame = new Frame("module", null, "", reporter, options);
  }

  readonly visit = (node: Node): void => {
    const { frame, reporter, visit } = this;
    switch (node.kind) {
      case "Constant":
        return;
      case "Name":
        if (node.ctx !== "Load") this.binds(node, node.id, node.ctx === "Del");
        return;
      case "Attribute":
        if (node.ctx === "Store") this.binds(node, node.attr);
        break;
      case "Call":
        warnOfSlips(node, reporter);
        visit(node.func);
        return this.callArguments(node.args, node.keywords);
      case "Compare":
      case "Subscript":
      case "Assert":
        warnOfSlips(node, reporter);
        break;
      case "List":
      case "Tuple":
      case "Set":
        if (node.kind !== "Set" && node.ctx === "Store") this.starredTargets(node);
        return node.elts.forEach(this.visitElement);
      case "Starred":
        throw reporter.error(node, node.ctx === "Store" ? "lone-starred-target" : "lone-starred-value");
      case "NamedExpr":
        frame.refuseIfLazy(node, "named expression");
        break;
      case "Yield":
      case "YieldFrom":
        frame.checkYield(node);
        break;
      case "Await":
        frame.checkAwait(node);
        break;
      case "Return":
      case "Break":
      case "Continue":
        frame.checkJump(node);
        break;
      case "Defer":
        if (!frame.isFunction) throw reporter.error(node, "defer-outside-function");
        if (node.awaited) frame.checkAsync(node, "defer await");
        break;
      case "FunctionDef":
      case "AsyncFunctionDef":
      case "Lambda":
        return this.function(node);
      case "ClassDef":
        this.binds(node, node.name);
        node.decorator_list.forEach(visit);
        this.typeParameters(node.type_params);
        if (node.type_params.length === 0) this.callArguments(node.bases, node.keywords);
        else
          this.inFrame(node, "lazy", "the definition of a generic", () =>
            this.callArguments(node.bases, node.keywords),
          );
        return this.inFrame(node, "class", "", () => node.body.forEach(visit));
      case "TypeAlias":
        visit(node.name);
        this.typeParameters(node.type_params);
        return this.lazy(node.value, "a type alias");
      case "AnnAssign":
        visit(node.target);
        this.lazy(node.annotation, "an annotation");
        return node.value ? visit(node.value) : undefined;
      case "ListComp":
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        return this.comprehension(node);
      case "For":
      case "AsyncFor":
      case "While":
        if (node.kind === "AsyncFor") frame.checkAsync(node, "async for");
        (node.kind === "While" ? [node.test] : [node.iter, node.target]).forEach(visit);
        frame.within(["loop"], node, () => node.body.forEach(visit));
        return node.orelse.forEach(visit);
      case "With":
      case "AsyncWith":
        if (node.kind === "AsyncWith") frame.checkAsync(node, "async with");
        return frame.within(
          node.items.slice(0, 100).map(() => "other"),
          node,
          () => forEachChild(node, visit),
        );
      case "Try":
      case "TryStar":
        return this.try(node);
      case "Match":
        checkPatterns(node, reporter);
        break;
      case "ImportFrom":
        if (node.module === "__future__" && node.level === 0 && !this.futures.has(node))
          throw reporter.error(node, "future-late");
        break;
      case "alias":
        return this.binds(node, node.asname ?? node.name.split(".")[0]);
    }
    forEachChildOfChain(node, visit);
  };

  private readonly visitElement = (node: Expr): void => this.visit(node.kind === "Starred" ? node.value : node);

  private binds(node: Node, name: string | null, deletes = false): void {
    if (name === "__debug__") throw this.reporter.error(node, deletes ? "cannot-delete" : "cannot-assign", name);
  }

  private inFrame(node: Node, kind: Frame["kind"], label: string, check: () => void): void {
    const frame = (this.frame = this.frame.child(kind, label));
    check();
    this.frame = frame.parent!;
    frame.finish(node);
  }

  private lazy(node: Expr | null, label: string): void {
    if (node) this.inFrame(node, "lazy", label, () => this.visitElement(node));
  }

  private callArguments(args: Expr[], keywords: Keyword[]): void {
    args.forEach(this.visitElement);
    const seen = keywords.length > 1 ? new Set<string | null>() : null;
    for (const keyword of keywords) {
      this.binds(keyword, keyword.arg);
      if (keyword.arg !== null && seen?.has(keyword.arg))
        throw this.reporter.error(keyword, "repeated-keyword", keyword.arg);
      seen?.add(keyword.arg);
      this.visit(keyword.value);
    }
  }

  private starredTargets(node: NodeOf<"List" | "Tuple">): void {
    const isStarred = (element: Expr) => element.kind === "Starred";
    const star = node.elts.findIndex(isStarred);
    if (star >= 256) throw this.reporter.error(node, "too-many-before-star");
    if (star !== node.elts.findLastIndex(isStarred)) throw this.reporter.error(node, "multiple-starred-targets");
  }

  private function(node: NodeOf<"FunctionDef" | "AsyncFunctionDef" | "Lambda">): void {
    for (const value of [...node.args.defaults, ...node.args.kw_defaults]) if (value) this.visit(value);
    this.parameters(node.args);
    if (node.kind === "Lambda") return this.inFrame(node, "lambda", "", () => this.visit(node.body));
    this.binds(node, node.name);
    node.decorator_list.forEach(this.visit);
    this.typeParameters(node.type_params);
    this.lazy(node.returns, "an annotation");
    this.inFrame(node, node.kind === "FunctionDef" ? "def" : "async def", "", () => node.body.forEach(this.visit));
  }

  private parameters({ posonlyargs, args, vararg, kwonlyargs, kwarg }: Arguments): void {
    for (const parameter of [...posonlyargs, ...args, vararg, ...kwonlyargs, kwarg]) {
      if (!parameter) continue;
      this.binds(parameter, parameter.arg);
      this.lazy(parameter.annotation, "an annotation");
    }
  }

  private typeParameters(parameters: TypeParam[]): void {
    parameters.forEach((parameter, i) => {
      this.binds(parameter, parameter.name);
      if (parameter.kind === "TypeVar")
        this.lazy(parameter.bound, `a TypeVar ${parameter.bound?.kind === "Tuple" ? "constraint" : "bound"}`);
      this.lazy(parameter.default_value, `a ${parameter.kind} default`);
      if (!parameter.default_value && parameters[i - 1]?.default_value)
        throw this.reporter.error(parameter, "type-default-missing", parameter.name);
    });
  }

  private comprehension(node: NodeOf<keyof typeof COMPREHENSION_LABELS>): void {
    const { visit } = this;
    visit(node.generators[0].iter);
    this.inFrame(
      node,
      node.kind === "GeneratorExp" ? "generator" : "comprehension",
      COMPREHENSION_LABELS[node.kind],
      () => {
        node.generators.forEach((clause, i) => {
          if (clause.is_async) this.frame.checkAsync(clause, "async for");
          [...(i > 0 ? [clause.iter] : []), clause.target, ...clause.ifs].forEach(visit);
        });
        (node.kind === "DictComp" ? [node.key, node.value] : [node.elt]).forEach(visit);
      },
    );
  }

  private try(node: NodeOf<"Try" | "TryStar">): void {
    const { frame, visit } = this;
    const guarded: Block[] = node.finalbody.length > 0 ? ["other"] : [];
    frame.within(node.handlers.length > 0 ? [...guarded, "other"] : guarded, node, () => node.body.forEach(visit));
    for (const handler of node.handlers) {
      if (!handler.type && handler !== node.handlers.at(-1)) throw this.reporter.error(handler, "default-handler-last");
      this.binds(handler, handler.name);
      frame.within([...guarded, node.kind === "Try" ? "other" : "except*", "other"], handler, () => visit(handler));
    }
    frame.within(guarded, node, () => node.orelse.forEach(visit));
    frame.within(["finally"], node, () => node.finalbody.forEach(visit));
  }
}
