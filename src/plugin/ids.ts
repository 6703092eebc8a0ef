// The modules that the plugin gives a bundler.
//
//   /app/pricing.py            the facade, which runs the module and has its named exports
//   /app/pricing.py?py2js      the compiled module
//   ./__py2js__/json.js        what the whole page shares: the runtime, and the library

export const COMPILED_QUERY = "?py2js";
/** It looks relative so that no rule that leaves packages out of a bundle applies to it. */
export const SHARED_FOLDER = "./__py2js__";
export const LIBRARY_FILE = "py2js-library.js";

export const SHARED_SPECIFIER = /^\.\/__py2js__\//;
export const OUR_ID = /\.py(\?py2js)?$|^.?py2js\/[^/]+\.js$/;

/** Other plugins leave alone an id that starts with a null. esbuild has namespaces for that. */
export const sharedId = (specifier: string, prefix: "\0" | ""): string =>
  `${prefix}py2js/${decodeURIComponent(specifier.slice(SHARED_FOLDER.length + 1))}`;

export const sharedFileOf = (id: string): string | undefined => /^\0?py2js\/([^/]+\.js)$/.exec(id)?.[1];

export const isFacade = (id: string): boolean => id.endsWith(".py") && !id.startsWith("\0");
