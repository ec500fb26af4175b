// The real tools. `judge(file)` gives a judgement, or a promise of one:
//   errors             why the tool refuses the file (see errors.mjs); empty if it accepts it
//   conflicts          the rules in which it warns of a conflict, if it is an LL tool and got so far
//   possibleConflicts  the rules in which it may have passed over one
//   cycles             the groups of rules that are left-recursive through each other
//   parser(original)   a way to derive and read sentences, if there is one (see differ/sentences.mjs)
import path from "node:path";
import { abnf } from "./abnf.mjs";
import { antlr } from "./antlr.mjs";
import { bison } from "./bison.mjs";
import { coco } from "./coco.mjs";
import { gbnf } from "./gbnf.mjs";
import { javacc } from "./javacc.mjs";
import { pgen } from "./pgen.mjs";

export const tools = { bison, antlr, coco, pgen, javacc, gbnf, abnf };

/** The tool for a file, by its suffix or else by the notation that we detect in it. */
export function toolOf(file, notation) {
  const all = Object.values(tools);
  return (
    all.find((tool) => tool.suffixes.includes(path.extname(file))) ?? all.find((tool) => tool.notation === notation)
  );
}
