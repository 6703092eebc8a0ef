#!/usr/bin/env node
// `sys.executable`: takes the arguments of `python`, for programs that start another interpreter.
require("../dist/cli.cjs").main(["run", ...process.argv.slice(2)]);
