/** Faults in a program that fits the grammar: of scopes, of where a statement stands, and of patterns. */
export const semanticMessages = {
  "duplicate-parameter": (name: string) => `duplicate argument '${name}' in function definition`,
  "duplicate-type-parameter": (name: string) => `duplicate type parameter '${name}'`,
  "declared-parameter": (name: string, keyword: string) => `name '${name}' is parameter and ${keyword}`,
  "declared-after-use": (name: string, keyword: string) => `name '${name}' is used prior to ${keyword} declaration`,
  "declared-after-assignment": (name: string, keyword: string) =>
    `name '${name}' is assigned to before ${keyword} declaration`,
  "declared-annotated": (name: string, keyword: string) => `annotated name '${name}' can't be ${keyword}`,
  "nonlocal-and-global": (name: string) => `name '${name}' is nonlocal and global`,
  "nonlocal-in-module": "nonlocal declaration not allowed at module level",
  "nonlocal-unbound": (name: string) => `no binding for nonlocal '${name}' found`,
  "nonlocal-type-parameter": (name: string) => `nonlocal binding not allowed for type parameter '${name}'`,
  "star-import-in-function": "import * only allowed at module level",
  "not-allowed-within": (what: string, where: string) => `${what} cannot be used within ${where}`,
  "yield-in-comprehension": (what: string) => `'yield' inside ${what}`,
  "walrus-in-iterable": "assignment expression cannot be used in a comprehension iterable expression",
  "walrus-in-comprehension": (where: string) => `assignment expression within a comprehension cannot be used ${where}`,
  "walrus-rebinds-iteration": (name: string) =>
    `assignment expression cannot rebind comprehension iteration variable '${name}'`,
  "iteration-rebinds-walrus": (name: string) =>
    `comprehension inner loop cannot rebind assignment expression target '${name}'`,

  "outside-function": (keyword: string) => `'${keyword}' outside function`,
  "outside-async": (keyword: string) => `'${keyword}' outside async function`,
  "async-comprehension-outside": "asynchronous comprehension outside of an asynchronous function",
  "yield-from-in-async": "'yield from' inside async function",
  "return-in-async-generator": "'return' with value in async generator",
  "break-outside-loop": "'break' outside loop",
  "continue-outside-loop": "'continue' not properly in loop",
  "jump-from-except-star": "'break', 'continue' and 'return' cannot appear in an except* block",
  "jump-from-finally": (keyword: string) => `'${keyword}' in a 'finally' block`,
  "default-handler-last": "default 'except:' must be last",
  "too-many-blocks": "too many statically nested blocks",

  "repeated-keyword": (name: string) => `keyword argument repeated: ${name}`,
  "lone-starred-value": "can't use starred expression here",
  "lone-starred-target": "starred assignment target must be in a list or tuple",
  "multiple-starred-targets": "multiple starred expressions in assignment",
  "too-many-before-star": "too many expressions in star-unpacking assignment",
  "type-default-missing": (name: string) => `non-default type parameter '${name}' follows default type parameter`,

  "future-late": "from __future__ imports must occur at the beginning of the file",
  "future-unknown": (name: string) => `future feature ${name} is not defined`,
  "future-braces": "not a chance",

  "capture-hides-patterns": (name: string) => `name capture '${name}' makes remaining patterns unreachable`,
  "wildcard-hides-patterns": "wildcard makes remaining patterns unreachable",
  "repeated-capture": (name: string) => `multiple assignments to name '${name}' in pattern`,
  "uneven-alternatives": "alternative patterns bind different names",
  "multiple-starred-patterns": "multiple starred names in sequence pattern",
  "repeated-pattern-key": (key: string) => `mapping pattern checks duplicate key (${key})`,
  "repeated-pattern-attribute": (name: string) => `attribute name repeated in class pattern: ${name}`,
  "pattern-value": "patterns may only match literals and attribute lookups",
  "pattern-key": "mapping pattern keys may only match literals and attribute lookups",

  "is-literal": (operator: string, type: string, meant: string) =>
    `"${operator}" with '${type}' literal. Did you mean "${meant}"?`,
  "assert-tuple": "assertion is always true, perhaps remove parentheses?",
  "literal-not-callable": (type: string) => `'${type}' object is not callable; perhaps you missed a comma?`,
  "literal-not-subscriptable": (type: string) => `'${type}' object is not subscriptable; perhaps you missed a comma?`,
  "literal-index": (type: string, index: string) =>
    `${type} indices must be integers or slices, not ${index}; perhaps you missed a comma?`,

  "extension-off": (extension: string) => `${extension} is a py2js extension, which strict mode turns off`,
  "await-in-lambda": {
    text: "'await' outside async function",
    hint: "'await' in a lambda is a py2js extension, which strict mode turns off",
  },
  "defer-needs-call": {
    text: "'defer' must be followed by a call",
    hint: "write `defer f(x)` or `defer await f(x)`; put other work in a function and defer a call of that",
  },
  "defer-outside-function": {
    text: "'defer' outside function",
    hint: "a deferred call runs when its function exits; elsewhere use `try`/`finally` or `atexit.register`",
  },
};
