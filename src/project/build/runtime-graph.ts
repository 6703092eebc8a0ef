import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { RuntimeGraph } from "../../link/graph.ts";
import { distFolder } from "../installation.ts";

let graph: RuntimeGraph | undefined;

export const runtimeGraph = (): RuntimeGraph =>
  (graph ??= JSON.parse(readFileSync(join(distFolder, "graph.json"), "utf8")) as RuntimeGraph);
