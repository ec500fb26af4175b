import { antlr } from "./antlr.mjs";
import { bison } from "./bison.mjs";

export const writers = { bison, antlr };
