// Grammars for the benchmark. A grammar is a list of [name, alternatives], and an alternative a list of symbols.
import { gls, glsJson, seeded } from "../process/product.mjs";

const count = (length, make) => Array.from({ length }, (_, i) => make(i));

/** About the size and the shape of an SQL grammar: statements over shared lists, options, keywords and expressions. */
export function generated(size = 700) {
  const below = seeded(1);
  const token = () => `T${below(500)}`;
  const later = (i) => (i + 1 >= size || below(2) === 0 ? token() : `r${i + 1 + below(size - i - 1)}`);
  const way = (i) => [below(4) === 0 ? later(i) : token(), ...count(below(6), () => later(i))];
  return count(size, (i) => {
    const children = [2 * i + 1, 2 * i + 2].filter((child) => child < size).map((child) => [token(), `r${child}`]);
    const special = [[[`r${i}`, token(), later(i)]], [[]], [], [], [], []][below(6)];
    return [`r${i}`, [...special, ...children, ...count(i % 140 === 139 ? 150 : 1 + below(4), () => way(i))]];
  });
}

/** The plain productions of any grammar file. */
export function rulesOf(file, write) {
  const plain = write("plain.y", gls(["convert", "--to", "yacc", file]).stdout);
  const symbols = (text) => text.match(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|\S+/g).filter((word) => word !== "%empty");
  return glsJson("table", plain).rules.map(({ name, alternatives }) => [
    name,
    alternatives.map(({ text }) => symbols(text)),
  ]);
}

export function tenCopies(rules) {
  const names = new Set(rules.map(([name]) => name));
  const copy = (i) => {
    const rename = (symbol) => (names.has(symbol) ? `${symbol}_${i}` : symbol);
    return rules.map(([name, ways]) => [rename(name), ways.map((way) => way.map(rename))]);
  };
  return [["top", count(10, (i) => [`COPY${i}`, `${rules[0][0]}_${i}`])], ...count(10, copy).flat()];
}

export const asArrow = (rules) =>
  rules.map(([name, ways]) => `${name} -> ${ways.map((way) => way.join(" ") || "ε").join(" | ")}\n`).join("");

export function asCoco(rules) {
  const names = new Map(rules.map(([name], i) => [name, `R${i}`]));
  const tokens = new Map();
  const word = (symbol) =>
    names.get(symbol) ?? tokens.get(symbol) ?? tokens.set(symbol, `"t${tokens.size}"`).get(symbol);
  const lines = rules.map(
    ([name, ways]) => `${word(name)} = ${ways.map((way) => way.map(word).join(" ")).join(" | ")} .\n`,
  );
  return `COMPILER R0\nPRODUCTIONS\n${lines.join("")}END R0.\n`;
}

const chain = (size) => count(size, (i) => [`r${i}`, [[i + 1 < size ? `r${i + 1}` : "a", "b"]]]);

/** Each with its full size. */
export const awkwardShapes = [
  ["a chain of rules", 100_000, chain],
  ["the chain, last rule first", 100_000, (size) => [["top", [["r0"]]], ...chain(size).reverse()]],
  [
    "one cycle through all rules",
    100_000,
    (size) => count(size, (i) => [`r${i}`, [[`r${(i + 1) % size}`, "a"], ["b"]]]),
  ],
  ["alternatives that share a prefix", 10_000, (size) => [["s", count(size, (i) => ["a", "b", `t${i}`])]]],
  [
    "a body of nullable symbols",
    10_000,
    (size) => [["s", [count(size, (i) => `r${i}`)]], ...count(size, (i) => [`r${i}`, [[`t${i}`], []]])],
  ],
];

const smallConflicts = (size) => [...count(size, (i) => `r${i} = 'é', r${i + 1} | 'é' ;`), `r${size} = 'z';`];

/** For every subcommand and request: a name, the full size, a suffix, and the text of a size. */
export const growingGrammars = [
  ["like SQL", 7000, ".grammar", (size) => asArrow(generated(size))],
  [
    "left-recursive",
    2000,
    ".grammar",
    (size) => count(size, (i) => `r${i} -> r${i} op${i} r${i + 1} | r${i + 1}\n`).join("") + `r${size} -> z | ( r0 )\n`,
  ],
  [
    "cycles of two rules",
    1000,
    ".grammar",
    (size) => count(size, (i) => `r${i} -> q${i} a | z r${i + 1}\nq${i} -> r${i} c | d\n`).join(""),
  ],
  [
    "those in ANTLR",
    1000,
    ".g4",
    (size) =>
      `grammar g;\n${count(size, (i) => `r${i} : q${i} A | B r${(i + 1) % size} ;\nq${i} : r${i} C | D ;\n`).join("")}`,
  ],
  [
    "one wide rule",
    10_000,
    ".grammar",
    (size) => `r0 -> ${count(size, (i) => `${i % 2 ? "r0 " : ""}t${i} z`).join(" | ")}\n`,
  ],
  [
    "a chain",
    20_000,
    ".grammar",
    (size) => count(size, (i) => `r${i} -> r${i + 1} x${i % 50}\n`).join("") + `r${size} -> z\n`,
  ],
  [
    "one rule on many lines",
    10_000,
    ".grammar",
    (size) => count(size, (i) => `r0 -> t${i} z\nr0 -> t${i} y\n`).join(""),
  ],
  [
    "one rule of many groups",
    10_000,
    ".ebnf",
    (size) => `r0 = ${count(size, (i) => `('z', 'b${i}' | 'z', 'c')`).join(",\n  ")};\n`,
  ],
  [
    "lists in Bison",
    3000,
    ".y",
    (size) =>
      `%left '+'\n%%\nr0: ${count(size, (i) => `K${i} list${i}\n`).join(" | ")};\n` +
      count(size, (i) => `list${i}: list${i} ',' 'z' | 'z' ;\n`).join(""),
  ],
  [
    "rows of LaTeX",
    10_000,
    ".tex",
    (size) =>
      `\\begin{align*}\n${count(size, (i) => `R_{${i}} &\\to z b \\mid z c R_{${i + 1}} \\\\\n`).join("")}\\end{align*}\n`,
  ],
  ["small conflicts", 20_000, ".ebnf", (size) => smallConflicts(size).join("\n")],
  ["those on one line", 20_000, ".ebnf", (size) => smallConflicts(size).join(" ")],
];
