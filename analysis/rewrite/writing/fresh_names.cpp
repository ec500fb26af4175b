#include "rewrite/writing/fresh_names.h"

#include "notation/informal/text_lines.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

class Namer {
 public:
  Namer(const Grammar& grammar, const StringSet& avoided) : grammar_(grammar), avoided_(avoided), used_(grammar) {
    std::size_t underscores = 0;
    std::size_t hyphens = 0;
    std::size_t blanks = 0;
    std::size_t humps = 0;
    for (const SymbolId rule : grammar.rules()) {
      const std::string& name = grammar.name(rule);
      const std::string_view last = std::string_view(name).substr(character_start(name, name.size() - 1));
      if (is_prime(first_character(last).value) && prime_.empty()) prime_ = last;
      underscores += includes(name, "_") ? 1 : 0;
      hyphens += includes(name, "-") ? 1 : 0;
      blanks += includes(name, " ") ? 1 : 0;
      humps += !is_all_capitals(name) && any_of(name.substr(1), [](char c) { return is_upper(widen(c)); }) ? 1 : 0;
    }
    const Naming& naming = grammar.notation().naming;
    const bool angled = grammar.dialect().angled_names;
    const std::size_t most = std::max({underscores, hyphens, blanks, humps});
    separator_ = most == underscores ? "_" : most == hyphens ? "-" : most == blanks ? " " : "";
    if (most == 0 && angled) separator_ = "-";
    if (!naming.separator.empty()) separator_ = naming.separator;
    if (prime_.empty() && naming.primes && !angled) prime_ = "'";
  }

  /// `word` in the manner of `model`: as its initial, capitalised, or in capitals.
  std::string choose_alike(const std::string& model, std::string_view word) {
    const bool letter = informal::is_short_name(model);
    const std::string capitals = upper_case(word);
    std::vector<std::string> candidates{letter                      ? capitals.substr(0, 1)
                                        : is_all_capitals(model)    ? capitals
                                        : is_upper(widen(model[0])) ? capitals[0] + std::string(word.substr(1))
                                                                    : std::string(word)};
    for (const char other : std::string_view(letter ? "TFGHKLMNPQRUVW" : "")) candidates.emplace_back(1, other);
    const auto find_fault = grammar_.notation().naming.find_fault;
    for (const std::string& name : candidates) {
      if (!is_free(name) || (find_fault != nullptr && !find_fault(name, true).empty())) continue;
      chosen_.insert(lower_case(name));
      return name;
    }
    return choose(model, word);
  }

  std::string choose(std::string base, std::string_view purpose) {
    while (!prime_.empty() && base.ends_with(prime_) && base.size() > prime_.size())
      base.resize(base.size() - prime_.size());
    if (!avoided_.empty() && !avoided_.contains(base)) base = without_helper_suffix(base);
    for (std::size_t attempt = next_attempt_[base + std::string(purpose)];; ++attempt) {
      std::string name = candidate(base, purpose, attempt);
      if (!is_free(name)) continue;
      next_attempt_[base + std::string(purpose)] = attempt;
      chosen_.insert(lower_case(name));
      return name;
    }
  }

 private:
  /// The helper of `list_rest2` is one more helper of `list`.
  std::string without_helper_suffix(const std::string& name) const {
    const std::string stem = lower_case(name.substr(0, name.find_last_not_of("0123456789") + 1));
    if (!prime_.empty() && grammar_.find_rule(name.substr(0, stem.size()))) return name.substr(0, stem.size());
    for (const std::string_view suffix : {"rest", "tail"}) {
      if (stem.size() > suffix.size() + 1 && stem.ends_with(suffix))
        return name.substr(0, stem.find_last_not_of("_- ", stem.size() - suffix.size() - 1) + 1);
    }
    return name;
  }

  std::string candidate(const std::string& base, std::string_view purpose, std::size_t attempt) const {
    if (!prime_.empty()) {
      constexpr std::size_t most_primes = 3;
      const bool compact = grammar_.dialect().compact;
      if (attempt >= most_primes && !compact)
        return formatted("{}{}{}", base, is_digit(widen(base.back())) ? "_" : "", attempt - most_primes + 1);
      // In compact writing a digit after a name could be a terminal, so other letters are used, and then more primes.
      const std::size_t round = attempt < most_primes ? attempt + 1 : (attempt - most_primes) / 26;
      std::string name =
          attempt < most_primes ? base : std::string(1, static_cast<char>('A' + (attempt - most_primes) % 26));
      for (std::size_t i = 0; i < round; ++i) name += prime_;
      return name;
    }
    std::string word = is_all_capitals(base) && base.size() > 1 ? upper_case(purpose) : std::string(purpose);
    const bool humped = separator_.empty() || (separator_ == "_" && is_upper(widen(base[0])) &&
                                               !is_all_capitals(base) && !includes(base, "_"));
    if (humped) word[0] = upper_case(word)[0];
    const std::string suffix = (humped ? "" : separator_) + word;
    return formatted("{}{}{}", base, base.ends_with(suffix) ? "" : suffix,
                     attempt == 0 ? "" : std::to_string(attempt + 1));
  }

  bool is_free(const std::string& name) const {
    return !avoided_.contains(name) && !chosen_.contains(lower_case(name)) && !used_.contains(name);
  }

  const Grammar& grammar_;
  const StringSet& avoided_;
  UsedNames used_;
  std::string prime_;
  std::string separator_;
  StringSet chosen_;
  StringMap<std::size_t> next_attempt_;
};

}  // namespace

UsedNames::UsedNames(const Grammar& grammar) : folds_(grammar.notation().naming.ignores_case) {
  grammar.sources().for_each_item([&](ItemRef, const Item& item) {
    insert(item.name());
    for (const Node& node : item.nodes) {
      if (!node.quoted && node.first_child == no_node) insert(item.value(node));
    }
    for (const Declaration& declaration : item.declarations) insert(declaration.name);
  });
}

std::string UsedNames::key_of(std::string_view name) const { return folds_ ? lower_case(name) : std::string(name); }

std::map<SymbolId, std::string> choose_names(const Draft& draft, const StringSet& avoided) {
  std::map<SymbolId, std::string> names;
  if (draft.rules().empty() || !draft.is_new(draft.rules().rbegin()->first)) return names;
  Namer namer(draft.grammar(), avoided);
  for (const auto& [id, rule] : draft.rules()) {
    if (!draft.is_new(id)) continue;
    const std::string& model = names.contains(rule.family) ? names[rule.family] : draft.grammar().name(rule.parent);
    std::string name = rule.family == id ? namer.choose_alike(model, rule.purpose) : namer.choose(model, rule.purpose);
    names[id] = std::move(name);
  }
  return names;
}

}  // namespace gls
