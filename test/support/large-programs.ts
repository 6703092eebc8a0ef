// Programs that are long in one way, such as generators of code write.

export interface LargeProgram {
  files: Record<string, string>;
  output: string;
}

const each = (count: number, piece: (at: number) => string, separator = "\n"): string =>
  Array.from({ length: count }, (_, at) => piece(at)).join(separator);

const printing = (output: number | string, source: string): LargeProgram => ({
  files: { "main.py": `${source}\n` },
  output: `${output}\n`,
});

export const LARGE_PROGRAMS: Record<string, { usual: number; write: (size: number) => LargeProgram }> = {
  elif: {
    usual: 1000,
    write: (n) =>
      printing(
        n - 1,
        `def f(x):\n if x < 0: y = 0\n${each(n, (i) => ` elif x == ${i}: y = ${i}`)}\n return y\nprint(f(${n - 1}))`,
      ),
  },
  sum: {
    usual: 2000,
    write: (n) => printing(n * 2, `def f(x):\n return ${each(n, () => "x", " + ")}\nprint(f(2))`),
  },
  conjunction: {
    usual: 2000,
    write: (n) => printing(2, `def f(x):\n return ${each(n, () => "x", " and ")}\nprint(f(2))`),
  },
  comparison: {
    usual: 500,
    write: (n) => printing("True", `def f(x):\n return ${each(n, () => "x", " <= ")}\nprint(f(2))`),
  },
  match: {
    usual: 1000,
    write: (n) =>
      printing(n - 1, `def f(x):\n match x:\n${each(n, (i) => `  case [${i}]: return ${i}`)}\nprint(f([${n - 1}]))`),
  },
  handlers: {
    usual: 500,
    write: (n) => printing(1, `try: 1 / 0\n${each(n, () => "except KeyError: pass")}\nexcept Exception: print(1)`),
  },
  list: {
    usual: 20_000,
    write: (n) => printing(n, `print(len([${each(n, (i) => `${i}`, ", ")}]))`),
  },
  dict: {
    usual: 10_000,
    write: (n) => printing(n, `print(len({${each(n, (i) => `"k${i}": (${i}, 1.5)`, ",\n")}}))`),
  },
  set: {
    usual: 15_000,
    write: (n) => printing(n, `print(len({${each(n, (i) => `${i}`, ",\n")}}))`),
  },
  calls: {
    usual: 2000,
    write: (n) => printing(n, `def f(x):\n return [${each(n, (i) => `abs(x + ${i})`, ",\n")}]\nprint(len(f(1)))`),
  },
  arguments: {
    usual: 7000,
    write: (n) => printing(n - 1, `print(max(${each(n, (i) => `${i}`, ", ")}))`),
  },
  "f-string": {
    usual: 2000,
    write: (n) => printing(n * 2, `x = 1\nprint(len(f"${each(n, () => "{x},", "")}"))`),
  },
  statements: {
    usual: 2000,
    write: (n) => printing(n, `def f(v0):\n${each(n, (i) => ` v${i + 1} = v${i} + 1`)}\n return v${n}\nprint(f(0))`),
  },
  loops: {
    usual: 500,
    write: (n) =>
      printing(n, `def f(t):\n${each(n, (i) => ` for v${i} in range(2): t += v${i}`)}\n return t\nprint(f(0))`),
  },
  globals: {
    usual: 7000,
    write: (n) => printing(n - 1, `${each(n, (i) => `v${i} = ${i}`)}\nprint(globals()["v${n - 1}"])`),
  },
  functions: {
    usual: 1000,
    write: (n) => printing(n, `${each(n, (i) => `def f${i}(x):\n return x + ${i}`)}\nprint(f${n - 1}(1))`),
  },
  classes: {
    usual: 500,
    write: (n) =>
      printing(n - 1, `${each(n, (i) => `class C${i}:\n def f(self): return ${i}`)}\nprint(C${n - 1}().f())`),
  },
  modules: {
    usual: 100,
    write(n) {
      const { files, output } = printing(n, `${each(n, (i) => `import m${i}`)}\nprint(m${n - 1}.f(1))`);
      for (let i = 0; i < n; i++) files[`m${i}.py`] = `def f(x):\n return x + ${i}\n`;
      return { files, output };
    },
  },
};
