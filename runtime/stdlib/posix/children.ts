// Other processes.
import { func, linked, type Member, type Members, tuple, type Value, valueError } from "../../core/index.ts";
import { fileAt } from "../../host/files/descriptors.ts";
import { currentDirectory, fspath, rawPath } from "../../host/files/paths.ts";
import { startChild, waitForChild } from "../../host/processes/children.ts";
import { sendSignal } from "../../host/processes/signals.ts";
import { cInt } from "../_io/errors.ts";

const WNOHANG = 1;
const STOPPED = 0x7f;

function system(command: Value): number {
  const argv = ["sh", "-c", rawPath(fspath(command)).toString()];
  const pid = startChild("/bin/sh", argv, [0, 1, 2].map(fileAt), { cwd: currentDirectory(), env: { ...process.env } });
  return waitForChild(pid, true)[1];
}

/** A wait status holds the signal in its low seven bits, and the exit code in its second byte. */
function ofStatus(read: (signal: number, code: number) => Value): Member {
  return func("status", (status: Value) => read(cInt(status) & 0x7f, (cInt(status) >> 8) & 0xff));
}

export const childMembers = (): Members =>
  linked({
    system: func("command", system),
    kill: func("pid, signal, /", (pid: Value, signal: Value) => sendSignal(cInt(pid), cInt(signal))),
    killpg: func("pgid, signal, /", (group: Value, signal: Value) => sendSignal(-cInt(group), cInt(signal))),
    waitpid: func("pid, options, /", (pid: Value, options: Value) =>
      tuple(waitForChild(cInt(pid), !(cInt(options) & WNOHANG))),
    ),
    wait: func("", () => tuple(waitForChild(-1, true))),
    WNOHANG,
    WIFEXITED: ofStatus((signal) => signal === 0),
    WIFSIGNALED: ofStatus((signal) => signal !== 0 && signal !== STOPPED),
    WIFSTOPPED: ofStatus((signal) => signal === STOPPED),
    WEXITSTATUS: ofStatus((_, code) => code),
    WSTOPSIG: ofStatus((_, code) => code),
    WTERMSIG: ofStatus((signal) => signal),
    waitstatus_to_exitcode: ofStatus((signal, code) => {
      if (signal === STOPPED) throw valueError(`process stopped by delivery of signal ${code}`);
      return signal === 0 ? code : -signal;
    }),
  });
