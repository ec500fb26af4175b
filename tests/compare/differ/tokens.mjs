// Splits a grammar into the tokens that may be mutated or pointed at, without our own reader. A lexicon has the patterns
// `comment` and `word`; any other character is a token too. Its `endOfFixedText(text, at, earlierTokens)` tells where
// host code, or anything else that must be left alone, ends if it begins at `at`.

export const isName = ({ text }) => /^[A-Za-z_][\w.-]*$/.test(text);

/** The tokens as {text, start, end}, without blanks, comments and fixed text. */
export function tokensOf(text, { comment, word, endOfFixedText }) {
  const blank = new RegExp(`\\s+|${comment.source}`, "y");
  const token = new RegExp(`${word.source}|[\\ud800-\\udbff]?[^]`, "y");
  const endOf = (pattern, at) => ((pattern.lastIndex = at), pattern.test(text) ? pattern.lastIndex : undefined);
  const tokens = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = endOf(blank, start);
    if (end) continue;
    const fixedEnd = endOfFixedText?.(text, start, tokens);
    end = fixedEnd ?? endOf(token, start);
    tokens.push({ text: text.slice(start, end), start, end, isFixed: fixedEnd !== undefined });
  }
  return tokens.filter(({ isFixed }) => !isFixed);
}

/** Where the braces or parentheses that open at `at` close, in code of the C family. */
export function endOfBraces(text, at) {
  const pieces = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\/|[{}()]/g;
  const [open, close] = text[at] === "{" ? "{}" : "()";
  pieces.lastIndex = at;
  for (let depth = 0, match; (match = pieces.exec(text));) {
    if (match[0] === open) depth++;
    if (match[0] === close && --depth === 0) return pieces.lastIndex;
  }
  return text.length;
}

export const replaced = (text, { start, end }, replacement) => text.slice(0, start) + replacement + text.slice(end);
