// What the writers share. A writer has:
//   write(random)  a specimen: {main, files}, the name of the file to judge and the texts of all files by name
//   lexicon        how differ/tokens.mjs splits its notation
//   badNames       names that a rename may have to refuse
//
// Besides a skeleton, a grammar gets a few snippets: features that the tool should accept, and faults that it should
// refuse. Only the tool says which is which. A snippet is the text of a rule `extra`, or an object with that as `rules`
// and with more text for other parts of the file.

/** Picks the snippets, and gives each its own names in place of those that begin with `extra`. */
export function pickSnippets(random, features, faults, faultRate = 0.45) {
  const picked = random.sample(features, random.below(3));
  if (random.chance(faultRate)) picked.push(random.pick(faults));
  const snippets = picked.map((snippet, index) => {
    const letter = "abc"[index];
    const named = (text) =>
      text.replace(/extra/gi, (word) => word + (word === "EXTRA" ? letter.toUpperCase() : letter));
    const parts = Object.entries(typeof snippet === "string" ? { rules: snippet } : snippet);
    return {
      name: named("extra"),
      ...Object.fromEntries(parts.map(([part, text]) => [part, typeof text === "string" ? named(text) : text])),
    };
  });
  return {
    names: snippets.filter(({ name, rules }) => rules?.includes(name)).map(({ name }) => name),
    part: (part) => snippets.flatMap((snippet) => snippet[part] ?? []),
    /** Applies the snippets' `edit`s, which change the file as a whole. */
    edited: (text) => snippets.reduce((result, { edit }) => edit?.(result) ?? result, text),
  };
}

/** The lines that are not empty, each with its line end. */
export const lines = (...parts) =>
  parts
    .flat()
    .filter(Boolean)
    .map((line) => `${line}\n`)
    .join("");

/** Returns a function that lays out a rule in one of the usual ways, for notations in which layout means nothing. */
export function freeLayout(random, arrow, terminator) {
  const styles = [
    (head, ways) => `${head} ${arrow} ${ways.join(" | ")} ${terminator}`,
    (head, ways) => `${head}${arrow} ${ways.join("|")}${terminator}`,
    (head, ways) => `${head}\n    ${arrow} ${ways.join("\n    | ")}\n    ${terminator}\n`,
    (head, ways) => `${head} ${arrow}\n\t${ways.join(" |\n\t")}${terminator}`,
    (head, ways) =>
      `// About this rule; see | and ${terminator}\n${head} ${arrow} ${ways.join(" // or\n  | ")} /* last */ ${terminator}`,
  ];
  const usual = random.pick(styles);
  return (head, ways) => (random.chance(0.8) ? usual : random.pick(styles))(head, ways);
}

export function specimenOf(random, main, text, others = {}) {
  return { main, files: { ...others, [main]: random.chance(0.05) ? text.replaceAll("\n", "\r\n") : text } };
}

export const C_COMMENT = /\/\/.*|\/\*[^]*?\*\//;
export const QUOTED = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;
