// What `deepcopy` has copied so far. Ids are costly to hand out, so it is a dict of them only once Python code sees it.
import { callMethod, setitem, type Value } from "../../core/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { identityOf } from "../../types/identity.ts";

export class Memo {
  declare private copies: Map<Value, Value> | undefined;
  declare private mapping: Value;
  declare private originals: Value | undefined;

  constructor(mapping: Value) {
    this.copies = mapping === null ? new Map() : undefined;
    this.mapping = mapping;
    this.originals = mapping === null ? [] : undefined;
  }

  private recall(id: number): Value | undefined {
    const { mapping } = this;
    if (mapping?.constructor === PyDict) return (mapping as PyDict).get(id);
    const absent: Value[] = [];
    const known = callMethod(mapping, "get", id, absent);
    return known === absent ? undefined : known;
  }

  get(source: Value): Value | undefined {
    return this.copies === undefined ? this.recall(identityOf(source)) : this.copies.get(source);
  }

  set(source: Value, result: Value): void {
    if (this.copies === undefined) setitem(this.mapping, identityOf(source), result);
    else this.copies.set(source, result);
  }

  /** Gives the result, and remembers it unless it is the original. */
  kept(source: Value, result: Value): Value {
    if (result !== source) this.set(source, result);
    return result;
  }

  /** CPython keeps the finished originals under the memo's own id, and code that reads the memo expects them. */
  settle(source: Value): void {
    if (this.originals === undefined) {
      this.originals = this.recall(identityOf(this.mapping)) ?? [];
      this.set(this.mapping, this.originals);
    }
    if (Array.isArray(this.originals)) this.originals.push(source);
  }

  /** The mapping to pass to a `__deepcopy__`. */
  expose(): Value {
    const { copies } = this;
    if (copies === undefined) return this.mapping;
    this.copies = undefined;
    this.mapping = new PyDict();
    for (const [source, result] of copies) this.set(source, result);
    if ((this.originals as Value[]).length > 0) this.set(this.mapping, this.originals!);
    else this.originals = undefined;
    return this.mapping;
  }
}
