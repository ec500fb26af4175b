#include "generate/parser_parts.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/unicode.h"

namespace gls {
namespace {

class FunctionWriter {
 public:
  FunctionWriter(CodeWriter& out, const Analysis& analysis, const ParserNames& names, Language language)
      : out_(out),
        grammar_(analysis.grammar()),
        sets_(analysis.sets()),
        names_(names),
        cpp_(language == Language::cpp),
        language_(language) {}

  void write(SymbolId rule) {
    rule_ = rule;
    const Definition& definition = grammar_.definition(rule);
    const std::string head = formatted("{} {} ", show_rule(grammar_, rule), grammar_.dialect().arrow);
    out_.line("");
    for (std::size_t i = 0; i < definition.productions.size(); ++i) {
      out_.comment((i == 0 ? head : std::string(display_width(head) - 2, ' ') + "| ") +
                   show_production(grammar_, rule, i, 400));
    }
    out_.open(formatted("{}{}() {{", cpp_ ? "void " : "", names_.code[rule]));
    const std::string name = string_literal(grammar_.name(rule), language_);
    out_.line(formatted("const {}parent = {}enter({});", cpp_ ? "std::size_t " : "", self_, name));
    const Choice choice = plan(rule);
    loops_ = false;
    for (const Case& each : choice.cases) loops_ = loops_ || ends_in_itself(definition.body(each.production));
    if (loops_) out_.open("for (;;) {");
    write_choice(rule, choice);
    if (loops_) {
      out_.line("break;");
      out_.close();
    }
    out_.line(formatted("{}leave(parent);", self_));
    out_.close();
  }

 private:
  struct Case {
    std::size_t production;
    TokenSet tokens;
  };
  /// The alternatives that a token selects, and the one that is taken otherwise because it can be empty.
  struct Choice {
    std::vector<Case> cases;
    std::optional<std::size_t> otherwise;
    TokenSet tokens;
  };

  Choice plan(SymbolId symbol) const {
    const Definition& definition = grammar_.definition(symbol);
    Choice choice;
    for (std::size_t i = 0; i < definition.productions.size(); ++i) {
      TokenSet first;
      if (sets_.add_first(grammar_, definition.body(i), first) && !choice.otherwise) choice.otherwise = i;
      TokenSet own = first - choice.tokens;
      choice.tokens |= own;
      if (!own.empty()) choice.cases.push_back({i, std::move(own)});
    }
    return choice;
  }

  bool ends_in_itself(Symbols body) const { return !body.empty() && body.back() == rule_; }

  void call(std::string_view before, const TokenSet& tokens, std::string_view after) {
    std::vector<std::string> kinds;
    for (const SymbolId token : in_order(grammar_, tokens)) kinds.push_back(names_.code[token]);
    out_.list(formatted("{}{}", before, cpp_ ? "{" : ""), kinds, formatted("{}{}", cpp_ ? "}" : "", after));
  }

  void write_choice(SymbolId symbol, const Choice& choice) {
    const Definition& definition = grammar_.definition(symbol);
    if (definition.productions.size() == 1) {
      write_production(symbol, 0);
      return;
    }
    out_.open(formatted("switch ({}kind()) {{", self_));
    for (const Case& each : choice.cases) {
      if (each.production == choice.otherwise) continue;
      std::vector<std::string> labels;
      for (const SymbolId token : in_order(grammar_, each.tokens))
        labels.push_back(formatted("case {}:", names_.code[token]));
      out_.list("", labels, "", "");
      out_.indent(1);
      if (!write_production(symbol, each.production)) out_.line("break;");
      out_.indent(-1);
    }
    out_.open("default:");
    if (!choice.otherwise || !choice.tokens.empty())
      call(formatted("{}{}(", self_, choice.otherwise ? "could" : "fail"), choice.tokens, ");");
    if (choice.otherwise && !write_production(symbol, *choice.otherwise)) out_.line("break;");
    out_.indent(-1);
    out_.close();
  }

  /// Returns whether it ends by going round the rule's loop.
  bool write_production(SymbolId symbol, std::size_t production) {
    const Symbols body = grammar_.definition(symbol).body(production);
    const bool again = symbol == rule_ && loops_ && ends_in_itself(body);
    write_symbols(body.first(body.size() - (again ? 1 : 0)));
    if (again) {
      out_.line(formatted("{}again();", self_));
      out_.line("continue;");
    }
    return again;
  }

  void write_symbols(Symbols symbols) {
    for (const SymbolId symbol : symbols) {
      if (grammar_.is_terminal(symbol)) {
        out_.line(formatted("{}expect({});", self_, cpp_ ? "{" + names_.code[symbol] + "}" : names_.code[symbol]));
      } else if (grammar_.is_rule(symbol)) {
        out_.line(formatted("{}{}();", self_, names_.code[symbol]));
      } else {
        write_helper(symbol);
      }
    }
  }

  void write_helper(SymbolId helper) {
    const Definition& definition = grammar_.definition(helper);
    if (definition.role == Role::shared && definition.productions.size() != 1) {
      call(formatted("{}expect(", self_), sets_.first(helper), ");");
      return;
    }
    if (definition.role == Role::group || definition.productions.size() == 1) {
      write_choice(helper, plan(helper));
      return;
    }
    // `x{0,9}` is a chain of nine options: one loop with a count.
    std::uint32_t rounds = 1;
    Symbols body = definition.body(0);
    const bool loop = definition.role == Role::loop;
    const auto continues = [&](Symbols each) {
      return !each.empty() && grammar_[each.back()].kind == SymbolKind::helper &&
             grammar_.definition(each.back()).node == definition.node &&
             grammar_.definition(each.back()).productions.size() == 2 &&
             grammar_.definition(each.back()).role != Role::shared;
    };
    for (; !loop && continues(body); ++rounds) body = grammar_.definition(body.back()).body(0);
    if (loop) body = body.first(body.size() - 1);
    const std::string counter = formatted("round{}", ++counters_);
    const std::string test = formatted("{}at(", self_);
    if (rounds == 1) {
      call(formatted("{} ({}", loop ? "while" : "if", test), sets_.first(helper), ")) {");
    } else {
      call(formatted("for ({0} {1} = 0; {1} < {2} && {3}", cpp_ ? "int" : "let", counter, rounds, test),
           sets_.first(helper), formatted("); ++{}) {{", counter));
    }
    out_.indent(1);
    write_symbols(body);
    out_.close();
    --counters_;
  }

  CodeWriter& out_;
  const Grammar& grammar_;
  const Sets& sets_;
  const ParserNames& names_;
  bool cpp_;
  Language language_;
  std::string_view self_ = cpp_ ? "" : "this.";
  SymbolId rule_ = no_symbol;
  bool loops_ = false;
  int counters_ = 0;
};

}  // namespace

void write_rule_functions(CodeWriter& out, const Analysis& analysis, const ParserNames& names, Language language) {
  FunctionWriter writer(out, analysis, names, language);
  for (const SymbolId rule : names.rules) writer.write(rule);
}

}  // namespace gls
