#!/usr/bin/env node
// CommonJS, because Node's ES module loader would add a quarter to the start-up time.
require("../dist/cli.cjs").main(process.argv.slice(2));
