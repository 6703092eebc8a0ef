// What StringIO and BytesIO share in pickling.
import {
  instanceDict,
  intValue,
  isTuple,
  ownNames,
  toSize,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyDict, updateDict } from "../../types/dict/dict.ts";

export function copyOfAttributes(self: Value): Value {
  if (ownNames(self).length === 0) return null;
  const copy = new PyDict();
  updateDict(copy, instanceDict(self));
  return copy;
}

export function stateItems(self: Value, state: Value, size: number): Value[] {
  if (isTuple(state) && state.length >= size) return state;
  throw typeError(`${typeName(self)}.__setstate__ argument should be ${size}-tuple, got ${typeName(state)}`);
}

const ORDINALS = ["first", "second", "third", "fourth"];

/** Restores the attributes, which follow the position in the state, and gives the position. */
export function restoreState(self: Value, items: Value[], at: number): number {
  const [position, attributes] = items.slice(at);
  if (intValue(position) === undefined)
    throw typeError(`${ORDINALS[at]} item of state must be an integer, not ${typeName(position)}`);
  if (toSize(position) < 0) throw valueError("position value cannot be negative");
  if (attributes instanceof PyDict) updateDict(instanceDict(self), attributes);
  else if (attributes !== null)
    throw typeError(`${ORDINALS[at + 1]} item of state should be a dict, got a ${typeName(attributes)}`);
  return toSize(position);
}
