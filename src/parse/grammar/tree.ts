import { UnexpectedToken } from "../unexpected-token.ts";
import type { Cursor, Engine } from "./engine.ts";
import type { Skeleton } from "./skeleton.ts";

/** A node of tree-sitter's tree, copied out of it. It covers the tokens `first` to `last`. */
export interface Branch {
  type: string;
  first: number;
  last: number;
  children: Branch[];
}

const NO_CHILDREN: Branch[] = [];

/** The tree of a skeleton, or `null` if the grammar refuses it. */
export function parseSkeleton(engine: Engine, skeleton: Skeleton): Branch | null {
  return engine.parse(skeleton.text, (cursor) => copyTree(cursor, skeleton));
}

/** Each leaf is the next piece of the skeleton, which saves asking for positions. Trees may be too deep to recurse. */
function copyTree(cursor: Cursor, { text, offsets, firsts, lasts }: Skeleton): Branch {
  const parents: Branch[] = [];
  let piece = 0;
  for (;;) {
    let branch: Branch = { type: cursor.nodeType, first: firsts[piece], last: lasts[piece], children: NO_CHILDREN };
    if (cursor.gotoFirstChild()) {
      branch.children = [];
      parents.push(branch);
      continue;
    }
    // Where `**` cannot stand, the grammar reads it as two stars.
    if (branch.type === "*" && text[offsets[piece] + 1] !== " ") throw new UnexpectedToken(branch.first);
    if (branch.type === "block" || branch.type === "module") branch.last = lasts[piece - 1];
    else piece++;
    for (;;) {
      const parent = parents.at(-1);
      if (!parent) return branch;
      parent.children.push(branch);
      if (cursor.gotoNextSibling()) break;
      cursor.gotoParent();
      parent.last = branch.last;
      branch = parents.pop()!;
    }
  }
}

/**
 * The index of the first token that the grammar cannot take. A recovered tree does not tell, since its error nodes
 * reach back over valid code, but the log does: the parser resumes a stack for recovery once every stack has failed.
 */
export function findRefusedToken(engine: Engine, skeleton: Skeleton): number {
  let row = 0;
  let column = 0;
  engine.trace(skeleton.text, (message) => {
    const position = /^process .*row:(\d+), col:(\d+)/.exec(message);
    if (position && (+position[1] > row || (+position[1] === row && +position[2] > column))) {
      row = +position[1];
      column = +position[2];
    }
    return message.startsWith("resume");
  });
  let rowOffset = 0;
  for (let i = 0; i < row; i++) rowOffset = skeleton.text.indexOf("\n", rowOffset) + 1;
  // The log counts bytes of UTF-16.
  const piece = skeleton.offsets.findIndex((offset) => offset >= rowOffset + column / 2);
  return skeleton.firsts.at(piece)!;
}
