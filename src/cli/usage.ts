export const USAGE = `py2js compiles Python 3.14 to JavaScript.

Usage:
  py2js                                  Start a REPL
  py2js run [OPTION]... FILE [ARG]...    Run a program, as python does
  py2js run [OPTION]... -m MODULE [ARG]...
  py2js run [OPTION]... -c CODE [ARG]...
  py2js run [OPTION]... - [ARG]...       Read the program from standard input
  py2js build ENTRY... -o DIR            Write ES modules
  py2js build ENTRY --bundle -o FILE     Write one self-contained file
  py2js check FILE... [--json]           Report errors and warnings

For every command:
  --path DIR        Look for modules in DIR too (repeatable)
  --strict          Plain CPython 3.14, with no extensions
  -h, --help        Show this text
  -V, --version     Show the version

For run:
  --stack-size MB   Run on a stack of this size, for deep recursion
  --inspect[=PORT]  Wait for a JavaScript debugger on 127.0.0.1 (port 9229), for breakpoint()
  --profile         Report where the time went, by Python function and line

For build:
  -o, --output PATH
  --bundle          One file in place of a folder
  --minify
  --target TARGET   node (the default) or browser
  --include MODULE  Add a module that is imported under a computed name (repeatable).
                    "--include builtins" keeps every builtin method
  --[no-]exports    Whether JavaScript can import the entry's public names
  --watch           Build again when a source changes
  --analyze         Show what each part of the output costs
`;

/** The command line is wrong: exit status 2. */
export class UsageError extends Error {}
