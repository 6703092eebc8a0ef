// Lists, tuples, dicts and sets that change while they are read, with keys that are equal across types.
import fc from "fast-check";
import { bound, calledWith, comparison, either, guarded, indent, inputs, lines } from "../grammar.ts";
import { nested, oneOf, phrase, small, type Source, source } from "../grammar.ts";

// A set of strings has no fixed order in CPython, so only a dict gets them as keys, and only `n` goes into sets.
const member = either(
  oneOf("0 1 2 3 8 9 16 -1 -2 n n n"),
  oneOf("1.0 True 0.0 -0.0 2.5 None 4294967296 9007199254740993 9007199254740992.0 2305843009213693952 Key(1) Int(2)"),
  oneOf("(1,2) (1.0,2) (2,1) () (n,n) (n,(1,)) (0,0,0) Pair(1,2) frozenset({1}) (n,1) (-1,n) (None,n)"),
);
const key = either(
  member,
  member,
  oneOf("k v (k,v)"),
  oneOf(`"a" "b" "1" "__proto__" "" Text("a") ("a",1) ("a","b") b"a" str(k)`),
);
const choice = nested("containers", 2);

const { item, sequence, mapping, set } = fc.letrec<Record<"item" | "sequence" | "mapping" | "set", string>>((tie) => {
  const [item, sequence, mapping, set] = [tie("item"), tie("sequence"), tie("mapping"), tie("set")];
  const collection = either(sequence, mapping, set);
  return {
    item: choice(
      either(small, oneOf("k v"), member),
      source`${sequence}[${either(small, oneOf("k True Int(1)"))}]`,
      either(source`${mapping}[${key}]`, source`d.${oneOf("get pop setdefault")}(${key}, ${item})`),
      source`${oneOf("len len bool sum min max any all")}(${collection})`,
      source`(${key} ${phrase("in ¦ not in")} ${collection})`,
      either(
        source`xs.pop(${fc.constantFrom("", "0", "k", "-2")})`,
        source`${sequence}.${oneOf("index count")}(${member})`,
      ),
      either(
        source`(${sequence} ${comparison} ${sequence})`,
        source`(${set} ${comparison} ${set})`,
        source`(${mapping} == ${mapping})`,
      ),
      either(source`hash(${member})`, source`${oneOf("min max")}(${sequence}, key=${oneOf("abs repr")}, default=0)`),
    ),
    sequence: choice(
      oneOf("xs xs xs ys t"),
      either(source`[${item}, *${collection}]`, source`(${item}, ${item})`, source`(*${collection}, ${item})`),
      either(source`(${sequence} + ${sequence})`, source`(${sequence} * ${small})`),
      source`${sequence}[${bound}:${bound}:${oneOf("None None -1 2")}]`,
      source`${oneOf("list tuple sorted")}(${collection})`,
      source`sorted(${collection}, key=${phrase("repr ¦ abs ¦ lambda z: -z ¦ lambda z: (z % 2, -z) ¦ lambda z: z > 1 ¦ str")}, reverse=${oneOf("True False")})`,
      source`list(${either(source`${oneOf("reversed enumerate")}(${collection})`, source`zip(${collection}, ${collection})`, source`${mapping}.${oneOf("items values keys")}()`)})`,
      source`[${oneOf("z (z,k) [z] z==v")} for z in ${collection} if ${oneOf("z True z!=k")}]`,
    ),
    mapping: choice(
      oneOf("d"),
      oneOf("d"),
      source`{${key}: ${item}, ${key}: ${item}, **${mapping}}`,
      either(source`(${mapping} | ${mapping})`, source`dict(${mapping})`, source`${mapping}.copy()`),
      either(source`{z: ${oneOf("z k")} for z in ${collection}}`, source`dict.fromkeys(${sequence})`),
    ),
    set: choice(
      oneOf("s"),
      source`{${member}, n, ${member}}`,
      source`(${set} ${oneOf("| & - ^")} ${set})`,
      either(source`${oneOf("set frozenset")}(${oneOf("s range(n,40,8) [16,8,0,n]")})`, source`{z for z in ${set}}`),
    ),
  };
});

const simple = either(
  source`print(${either(item, sequence, mapping, set)})`,
  source`d[${key}] ${oneOf("= = +=")} ${item}`,
  either(
    source`d[${key}] = d.get(${key}, 0) + 1`,
    source`del d[${key}]`,
    source`d.update(${mapping})`,
    source`k, v = d.popitem()`,
  ),
  either(source`s.${oneOf("add add discard remove")}(${member})`, source`s ${oneOf("|= &= -= ^=")} ${set}`),
  either(
    source`xs.${oneOf("append append remove")}(${item})`,
    source`xs.insert(${small}, ${item})`,
    source`xs.${oneOf("sort reverse")}()`,
  ),
  either(
    source`xs[${either(small, oneOf("k"))}] ${oneOf("= +=")} ${item}`,
    source`xs[0], xs[k] = xs[k], xs[0]`,
    source`k, xs[k] = ${small}, k`,
  ),
  either(
    source`xs[${bound}:${bound}] = ${sequence}`,
    source`del xs[${bound}:${bound}:${oneOf("1 2 -1")}]`,
    source`${oneOf("xs ys t")} += ${sequence}`,
  ),
  source`${phrase("ys ¦ t ¦ k, v ¦ k, *ys ¦ (k, v), *ys ¦ *ys, v ¦ [v]")} = ${sequence}`,
);

const loopHead = either(
  source`for ${oneOf("k v")} in ${oneOf("xs xs t d s d.values() reversed(xs) range(len(xs)) iter(xs)")}:`,
  source`for ${phrase("k, v ¦ k, v ¦ v ¦ k, (v, _) ¦ k, *ys")} in ${oneOf("d.items() enumerate(xs) zip(xs,t) zip(d,xs) list(d.items()) enumerate(d.items()) ys")}:`,
);
const loop = source`${loopHead}\n    if (n := n - 1) < 0: break\n    print(k, v)\n${lines(simple, 1, 2).map(indent)}`;

const rows = inputs(
  5,
  oneOf(
    "[3,1,2] [3,1,2,1.0,True] [] [0.5,2.0,-1] [(2,1),(1,2),(1,1)] Items([2,1,3]) [9007199254740993,1,9007199254740992.0] deque([1,2,0])",
  ),
  oneOf("(1,2) (2.0,1,0) () Pair(1,2) ((1,2),(3,4))"),
  oneOf(
    `{} {1:2,2:3} {"a":1,"b":2} {(1,2):0,1:1} {0:1,"a":2} Table({1:2}) defaultdict(int) Counter([1,1,2]) OrderedDict(a=1)`,
  ),
  oneOf("set() set([1,2,9]) set([(1,2),(2,1)]) set(range(0,64,8))"),
);

export const containers: Source = calledWith(
  "xs, t, d, s",
  rows,
  source`k, v, ys, n = 1, 2, [(0, 1)], 8\n${lines(guarded(either(simple, simple, loop)), 3, 5)}\nprint(k, v, xs, ys, t, d, s)`,
);
