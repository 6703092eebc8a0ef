// Where `yield`, `await`, `return`, `break` and their kin may stand.
import type { Reporter } from "../../diagnostics/index.ts";
import type { Node, NodeOf } from "../ast.ts";

export interface ValidationOptions {
  strict?: boolean;
  topLevelAwait?: boolean;
}

/** A `finally` is the clause itself, and `other` is any further construct that CPython counts towards its limit. */
export type Block = "loop" | "finally" | "except*" | "other";

const MAX_BLOCKS = 21;

/** The code that a node is part of. An annotation, a type alias or a list of type parameters is `lazy`. */
export class Frame {
  readonly kind: "module" | "class" | "def" | "async def" | "lambda" | "comprehension" | "generator" | "lazy";
  readonly parent: Frame | null;
  /** What messages call a comprehension or a lazy frame. */
  readonly label: string;
  private readonly reporter: Reporter;
  private readonly options: ValidationOptions;
  private readonly blocks: Block[] = [];
  private yields = false;
  private awaits = false;
  private valuedReturn: Node | null = null;

  constructor(
    kind: Frame["kind"],
    parent: Frame | null,
    label: string,
    reporter: Reporter,
    options: ValidationOptions,
  ) {
    this.kind = kind;
    this.parent = parent;
    this.label = label;
    this.reporter = reporter;
    this.options = options;
  }

  child(kind: Frame["kind"], label = ""): Frame {
    return new Frame(kind, this, label, this.reporter, this.options);
  }

  within(blocks: Block[], node: Node, check: () => void): void {
    if (this.blocks.push(...blocks) > MAX_BLOCKS) throw this.reporter.error(node, "too-many-blocks");
    check();
    this.blocks.length -= blocks.length;
  }

  /** Checks what can only be known once the whole of `node`, which made this frame, has been seen. */
  finish(node: Node): void {
    if (this.kind === "async def" && this.yields && this.valuedReturn)
      throw this.reporter.error(this.valuedReturn, "return-in-async-generator");
    if (this.kind === "comprehension" && this.awaits && !this.parent!.takeAwait(node))
      throw this.reporter.error(node, "async-comprehension-outside");
  }

  refuseIfLazy(node: Node, what: string): void {
    if (this.kind === "lazy") throw this.reporter.error(node, "not-allowed-within", what, this.label);
  }

  checkYield(node: NodeOf<"Yield" | "YieldFrom">): void {
    this.refuseIfLazy(node, "yield expression");
    if (this.kind === "comprehension" || this.kind === "generator")
      throw this.reporter.error(node, "yield-in-comprehension", this.label);
    if (this.kind === "module" || this.kind === "class")
      throw this.reporter.error(node, "outside-function", node.kind === "Yield" ? "yield" : "yield from");
    if (node.kind === "YieldFrom" && this.kind === "async def") throw this.reporter.error(node, "yield-from-in-async");
    this.yields = true;
  }

  checkAwait(node: Node): void {
    this.refuseIfLazy(node, "await expression");
    if (this.takeAwait(node)) return;
    throw this.reporter.error(node, this.kind === "def" ? "outside-async" : "outside-function", "await");
  }

  checkAsync(node: Node, keyword: string): void {
    if (!this.takeAwait(node)) throw this.reporter.error(node, "outside-async", keyword);
  }

  private takeAwait(node: Node): boolean {
    if (this.kind === "lambda" && this.options.strict) {
      throw this.reporter.error(node, node.kind === "Await" ? "await-in-lambda" : "async-comprehension-outside");
    }
    this.awaits = true;
    return this.kind === "module"
      ? this.options.topLevelAwait === true
      : this.kind !== "class" && this.kind !== "def" && this.kind !== "lazy";
  }

  get isFunction(): boolean {
    return this.kind === "def" || this.kind === "async def";
  }

  checkJump(node: NodeOf<"Return" | "Break" | "Continue">): void {
    const isReturn = node.kind === "Return";
    if (this.blocks.findLast((block) => block === "loop" || block === "finally") === "finally") {
      this.reporter.warn(node, "jump-from-finally", node.kind.toLowerCase());
    }
    if (isReturn && !this.isFunction) throw this.reporter.error(node, "outside-function", "return");
    if (isReturn && node.value) this.valuedReturn ??= node;
    const loop = isReturn ? -1 : this.blocks.lastIndexOf("loop");
    if (this.blocks.lastIndexOf("except*") > loop) throw this.reporter.error(node, "jump-from-except-star");
    if (!isReturn && loop < 0)
      throw this.reporter.error(node, node.kind === "Break" ? "break-outside-loop" : "continue-outside-loop");
  }
}
