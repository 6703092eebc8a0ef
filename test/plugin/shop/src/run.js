import { report } from "./main.js";

void report().then(console.log);
