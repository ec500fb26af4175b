#include "run/tokenizer.h"

#include <re2/re2.h>

#include "run/tool_lexer.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

using Kind = Lexicon::Entry::Kind;

std::unique_ptr<RE2> compile(const Lexicon::Entry& entry) {
  RE2::Options options;
  options.set_log_errors(false);
  options.set_never_capture(true);
  options.set_longest_match(!entry.lazy);
  options.set_case_sensitive(!entry.ignores_case);
  options.set_max_mem(2 << 20);
  return std::make_unique<RE2>(entry.text, options);
}

/// The first and last byte that a match can begin with.
std::pair<unsigned, unsigned> first_bytes(const Grammar& grammar, const Lexicon::Entry& entry, const RE2* pattern) {
  std::string least = entry.text;
  std::string most = entry.text;
  if (entry.kind == Kind::characters) {
    least = to_utf8(grammar[entry.symbol].characters->ranges().front().first);
    most = to_utf8(grammar[entry.symbol].characters->ranges().back().last);
  } else if (pattern != nullptr && (!pattern->PossibleMatchRange(&least, &most, 1) || most.empty())) {
    return {0, 255};
  } else if (pattern == nullptr && entry.ignores_case) {
    least = upper_case(least);
    most = lower_case(most);
  }
  return {least.empty() ? 0 : static_cast<unsigned char>(least[0]),
          most.empty() ? 0 : static_cast<unsigned char>(most[0])};
}

}  // namespace

Tokenizer::Tokenizer(const Grammar& grammar, bool as_tool) : grammar_(grammar) {
  if (as_tool && ToolLexer::suits(grammar)) {
    tool_lexer_ = std::make_unique<const ToolLexer>(grammar);
    return;
  }
  lexicon_ = make_lexicon(grammar);
  for (const Lexicon::Entry& entry : lexicon_.entries) {
    const RE2* pattern = patterns_.emplace_back(entry.kind == Kind::pattern ? compile(entry) : nullptr).get();
    if (pattern != nullptr && !pattern->ok()) {
      (entry.verbatim ? bad_patterns_ : lexicon_.unusable)
          .push_back(
              {entry.place, formatted("RE2 cannot take this pattern: {}. It has no lookaround and no backreferences.",
                                      abbreviated(pattern->error(), 100))});
      continue;
    }
    const auto [first, last] = first_bytes(grammar, entry, pattern);
    for (unsigned byte = first; byte <= last; ++byte) candidates_[byte].push_back(size32(patterns_) - 1);
  }
}

Tokenizer::~Tokenizer() = default;

const std::vector<Related>& Tokenizer::doubts() const {
  return tool_lexer_ ? tool_lexer_->doubts() : lexicon_.unusable;
}

std::size_t Tokenizer::match(std::size_t index, std::string_view text, std::size_t offset) const {
  const Lexicon::Entry& entry = lexicon_.entries[index];
  const std::string_view rest = text.substr(offset);
  if (entry.kind == Kind::characters) {
    const Character character = first_character(rest);
    return grammar_[entry.symbol].characters->contains(character.value) ? character.size : 0;
  }
  if (entry.kind == Kind::pattern) {
    re2::StringPiece found;
    return patterns_[index]->Match({text.data(), text.size()}, offset, text.size(), RE2::ANCHOR_START, &found, 1)
               ? found.size()
               : 0;
  }
  const bool same = entry.ignores_case ? lower_case(rest.substr(0, entry.text.size())) == lower_case(entry.text)
                                       : rest.starts_with(entry.text);
  return same ? entry.text.size() : 0;
}

std::vector<InputToken> Tokenizer::run(std::string_view text, Budget& budget) const {
  if (tool_lexer_) return tool_lexer_->run(text, budget);
  std::vector<InputToken> tokens;
  for (std::uint32_t offset = 0; offset < text.size();) {
    const auto& candidates = candidates_[static_cast<unsigned char>(text[offset])];
    if (!budget.spend(1 + candidates.size() / 8)) break;
    const Lexicon::Entry* best = nullptr;
    std::uint32_t end = offset;
    for (const std::uint32_t index : candidates) {
      const auto reached = static_cast<std::uint32_t>(offset + match(index, text, offset));
      if (reached > end) best = &lexicon_.entries[index];
      end = std::max(end, reached);
    }
    const Character first = first_character(text.substr(offset));
    const bool blank = lexicon_.skips_blanks && is_space(first.value);
    if (best == nullptr) end = offset + first.size;
    // A rule for white space that nothing uses is there to be skipped.
    if (best != nullptr ? !best->skipped && !(blank && best->symbol == no_symbol) : !blank) {
      const SymbolId symbol = best != nullptr ? best->symbol : no_symbol;
      const bool word = best == nullptr && lexicon_.skips_blanks && is_word_character(first.value);
      while (word && is_word_character(first_character(text.substr(end)).value))
        end += first_character(text.substr(end)).size;
      tokens.push_back({symbol, {offset, end}});
      if (symbol == no_symbol) break;
    }
    offset = end;
  }
  tokens.push_back({end_of_input, {size32(text), size32(text)}});
  return tokens;
}

}  // namespace gls
