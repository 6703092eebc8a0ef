// The native half of `subprocess`.
import { func, nativeModule, notImplementedError, toArray, truth, type Value } from "../core/index.ts";
import { fileAt } from "../host/files/descriptors.ts";
import { osError, systemCall } from "../host/files/os-error.ts";
import { absolute, currentDirectory, fileSystem, fspath, hostPath, rawPath } from "../host/files/paths.ts";
import { nodeModule, requireProcess } from "../host/node.ts";
import { startChild } from "../host/processes/children.ts";
import { cInt } from "./_io/errors.ts";

function text(value: Value): string {
  return rawPath(fspath(value)).toString();
}

function workingDirectory(cwd: Value): string {
  if (cwd === null) return currentDirectory();
  const path = absolute(hostPath(fspath(cwd))).toString();
  if (!systemCall(() => fileSystem().statSync(path), cwd).isDirectory()) throw osError("ENOTDIR", cwd);
  return path;
}

/** The first candidate that can be run, as `execvp` would find it. */
function findProgram(candidates: string[], directory: string, shown: Value): string {
  const fs = fileSystem();
  let isDenied = false;
  for (const candidate of candidates) {
    const path = nodeModule("path", "").resolve(directory, candidate);
    if (!fs.existsSync(path)) continue;
    try {
      fs.accessSync(path, fs.constants.X_OK);
      if (fs.statSync(path).isFile()) return path;
    } catch {
      // A later candidate may do.
    }
    isDenied = true;
  }
  throw osError(isDenied ? "EACCES" : "ENOENT", shown);
}

function forkExec(all: Value[]): number {
  const [
    args,
    candidates,
    ,
    kept,
    cwd,
    env,
    input,
    ,
    ,
    output,
    ,
    errors,
    ,
    errorPipe,
    ,
    isSession,
    group,
    gid,
    groups,
    uid,
    umask,
    hook,
  ] = all;
  const { env: inherited } = requireProcess("subprocess");
  const refused = {
    pass_fds: toArray(kept).some((fd) => fd !== errorPipe),
    preexec_fn: hook !== null,
    process_group: cInt(group) > 0,
    extra_groups: groups !== null,
    umask: cInt(umask) >= 0,
  };
  for (const [option, isGiven] of Object.entries(refused))
    if (isGiven) throw notImplementedError(`py2js does not support the subprocess option ${option}`);
  const argv = toArray(args);
  const directory = workingDirectory(cwd);
  const program = findProgram(toArray(candidates).map(text), directory, argv[0]);
  const variables =
    env === null
      ? { ...inherited }
      : Object.fromEntries(toArray(env).map((entry) => text(entry).split(/=(.*)/s, 2) as [string, string]));
  const files = [input, output, errors].map((fd, stream) => fileAt(fd === -1 ? stream : cInt(fd)));
  return startChild(program, argv.map(text), files, {
    cwd: directory,
    env: variables,
    detached: truth(isSession) || group === 0,
    uid: uid === null ? undefined : cInt(uid),
    gid: gid === null ? undefined : cInt(gid),
  });
}

export default nativeModule("_posixsubprocess", () => ({ fork_exec: func("*args", forkExec) }));
