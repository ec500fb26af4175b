import { abnf } from "./abnf.mjs";
import { antlr } from "./antlr.mjs";
import { bison } from "./bison.mjs";
import { coco } from "./coco.mjs";
import { gbnf } from "./gbnf.mjs";
import { javacc } from "./javacc.mjs";
import { pgen } from "./pgen.mjs";
import { plain } from "./plain.mjs";

export const writers = { bison, antlr, coco, pgen, javacc, gbnf, abnf, plain };
