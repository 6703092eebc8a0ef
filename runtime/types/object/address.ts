import type { Value } from "../../core/index.ts";
import { identityOf } from "../hash.ts";

/** `id(value)` as reprs show it. */
export function addressOf(value: Value): string {
  return `0x${identityOf(value).toString(16)}`;
}
