// The imports of the standard library that a build does not follow, though they are in code that it keeps.
import type { ImportRequest } from "../../lower/index.ts";

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Large tools that the library's functions reach for only on rare paths, such as debugging or parsing text. */
const NOT_FROM_FUNCTIONS = words(`
  _ast_bridge _unicode_names ast bdb code codeop dis doctest importlib._bootstrap importlib._files importlib.metadata
  pdb pydoc subprocess tokenize tracemalloc zipimport`);

/** By `IMPORTER>IMPORTED` or `IMPORTER:FUNCTION>IMPORTED`: the import is followed only if the user's code mentions one of these names. */
const ON_DEMAND = new Map(
  Object.entries({
    "abc>_py_abc": "",
    "concurrent.futures>concurrent.futures.interpreter": "InterpreterPoolExecutor",
    "concurrent.futures>concurrent.futures.process": "ProcessPoolExecutor",
    "copyreg>operator": "",
    "copyreg>typing": "",
    "importlib>importlib._bootstrap": "reload",
    "hashlib>logging": "",
    "hmac>warnings": "",
    "json.decoder>re": "WHITESPACE STRINGCHUNK HEXDIGITS FLAGS",
    "json.encoder>re": "ESCAPE ESCAPE_ASCII",
    "json.scanner>re": "NUMBER_RE",
    "linecache>tokenize": "linecache getsource getsourcelines findsource",
    "logging>pickle": "",
    "os>nt": "",
    "os>ntpath": "",
    "os>warnings": "get_exec_path execvp execvpe execlp execlpe subprocess",
    "shutil>bz2": "bztar unpack_archive get_archive_formats get_unpack_formats",
    "shutil>lzma": "xztar unpack_archive get_archive_formats get_unpack_formats",
    "random>hashlib": "",
    "random>warnings": "Random",
    "shutil>tarfile": "make_archive unpack_archive",
    "shutil>zipfile": "make_archive unpack_archive",
    "threading>_threading_local": "",
    "threading>traceback": "",
    "threading:RLock>warnings": "",
    ">_unicode_names": "unicodedata.name unicodedata.lookup",
  }),
);

/** By importer: the modules that it reaches under computed names, as codecs are. */
export const COMPANIONS = new Map([
  ["encodings", words("encodings.aliases encodings.ascii encodings.latin_1 encodings.utf_8")],
  ["zipfile", words("encodings.cp437")],
]);

/** The modules that need the compiler for their main use. */
export const RUNS_SOURCE = words("ast code codeop doctest runpy timeit");

/** @param importer A module's name, or "" for the runtime. */
export function isFollowed(
  importer: string,
  imported: string,
  { inFunction, functionName }: Pick<ImportRequest, "inFunction" | "functionName">,
  userWords: ReadonlySet<string>,
): boolean {
  const triggers = ON_DEMAND.get(`${importer}:${functionName}>${imported}`) ?? ON_DEMAND.get(`${importer}>${imported}`);
  if (triggers === undefined) return !(inFunction && NOT_FROM_FUNCTIONS.has(imported));
  return triggers.split(" ").some((trigger) => trigger.split(".").every((word) => userWords.has(word)));
}
