#include "notation/informal/compact_writing.h"

#include "notation/informal/text_lines.h"
#include "notation/informal/weights.h"
#include "notation/informal/word_lists.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

/// Whether a run of small letters is one terminal, as `id` and `while` are and `ab` and `xyz` are not.
bool looks_like_word(std::string_view run) {
  if (is_one_of(run, {"id", "if", "do", "or", "of", "op", "fi", "od", "to", "in", "ch", "eq", "add", "def", "str"}))
    return true;
  const bool from_one_end = all_of(run, [](char c) { return c <= 'h' || c >= 'w'; });
  return run.size() >= 3 && !from_one_end && run.find_first_of("aeiou") != std::string_view::npos;
}

std::vector<std::string_view> lower_case_runs(std::string_view word) {
  std::vector<std::string_view> runs;
  for (std::size_t begin = 0, end = 0; begin < word.size(); begin = end + 1) {
    for (end = begin; end < word.size() && is_lower(widen(word[end]));) ++end;
    if (end > begin) runs.push_back(word.substr(begin, end - begin));
  }
  return runs;
}

class SignFinder {
 public:
  SignFinder(const Reading& spaced, const Options& options, CompactSigns& signs)
      : spaced_(spaced), options_(options), signs_(signs) {
    for (const auto& [offset, item] : spaced) {
      if (item->kind != ItemKind::other) signs.names.emplace_back(item->name());
    }
    sort_unique(signs.names);
    has_long_names_ = !all_of(signs.names, is_short_name);
    short_names_ = 2 * std::count_if(signs.names.begin(), signs.names.end(), is_short_name) > std::ssize(signs.names);
  }

  void run() {
    constexpr std::size_t most_names = 500;  // Far more than anyone writes compactly.
    if (signs_.names.size() > most_names) return signs_.names.clear();
    for (const auto& [offset, item] : spaced_) {
      for (NodeId id = 0; item->kind == ItemKind::rule && id < item->nodes.size(); ++id)
        examine(*item, (*item)[id], offset);
    }
    const int loose = blanks_ == 0 || glued_ > 0 ? static_cast<int>(loose_.size()) : 0;
    // Where blanks are the habit, small letters that stand together are a word.
    const bool mostly_spaced = blanks_ > 2 * glued_;
    signs_.as_spaced = glued_ * odd::word_with_rule + capitalised_ * odd::word_with_capital +
                       (mostly_spaced ? 0 : loose * odd::loose_letters);
    signs_.as_compact = 1 + std::min(blanks_, odd::most_blanks) + blanks_ / 4 + (short_names_ ? 0 : odd::surely);
    for (const auto& [word, range] : loose_) {
      if (mostly_spaced || (!short_names_ && !options_.compact)) words_.emplace_back(word);
    }
    if (!options_.words && !mostly_spaced && short_names_) doubt_loose_letters();
    signs_.words = options_.words.value_or(words_);
    if (options_.words == std::vector<std::string>{"none"}) signs_.words.clear();
    if (options_.epsilon && options_.epsilon != "none") signs_.words.push_back(*options_.epsilon);
    append(signs_.words, std::initializer_list<std::string>{"epsilon", "eps"});
    sort_unique(signs_.words);
  }

 private:
  /// `aSb` or `TE'`: its capitals are all rules, or it has one and is not shaped like `Ident` or `NUM`.
  bool holds_rule(std::string_view word) const {
    std::size_t rules = 0;
    std::size_t others = 0;
    for (std::size_t at = 0, size = 1; at < word.size(); at += size) {
      size = 0;
      for (const std::string& name : signs_.names) {
        const std::size_t stem = is_short_name(name) ? 1 : name.size();
        if (word.substr(at, stem) == std::string_view(name).substr(0, stem)) size = std::max(size, stem);
      }
      rules += size > 0 ? 1 : 0;
      others += size == 0 && is_upper(widen(word[at])) ? 1 : 0;
      size = std::max<std::size_t>(size, 1);
    }
    const bool capitalised =
        word.size() > 3 && is_upper(widen(word[0])) && looks_like_word(word.substr(1)) && rules == 1;
    return rules > 0 && !capitalised && (word.size() == 2 || !includes(word, "_")) &&
           (others == 0 || !is_all_capitals(word) ||
            (short_names_ && word.size() > 2 && !looks_like_word(lower_case(word)) && !names_token(word) &&
             word != "EOF"));
  }

  void examine(const Item& item, const Node& node, std::uint32_t offset) {
    if (node.kind != NodeKind::name || node.angled) return;
    const std::string_view word = item.value(node);
    if (node.next_sibling != no_node && item[node.next_sibling].kind == NodeKind::name &&
        item[node.next_sibling].range.begin > node.range.end)
      ++blanks_;
    if (contains(signs_.names, word) || is_short_name(word)) return;
    if (is_likely_empty_word(word)) return void(words_.emplace_back(word));
    const std::vector<std::string_view> runs = lower_case_runs(word);
    for (const std::string_view run : runs) {
      if (run.size() == 1) lone_letters_ += run;
      if (looks_like_word(run) && !contains(words_, run)) words_.emplace_back(run);
    }
    const bool small = runs.size() == 1 && runs[0] == word;
    const bool ends_in_capital = !runs.empty() && is_upper(widen(word.back())) &&
                                 all_of(runs, [](std::string_view run) { return !looks_like_word(run); });
    if (holds_rule(word)) {
      const bool may_be_rule_to_come = has_long_names_ && is_upper(widen(word[0])) && blanks_ > 0;
      ++(may_be_rule_to_come ? capitalised_ : glued_);
    } else if (short_names_ && ends_in_capital && !includes(word, "_")) {
      ++capitalised_;
    } else if (word.size() > 1 && ((small && !looks_like_word(word)) ||
                                   (short_names_ && all_of(word, [](char c) { return c == '0' || c == '1'; })))) {
      loose_.emplace_back(word, node.range.shifted(offset));
    } else if (word.size() > 2) {
      words_.emplace_back(word);  // Such as `NUM` and `Ident`.
    }
  }

  /// Letters that never stand alone, such as `lp`, may be a word that we do not know.
  void doubt_loose_letters() {
    for (const auto& [word, range] : loose_) {
      if (word.find_first_of(lone_letters_) != std::string_view::npos || all_of(word, [](char c) { return c <= 'f'; }))
        continue;
      std::vector<std::string> with = words_;
      with.emplace_back(word);
      signs_.doubts.push_back({Problem::Kind::assumption,
                               range,
                               formatted("{} is read as one terminal for each letter.", in_backticks(word)),
                               {{"Each letter is a terminal", "words=" + (words_.empty() ? "none" : join(words_, ","))},
                                {formatted("{} is one terminal", in_backticks(word)), "words=" + join(with, ",")}}});
      return;
    }
  }

  const Reading& spaced_;
  const Options& options_;
  CompactSigns& signs_;
  bool short_names_ = false;
  bool has_long_names_ = false;
  /// Words with a rule's name in them, words such as `abC`, and pairs of words with a blank between.
  int glued_ = 0;
  int capitalised_ = 0;
  int blanks_ = 0;
  std::vector<std::pair<std::string_view, ByteRange>> loose_;
  std::vector<std::string> words_;
  std::string lone_letters_;
};

}  // namespace

CompactSigns find_compact_signs(const Reading& spaced, const Options& options, const Dialect& dialect) {
  CompactSigns signs;
  signs.spaced_names = dialect.names;
  SignFinder(spaced, options, signs).run();
  return signs;
}

std::uint32_t compact_symbol_size(Reader& reader) {
  const Character first = reader.character();
  std::uint32_t size = first.size;
  for (const auto* known : {&reader.dialect.names, &reader.dialect.words}) {
    for (const std::string& symbol : *known) {
      if (symbol.size() > size && reader.at(symbol)) size = size32(symbol);
    }
  }
  while (is_upper(first.value) && is_prime(reader.character(size).value)) size += reader.character(size).size;
  return size;
}

}  // namespace gls::informal
