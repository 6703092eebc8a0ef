// Jest knows no durations on a new machine, and would start with the largest files. Ours that take longest are small.
const LONGEST = [/bundles\.test/, /programs\.test/, /browser/, /plugin/, /http|sqlite|parallel/];

function rank({ path }) {
  const found = LONGEST.findIndex((pattern) => pattern.test(path.slice(path.lastIndexOf("test/"))));
  return found < 0 ? LONGEST.length : found;
}

export default class LongestFirst {
  sort(tests) {
    return tests.toSorted((a, b) => rank(a) - rank(b));
  }

  cacheResults() {}
}
