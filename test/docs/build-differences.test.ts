// Where built output differs from `py2js run`, as docs/differences.md lists it.
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { build } from "../support/builder.ts";
import { node, project } from "../support/cli.ts";

const PROGRAM = `
import sys
import textwrap

def where():
    frame = sys._getframe()
    return frame.f_code.co_name, frame.f_lineno

print(__file__, where(), ("{0.__do" + "c__}").format(textwrap.dedent))
amount = 1
print(amuont)
`;

test("a build has no frames, source lines, suggestions or library docstrings", async () => {
  const folder = project({ "main.py": PROGRAM });
  await build({ entries: [join(folder, "main.py")], output: join(folder, "main.mjs"), bundle: true });
  expect(await node(["main.mjs"], { cwd: folder })).toEqual({
    stdout: "main.py ('(unknown function)', 0) None\n",
    stderr: `Traceback (most recent call last):\n  File "main.py", line 11, in <module>\nNameError: name 'amuont' is not defined\n`,
    status: 1,
  });
});
