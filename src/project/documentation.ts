import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Documentation } from "../../runtime/modules/run-exports.ts";
import { distFolder } from "./installation.ts";

export const SHARDS = 64;

const shards: Record<string, Documentation | undefined>[] = [];

export function shardOf(title: string): number {
  return Buffer.from(title).reduce((sum, byte) => sum + byte, 0) % SHARDS;
}

/** Reads the files that scripts/build/documentation.ts writes. */
export function findDocumentation(title: string): Documentation | undefined {
  const shard = shardOf(title);
  shards[shard] ??= JSON.parse(readFileSync(join(distFolder, "documentation", `${shard}.json`), "utf8"));
  return Object.hasOwn(shards[shard], title) ? shards[shard][title] : undefined;
}
