import { launch } from "./launch.mjs";

await launch("scripts/build/main.ts");
