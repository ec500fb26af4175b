#include "convert/token_rules.h"

#include <re2/re2.h>

#include "convert/pattern_body.h"
#include "run/lexicon.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// As it can stand between slashes.
std::string pattern_of(const Lexicon::Entry& entry) {
  const bool literal = entry.kind == Lexicon::Entry::Kind::literal;
  std::string pattern;
  for (std::size_t i = 0; i < entry.text.size(); ++i) {
    const bool escaped = !literal && entry.text[i] == '\\' && i + 1 < entry.text.size();
    const char c = entry.text[escaped ? ++i : i];
    const bool hex = c == ' ' || c == '<' || widen(c) < ' ';
    pattern += hex ? formatted("\\x{:02X}", c)
                   : std::string(escaped || (literal && includes("\\^$.*+?()[]{}|/", {&c, 1})) ? "\\" : "") + c;
  }
  return pattern;
}

bool matches_blank(const Lexicon::Entry& entry) { return RE2::FullMatch(" ", RE2(pattern_of(entry), RE2::Quiet)); }

class TokenWriter {
 public:
  TokenWriter(const Grammar& grammar, const Output& output, ForeignNames& names)
      : grammar_(grammar), output_(output), names_(names) {}

  TokenRules run() {
    const Lexicon lexicon = make_lexicon(grammar_);
    for (const Related& note : lexicon.unusable) result_.losses.push_back(note.message);
    const bool implies_blanks = lexicon.skips_blanks && !grammar_.notation().meaning.orders_tokens();
    bool skips_blanks = false;
    for (const Lexicon::Entry& entry : lexicon.entries) {
      const bool spare = entry.symbol == no_symbol;
      if (entry.kind == Lexicon::Entry::Kind::name || !(spare || contains(names_.named_tokens(), entry.symbol)))
        continue;
      if (!spare && result_.defined.contains(entry.symbol)) continue;
      skips_blanks = skips_blanks || (entry.skipped && matches_blank(entry));
      add(entry, spare ? names_.extra(name_of_spare(entry)) : names_[entry.symbol]);
    }
    if (output_.tokens == Output::Tokens::rules && implies_blanks && !skips_blanks)
      add({.kind = Lexicon::Entry::Kind::pattern, .skipped = true, .text = R"([ \t\r\n])"}, names_.extra("WS"));
    return std::move(result_);
  }

 private:
  std::string name_of_spare(const Lexicon::Entry& entry) const {
    if (entry.place.range.empty()) return "COMMENT";
    const Item& item = grammar_.sources()[entry.place.item];
    return item.arrow.empty() ? (entry.skipped ? "SKIPPED" : "UNNAMED") : std::string(item.name());
  }

  void add(const Lexicon::Entry& entry, const std::string& name) {
    const std::string pattern = formatted("/{}/{}", pattern_of(entry), entry.ignores_case ? "i" : "");
    if (output_.tokens == Output::Tokens::comments) {
      result_.text += formatted("// {} = {}{}\n", name, pattern, entry.skipped ? ", skipped" : "");
      ++result_.commented;
      return;
    }
    // A tool's lexer would try it, and it could then take the text of other tokens.
    if (entry.idle && output_.tokens == Output::Tokens::rules) {
      result_.text += formatted("// {} = {}, which no parser rule uses\n", name, pattern);
      return;
    }
    if (output_.tokens == Output::Tokens::patterns) {
      result_.text += formatted("{} {} {}\n", name, output_.arrow, pattern);
      if (entry.skipped) result_.skipped.push_back(name);
    } else if (const auto body = pattern_as_body(pattern_of(entry), entry.ignores_case, output_)) {
      const bool needs_group = entry.skipped && includes(*body, "|");
      result_.text += formatted("{} {} {}{} ;\n", name, output_.arrow, needs_group ? formatted("({})", *body) : *body,
                                entry.skipped ? output_.skip : "");
    } else {
      result_.losses.push_back(
          formatted("The pattern of {} has something that a rule cannot say.", in_backticks(name)));
      return;
    }
    if (entry.symbol != no_symbol) result_.defined.insert(entry.symbol);
  }

  const Grammar& grammar_;
  const Output& output_;
  ForeignNames& names_;
  TokenRules result_;
};

}  // namespace

TokenRules write_token_rules(const Grammar& grammar, const Output& output, ForeignNames& names) {
  return TokenWriter(grammar, output, names).run();
}

}  // namespace gls
