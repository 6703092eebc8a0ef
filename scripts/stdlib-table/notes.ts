// What a comparison of names cannot tell.

const each = (modules: string, note: string): [string, string][] => modules.split(" ").map((name) => [name, note]);

/** Modules that are of no use here, whether or not they import. */
export const UNSUPPORTED = new Map([
  ...each("ctypes", "Calls native code. Call a JavaScript package instead."),
  ...each("tkinter turtle turtledemo idlelib", "Needs Tk."),
  ...each("curses readline termios tty pty", "Needs a native terminal library."),
  ...each("msvcrt nt winreg winsound", "Windows only."),
  ...each("dis opcode modulefinder py_compile compileall", "There is no bytecode."),
  ...each("bdb trace profile tracemalloc", "Needs tracing hooks. Use a JavaScript debugger or profiler."),
  ...each("fcntl syslog", "Node has no such system calls."),
  ...each("symtable", "There are no symbol tables of CPython's."),
  ...each("ensurepip venv", "Manages a CPython installation."),
  ...each("antigravity pydoc_data webbrowser", "CPython's sources for it are not in the archive."),
  ...each("socket socketserver ssl ftplib imaplib poplib smtplib", "There are no sockets."),
]);

/** Modules that have every name, but not every ability. */
export const LIMITED = new Map([
  ...each("marshal", "Takes plain data, and no code."),
  ...each("dbm", "Has `dbm.sqlite3` and `dbm.dumb`."),
  ...each("compression", "Has no `compression.zstd`."),
  ...each("lzma", "Has no filters for machine code."),
]);

/** Importing these does something. */
export const NOT_IMPORTED = new Set(["antigravity", "this", "idlelib", "turtledemo"]);
