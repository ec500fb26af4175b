#include "generate/parser_parts.h"
#include "run/lexicon.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::string_view opening =
    R"code(// A recursive-descent parser, written by grammar-ls. It needs no other module.
//
// parse(tokens) takes token kinds, or objects {kind, text, offset}. It returns a tree of
// {rule, children} whose leaves are the tokens, or throws a ParseError.
"use strict";

const END = "$end";
// Deeper nesting is an error, and not an overflow of the stack.
const MAX_DEPTH = 2000;

class ParseError extends Error {
  // `position` is the index of the token at which parsing failed, and `offset` its place in the text.
  constructor(message, position, offset) {
    super(`${offset === undefined ? `token ${position + 1}` : `offset ${offset}`}: ${message}`);
    this.name = "ParseError";
    this.position = position;
    this.offset = offset;
  }
}

class Parser {
  constructor(tokens) {
    this.tokens = tokens;
    this.position = 0;
    // How often a rule has matched the end of input.
    this.ends = 0;
    this.depth = 0;
    this.node = { children: [] };
    this.expected = [];
  }

  run(start) {
    start.call(this);
    if (this.kind() !== END) this.fail(END);
    return this.node.children[0];
  }
)code";

constexpr std::string_view machinery = R"code(
  token() {
    return this.tokens[this.position] ?? { kind: END, text: "" };
  }

  kind() {
    return this.token().kind;
  }

  // Notes tokens that could have come here, for the error message.
  could(...kinds) {
    this.expected.push(kinds);
  }

  at(...kinds) {
    if (kinds.includes(this.kind()) && this.ends < 4) return true;
    this.could(...kinds);
    return false;
  }

  expect(...kinds) {
    if (!this.at(...kinds)) this.fail();
    this.node.children.push(this.token());
    if (this.kind() === END) this.ends++;
    else this.position++;
    this.expected.length = 0;
  }

  fail(...kinds) {
    const show = (kind) => (kind === END ? "the end of input" : kind);
    const names = [...new Set([...this.expected.flat(), ...kinds])].sort().map(show);
    const last = names.pop() ?? "nothing";
    const list = names.length > 0 ? `${names.join(", ")} or ${last}` : last;
    throw new ParseError(`expected ${list}, found ${show(this.kind())}`, this.position, this.token().offset);
  }

  enter(rule) {
    if (++this.depth > MAX_DEPTH) {
      throw new ParseError("the input is nested too deeply", this.position, this.token().offset);
    }
    const parent = this.node;
    this.again(rule);
    return parent;
  }

  // For a rule that ends in itself, the tree nests and the calls do not.
  again(rule = this.node.rule) {
    const node = { rule, children: [] };
    this.node.children.push(node);
    this.node = node;
  }

  leave(parent) {
    this.node = parent;
    this.depth--;
  }
}

)code";

constexpr std::string_view entry_point = R"code(
function parse(tokens) {
  const objects = tokens.map((token) =>
    typeof token === "string" ? { kind: KINDS.get(token) ?? token, text: token } : token,
  );
  let furthest;
  for (const start of STARTS) {
    try {
      return new Parser(objects).run(start);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      if (furthest === undefined || error.position > furthest.position) furthest = error;
    }
  }
  throw furthest;
}
)code";

constexpr std::string_view tokenizer = R"code(
// The longest match wins, and among equals the first in LEXICON.
function tokenize(text) {
  const tokens = [];
  for (let offset = 0; offset < text.length; ) {
    let best = { length: 0 };
    for (const [kind, pattern] of LEXICON) {
      pattern.lastIndex = offset;
      const length = pattern.exec(text)?.[0].length ?? 0;
      if (length > best.length) best = { kind, length };
    }
    if (best.length === 0) {
      const found = JSON.stringify(String.fromCodePoint(text.codePointAt(offset)));
      throw new ParseError(`no token begins with ${found}`, tokens.length, offset);
    }
    if (best.kind !== null) tokens.push({ kind: best.kind, text: text.slice(offset, offset + best.length), offset });
    offset += best.length;
  }
  tokens.push({ kind: END, text: "", offset: text.length });
  return tokens;
}

function parseText(text) {
  return parse(tokenize(text));
}
)code";

constexpr std::string_view driver = R"code(
// Reads the names of tokens, with blanks between them, and exits with 0 if they are a sentence.
function main() {
  let input = "";
  process.stdin.setEncoding("utf8");
  process.stdin.on("data", (chunk) => (input += chunk));
  process.stdin.on("end", () => {
    try {
      const words = input.split(/\s+/).filter((word) => word !== "");
      const unknown = words.findIndex((word) => !KINDS.has(word));
      if (unknown >= 0) throw new ParseError(`there is no token ${words[unknown]}`, unknown);
      parse(words);
      console.log("accepted");
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      console.error(error.message);
      process.exitCode = 1;
    }
  });
}

if (typeof require === "undefined" || require.main === module) main();
)code";

std::string quoted(std::string_view text) { return string_literal(text, Language::js); }

std::string pattern_of(const Lexicon::Entry& entry) {
  using Kind = Lexicon::Entry::Kind;
  std::string source;
  const bool plain = entry.kind == Kind::literal || entry.kind == Kind::name;
  for (const char c : entry.text)
    source.append(plain && includes("\\^$.*+?()[]{}|/", {&c, 1}) ? "\\" : "").append(1, c);
  // In Unicode mode JavaScript rejects harmless escapes such as `\-`, so a pattern gets it only if it needs it.
  const bool unicode = !entry.verbatim || includes(source, "\\p{") || includes(source, "\\x{");
  const bool flagged = entry.verbatim && source.starts_with("(?i)");
  const bool dotted = entry.verbatim && source.starts_with("(?s)");
  if (entry.verbatim) source = replace_all(source.substr(flagged || dotted ? 4 : 0), "\\x{", "\\u{");
  return formatted("new RegExp({}, \"y{}{}{}\")", quoted(source), unicode ? "u" : "",
                   entry.ignores_case || flagged ? "i" : "", dotted ? "s" : "");
}

void write_lexicon(CodeWriter& out, const Lexicon& lexicon, const ParserNames& names) {
  out.line("");
  out.comment("The kind of each token and what it looks like. Those of kind null are skipped.");
  out.open("const LEXICON = [");
  for (const Lexicon::Entry& entry : lexicon.entries) {
    if (entry.symbol != no_symbol || entry.skipped)
      out.line(formatted("[{}, {}],", entry.skipped ? "null" : names.code[entry.symbol], pattern_of(entry)));
  }
  if (lexicon.skips_blanks) out.line("[null, /\\s/y],");
  out.close("];");
  out.verbatim(tokenizer);
}

}  // namespace

std::string generate_js(const Analysis& analysis, bool with_main) {
  const Grammar& grammar = analysis.grammar();
  const ParserNames names(grammar, Language::js);
  CodeWriter out;
  out.verbatim(opening);
  out.indent(1);
  write_rule_functions(out, analysis, names, Language::js);
  out.indent(-1);
  out.verbatim(machinery);

  std::vector<std::string> words;
  for (const auto& [word, token] : token_words(grammar))
    words.push_back(formatted("[{}, {}]", quoted(word), names.code[token]));
  out.comment("The kind of a token, by its spelling in the grammar, with or without quotes.");
  out.list("const KINDS = new Map([", words, "]);");
  std::vector<std::string> starts;
  for (const SymbolId start : grammar.starts()) starts.push_back("Parser.prototype." + names.code[start]);
  out.list("const STARTS = [", starts, "];");
  out.verbatim(entry_point);

  const Lexicon lexicon = make_lexicon(grammar, PatternSyntax::javascript);
  const bool has_text = lexicon.defines_tokens || any_of(grammar.terminals(), [&](SymbolId token) {
                          return grammar[token].name != grammar[token].value;
                        });
  if (has_text) write_lexicon(out, lexicon, names);
  out.line("");
  out.line(formatted("if (typeof module !== \"undefined\") module.exports = {{ parse, {}ParseError }};",
                     has_text ? "tokenize, parseText, " : ""));
  if (with_main) out.verbatim(driver);
  return out.take();
}

}  // namespace gls
