// The `builtins` module. Its dict is the table that compiled code finds builtins in, so patching it takes effect.
import * as standard from "../builtins/index.ts";
import {
  builtinValues,
  instanceDict,
  linked,
  type Members,
  type ModuleFactory,
  nativeModule,
  patchBuiltin,
  replaceInstanceDict,
  type Value,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";

class BuiltinsMap extends Map<Value, Value> {
  override set(key: Value, value: Value): this {
    if (typeof key === "string") patchBuiltin(key, value);
    return super.set(key, value);
  }

  override delete(key: Value): boolean {
    if (typeof key === "string") patchBuiltin(key, undefined);
    return super.delete(key);
  }

  override clear(): void {
    for (const key of this.keys()) this.delete(key);
  }
}

const standardMembers = (): Members =>
  linked({
    __build_class__: standard.__build_class__,
    __import__: standard.__import__,
    abs: standard.abs,
    all: standard.all,
    any: standard.any,
    ascii: standard.ascii,
    bin: standard.bin,
    breakpoint: standard.breakpoint,
    callable: standard.callable,
    chr: standard.chr,
    delattr: standard.delattr,
    dir: standard.dir,
    divmod: standard.divmod,
    format: standard.format,
    getattr: standard.getattr,
    globals: standard.globals,
    hasattr: standard.hasattr,
    hash: standard.hash,
    hex: standard.hex,
    id: standard.id,
    input: standard.input,
    isinstance: standard.isinstance,
    issubclass: standard.issubclass,
    iter: standard.iter,
    aiter: standard.aiter,
    len: standard.len,
    locals: standard.locals,
    max: standard.max,
    min: standard.min,
    next: standard.next,
    anext: standard.anext,
    oct: standard.oct,
    ord: standard.ord,
    pow: standard.pow,
    print: standard.print,
    repr: standard.repr,
    round: standard.round,
    setattr: standard.setattr,
    sorted: standard.sorted,
    sum: standard.sum,
    vars: standard.vars,
    None: null,
    Ellipsis: standard.Ellipsis,
    NotImplemented: standard.NotImplemented,
    False: false,
    True: true,
    bool: standard.bool,
    memoryview: standard.memoryview,
    bytearray: standard.bytearray,
    bytes: standard.bytes,
    classmethod: standard.classmethod,
    complex: standard.complex,
    dict: standard.dict,
    enumerate: standard.enumerate,
    filter: standard.filter,
    float: standard.float,
    frozenset: standard.frozenset,
    property: standard.property,
    int: standard.int,
    list: standard.list,
    map: standard.map,
    object: standard.object,
    range: standard.range,
    reversed: standard.reversed,
    set: standard.set,
    slice: standard.slice,
    staticmethod: standard.staticmethod,
    str: standard.str,
    super: standard.super,
    tuple: standard.tuple,
    type: standard.type,
    zip: standard.zip,
    __debug__: true,
    BaseException: standard.BaseException,
    BaseExceptionGroup: standard.BaseExceptionGroup,
    Exception: standard.Exception,
    GeneratorExit: standard.GeneratorExit,
    KeyboardInterrupt: standard.KeyboardInterrupt,
    SystemExit: standard.SystemExit,
    ArithmeticError: standard.ArithmeticError,
    AssertionError: standard.AssertionError,
    AttributeError: standard.AttributeError,
    BufferError: standard.BufferError,
    EOFError: standard.EOFError,
    ImportError: standard.ImportError,
    LookupError: standard.LookupError,
    MemoryError: standard.MemoryError,
    NameError: standard.NameError,
    OSError: standard.OSError,
    ReferenceError: standard.ReferenceError,
    RuntimeError: standard.RuntimeError,
    StopAsyncIteration: standard.StopAsyncIteration,
    StopIteration: standard.StopIteration,
    SyntaxError: standard.SyntaxError,
    SystemError: standard.SystemError,
    TypeError: standard.TypeError,
    ValueError: standard.ValueError,
    Warning: standard.Warning,
    FloatingPointError: standard.FloatingPointError,
    OverflowError: standard.OverflowError,
    ZeroDivisionError: standard.ZeroDivisionError,
    BytesWarning: standard.BytesWarning,
    DeprecationWarning: standard.DeprecationWarning,
    EncodingWarning: standard.EncodingWarning,
    FutureWarning: standard.FutureWarning,
    ImportWarning: standard.ImportWarning,
    PendingDeprecationWarning: standard.PendingDeprecationWarning,
    ResourceWarning: standard.ResourceWarning,
    RuntimeWarning: standard.RuntimeWarning,
    SyntaxWarning: standard.SyntaxWarning,
    UnicodeWarning: standard.UnicodeWarning,
    UserWarning: standard.UserWarning,
    BlockingIOError: standard.BlockingIOError,
    ChildProcessError: standard.ChildProcessError,
    ConnectionError: standard.ConnectionError,
    FileExistsError: standard.FileExistsError,
    FileNotFoundError: standard.FileNotFoundError,
    InterruptedError: standard.InterruptedError,
    IsADirectoryError: standard.IsADirectoryError,
    NotADirectoryError: standard.NotADirectoryError,
    PermissionError: standard.PermissionError,
    ProcessLookupError: standard.ProcessLookupError,
    TimeoutError: standard.TimeoutError,
    IndentationError: standard.IndentationError,
    _IncompleteInputError: standard._IncompleteInputError,
    IndexError: standard.IndexError,
    KeyError: standard.KeyError,
    ModuleNotFoundError: standard.ModuleNotFoundError,
    NotImplementedError: standard.NotImplementedError,
    PythonFinalizationError: standard.PythonFinalizationError,
    RecursionError: standard.RecursionError,
    UnboundLocalError: standard.UnboundLocalError,
    UnicodeError: standard.UnicodeError,
    BrokenPipeError: standard.BrokenPipeError,
    ConnectionAbortedError: standard.ConnectionAbortedError,
    ConnectionRefusedError: standard.ConnectionRefusedError,
    ConnectionResetError: standard.ConnectionResetError,
    TabError: standard.TabError,
    UnicodeDecodeError: standard.UnicodeDecodeError,
    UnicodeEncodeError: standard.UnicodeEncodeError,
    UnicodeTranslateError: standard.UnicodeTranslateError,
    ExceptionGroup: standard.ExceptionGroup,
    EnvironmentError: standard.EnvironmentError,
    IOError: standard.IOError,
    open: standard.open,
    quit: standard.quit,
    exit: standard.exit,
    copyright: standard.copyright,
    credits: standard.credits,
    license: standard.license,
    help: standard.help,
  });

/**
 * These need the compiler, and a build that has it keeps every member. No program can mention this key, so a stray
 * `re.compile` does not link them.
 */
const dynamicMembers = (): Members => linked({ "compile eval exec": [standard.compile, standard.eval, standard.exec] });

const builtins: ModuleFactory = (module) => {
  const map = new BuiltinsMap(instanceDict(module).entries());
  const known = [...builtinValues];
  replaceInstanceDict(module, new PyDict(map));
  nativeModule("builtins", () => [standardMembers(), dynamicMembers()])(module);
  const [together] = [...map.keys()].filter((name) => typeof name === "string" && name.includes(" ")) as string[];
  together?.split(" ").forEach((name, index) => map.set(name, (map.get(together) as Value[])[index]));
  if (together) map.delete(together);
  for (const [name, value] of known) map.set(name, value);
};

export default builtins;
