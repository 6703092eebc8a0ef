// Runs a file of the current folder on CPython 3.14, as Pyodide builds it, to record 3.14's features.
import { loadPyodide } from "pyodide";

const RUN_AS_MAIN = `
def run_as_main(path):
    import os, sys, traceback, types
    os.chdir(os.path.dirname(path))
    sys.path.insert(0, os.getcwd())
    sys.dont_write_bytecode = True
    sys.argv = [os.path.basename(path)]
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    main.__file__ = path
    try:
        with open(path, "rb") as source:
            exec(compile(source.read(), path, "exec"), main.__dict__)
    except SystemExit as exit:
        if isinstance(exit.code, int | None):
            return exit.code or 0
        print(exit.code, file=sys.stderr)
        return 1
    except BaseException as error:
        traceback.print_exception(error.with_traceback(error.__traceback__.tb_next))
        return 1
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
    return 0
run_as_main`;

const pyodide = await loadPyodide();
const writeTo = (stream: NodeJS.WriteStream) => ({
  write(bytes: Uint8Array): number {
    stream.write(bytes.slice());
    return bytes.length;
  },
});
pyodide.setStdout(writeTo(process.stdout));
pyodide.setStderr(writeTo(process.stderr));
pyodide.mountNodeFS(process.cwd(), process.cwd());
const runAsMain = pyodide.runPython(RUN_AS_MAIN) as (path: string) => number;
process.exitCode = runAsMain(`${process.cwd()}/${process.argv[2]}`);
