export { closeDropped, dropCoroutine, ownGenerator, watchGenerator } from "./generators.ts";
export { enableDel } from "./instances.ts";
export { afterRelease, beforeRelease } from "./releases.ts";
