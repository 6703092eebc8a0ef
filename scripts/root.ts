import { fileURLToPath } from "node:url";

/** The project's root. Scripts run from dist/scripts (see launch.mjs). */
export const root = fileURLToPath(new URL("../..", import.meta.url));
