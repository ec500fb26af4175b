#include "reference/random_grammar.h"

#include <array>

#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::reference {
namespace {

/// How one notation writes things; `{}` stands for the part.
struct Writing {
  std::string_view suffix, header, rule, terminal, arrow, space, bar, empty, group, option, loop, plus, end, comment;
  /// Where a rule is a function: before its name in its head, and after its name elsewhere.
  std::string_view type = {}, call = {};
};

// clang-format off
constexpr std::array<Writing, 13> writings{{
    {"grammar", "", "{}", "{}", " -> ", " ", " | ", "ε", "", "", "", "", "", "// {}"},
    {"grammar", "// grammar-ls: compact=yes words=none\n", "{}", "{}", "→", "", "|", "λ", "", "", "", "", "", "// {}"},
    {"bnf", "", "<rule {}>", "\"{}\"", " ::= ", " ", " | ", "\"\"", "", "", "", "", "", "// {}"},
    {"ebnf", "", "r{}", "'{}'", " ::= ", " ", " | ", "''", "({})", "({})?", "({})*", "({})+", "", "/* {} */"},
    {"ebnf", "", "r{}", "\"{}\"", " = ", ", ", " | ", "\"\"", "( {} )", "[ {} ]", "{{ {} }}", "", " ;", "(* {} *)"},
    {"ebnf", "", "r{}", "\"{}\"", " = ", " ", " | ", "\"\"", "({})", "[{}]", "{{{}}}", "", ".", "(* {} *)"},
    {"y", "%%\n", "r{}", "'{}'", ": ", " ", " | ", "%empty", "", "", "", "", " ;", "/* {} */"},
    {"g4", "grammar G;\n", "r{}", "'{}'", " : ", " ", " | ", "", "({})", "({})?", "({})*", "({})+", " ;", "// {}"},
    {"abnf", "", "r{}", "%s\"{}\"", " = ", " ", " / ", "\"\"", "( {} )", "[ {} ]", "*( {} )", "1*2( {} )", "", "; {}"},
    {"gbnf", "", "r{}", "\"{}\"", " ::= ", " ", " | ", "\"\"", "({})", "({})?", "({})*", "({})+", "", "# {}"},
    {"pgen", "", "r{}", "'{}'", ": ", " ", " | ", "''", "({})", "[{}]", "({})*", "({})+", "", "# {}"},
    {"atg", "COMPILER rS\nPRODUCTIONS\n", "r{}", "\"{}\"", " = ", " ", " | ", "", "({})", "[{}]", "{{{}}}", "", " .", "/* {} */"},
    {"jj", "PARSER_BEGIN(G) class G {} PARSER_END(G)\n", "r{}", "\"{}\"", "() : {} { ", " ", " | ", "{}", "({})", "[{}]", "({})*", "({})+", " }", "// {}", "void ", "()"},
}};
// clang-format on

std::string fill(std::string_view pattern, const std::string& part) {
  const std::size_t hole = pattern.find("{}");
  const auto literal = [](std::string_view text) { return replace_all(replace_all(text, "{{", "{"), "}}", "}"); };
  return literal(pattern.substr(0, hole)) + part + literal(pattern.substr(hole + 2));
}

class Generator {
 public:
  Generator(Tape& tape, SampleShape shape)
      : tape_(tape), shape_(shape), writing_(writings[shape.any_notation ? tape.below(writings.size()) : 0]) {}

  Sample run() {
    for (const char letter : std::string_view("SABC").substr(0, 1 + tape_.below(4)))
      names_.push_back(fill(writing_.rule, {letter}));
    const std::string first(without_angle_brackets(names_[0]));
    sample_ = {formatted("G.{}", writing_.suffix), std::string(writing_.header), {{}, {first}, {}}};
    if (&writing_ > &writings[1] && writing_.suffix != "atg")
      sample_.text += fill(writing_.comment, "grammar-ls: start=" + names_[0]) + "\n";
    for (std::size_t index = 0; index < names_.size(); ++index) write_rule(index);
    if (writing_.suffix == "atg") sample_.text += "END rS.\n";
    if (tape_.one_in(8)) sample_.text.pop_back();
    if (tape_.one_in(8)) sample_.text = replace_all(sample_.text, "\n", "\r\n");
    return sample_;
  }

 private:
  std::string comment() { return fill(writing_.comment, formatted("note {}", ++comments_)); }

  void write_rule(std::size_t index) {
    rule_ = without_angle_brackets(names_[index]);
    std::vector<std::string> ways = choice(rule_, 0, 3);
    if (shape_.useful) {
      const bool last = index + 1 == names_.size();
      sample_.plain.rules[rule_].push_back(last ? Body{"c"}
                                                : Body{"b", std::string(without_angle_brackets(names_[index + 1]))});
      ways.push_back(last ? fill(writing_.terminal, "c")
                          : fill(writing_.terminal, "b") + std::string(writing_.space) + names_[index + 1] +
                                std::string(writing_.call));
    }
    std::string& text = sample_.text;
    if (tape_.one_in(5)) text += (tape_.one_in(2) ? "\n" : "") + comment() + "\n";
    const std::string head = formatted("{}{}{}", writing_.type, names_[index], writing_.arrow);
    const std::size_t layout = tape_.below(4);
    const bool repeats_head = layout == 3 && (writing_.group.empty() || writing_.suffix == "abnf");
    for (std::size_t i = 0; i < ways.size(); ++i) {
      const bool ends_line = layout >= 2 || i + 1 == ways.size();
      if (i == 0 || repeats_head) {
        text += i > 0 && writing_.suffix == "abnf" ? names_[index] + " =/ " : head;
      } else {
        text.append(layout >= 2 ? "   " : "").append(writing_.bar);
      }
      text.append(ways[i]).append(repeats_head || i + 1 == ways.size() ? writing_.end : "");
      if (ends_line) text += (tape_.one_in(5) ? "  " + comment() : "") + "\n";
    }
  }

  std::vector<std::string> choice(const std::string& into, int depth, std::size_t most) {
    std::vector<std::string> ways;
    for (std::size_t count = 1 + tape_.below(most); count > 0; --count) {
      Body body;
      std::vector<std::string> texts;
      for (std::size_t length = tape_.pick(std::array<std::size_t, 8>{1, 2, 2, 3, 0, 1, 2, 3}); length > 0; --length)
        texts.push_back(element(body, depth));
      sample_.plain.rules[into].push_back(body);
      ways.push_back(texts.empty() ? std::string(writing_.empty) : join(texts, writing_.space));
    }
    return ways;
  }

  std::string helper(std::vector<Body> bodies = {}) {
    std::string name = formatted("#{}", sample_.plain.owners.size());
    sample_.plain.owners[name] = rule_;
    sample_.plain.rules[name] = std::move(bodies);
    return name;
  }

  std::string element(Body& body, int depth) {
    const std::size_t kind = tape_.below(writing_.group.empty() || depth >= 2 ? 9 : 11);
    if (kind < 5) return fill(writing_.terminal, body.emplace_back(1, tape_.pick(std::string_view("aabbc"))));
    if (kind < 9) {
      std::string name = tape_.pick(names_);
      body.emplace_back(without_angle_brackets(name));
      return name.append(writing_.call);
    }
    const std::string inner = helper();
    const std::string inside = join(choice(inner, depth + 1, 2), writing_.bar);
    const std::size_t form = tape_.below(writing_.plus.empty() ? 3 : 4);
    if (form == 0 || form == 3) body.push_back(inner);
    if (form == 1 || (form == 3 && writing_.suffix == "abnf")) {
      body.push_back(helper({{inner}, {}}));
    } else if (form > 1) {
      body.push_back(helper());
      sample_.plain.rules[body.back()] = {{inner, body.back()}, {}};
    }
    return fill(std::array{writing_.group, writing_.option, writing_.loop, writing_.plus}[form], inside);
  }

  Tape& tape_;
  SampleShape shape_;
  const Writing& writing_;
  std::vector<std::string> names_;
  std::string rule_;
  Sample sample_;
  int comments_ = 0;
};

}  // namespace

Sample random_sample(Tape& tape, SampleShape shape) { return Generator(tape, shape).run(); }

std::string letter_of(const Grammar& grammar, SymbolId token) {
  if (token == end_of_input) return "$";
  return grammar[token].characters ? to_utf8(grammar[token].characters->ranges()[0].first) : grammar[token].value;
}

std::string letters_of(const Grammar& grammar, Symbols tokens) {
  std::string letters;
  for (const SymbolId token : tokens) letters += letter_of(grammar, token);
  return letters;
}

Plain plain_of(const Analysis& analysis) {
  const Grammar& grammar = analysis.grammar();
  const auto name_of = [&](SymbolId id) {
    return grammar.is_terminal(id) ? letter_of(grammar, id)
           : grammar.is_rule(id)   ? grammar.name(id)
                                   : formatted("#{}", id);
  };
  Plain plain;
  for (SymbolId id = 0; id < grammar.size(); ++id) {
    if (!grammar.is_defined(id)) continue;
    const Definition& definition = grammar.definition(id);
    if (!grammar.is_rule(id) && definition.owner != no_symbol)
      plain.owners[name_of(id)] = grammar.name(definition.owner);
    std::vector<Body>& bodies = plain.rules[name_of(id)];
    for (const Production& production : definition.productions) {
      Body& body = bodies.emplace_back();
      for (const SymbolId symbol : definition.body(production)) body.push_back(name_of(symbol));
    }
  }
  for (const SymbolId start : grammar.starts()) plain.starts.push_back(grammar.name(start));
  return plain;
}

}  // namespace gls::reference
