// The menu: the programs in examples/ that need no files, each titled by the start of its docstring.
const sources = import.meta.glob<string>("../examples/*.py", { query: "?raw", import: "default", eager: true });

export const EXAMPLES = ["commands", "hello", "checkout", "guest_list", "night_train", "settings"].map((name) => {
  // The first line may be a note to the tests.
  const source = sources[`../examples/${name}.py`].replace(/^# python: .*\n/, "");
  return { name, source, title: /^"""([^:,."]+)/.exec(source)?.[1] ?? name };
});
