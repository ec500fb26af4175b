#include "rewrite/search/tidy_names.h"

#include <map>

#include "rewrite/writing/fresh_names.h"
#include "sets/uses.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

class NameTidier {
 public:
  NameTidier(const Analysis& analysis, const StringSet& own_names)
      : grammar_(analysis.grammar()), own_names_(own_names), uses_(analysis.uses()), taken_(grammar_) {
    for (const SymbolId rule : grammar_.rules()) {
      if (!own_names.contains(grammar_.name(rule))) helpers_.emplace_back(rule, grammar_.name(rule));
    }
  }

  StringMap<std::string> run() {
    while (close_gaps()) {
    }
    put_in_order();
    StringMap<std::string> new_names;
    for (const auto& [rule, name] : helpers_) {
      if (name != grammar_.name(rule)) new_names[grammar_.name(rule)] = name;
    }
    return new_names;
  }

 private:
  static std::string without_primes(const std::string& name) { return name.substr(0, name.find_last_not_of('\'') + 1); }

  bool is_free(const std::string& name) const {
    return !name.empty() && !own_names_.contains(name) && !taken_.contains(name);
  }

  bool close_gaps() {
    bool changed = false;
    for (auto& [rule, name] : helpers_) {
      std::string better = earlier_in_series(name);
      if (!is_free(better)) better = name_after_user(rule, name);
      if (!is_free(better)) continue;
      taken_.erase(name);
      taken_.insert(better);
      name = std::move(better);
      changed = true;
    }
    return changed;
  }

  std::string earlier_in_series(const std::string& name) const {
    std::string stem = name.substr(0, name.size() - 1);
    const bool numbered = name.size() > 2 && is_in(widen(name.back()), U"23456789") && !is_digit(widen(stem.back()));
    if (name.ends_with("''") || (numbered && name.back() == '2' && !grammar_.notation().naming.primes)) return stem;
    return numbered ? stem + static_cast<char>(name.back() - 1) : "";
  }

  /// For `P'` when `P` is gone: a name after the first rule that uses it.
  std::string name_after_user(SymbolId helper, const std::string& name) const {
    if (!name.ends_with('\'') || grammar_.find_rule(without_primes(name))) return {};
    for (const Use use : uses_.of(helper)) {
      const std::string stem = grammar_.is_rule(use.user) ? without_primes(grammar_.name(use.user)) : "";
      const bool numbered_helper = !stem.empty() && is_digit(widen(stem.back())) && !own_names_.contains(stem);
      if (!stem.empty() && !numbered_helper && grammar_.find_rule(stem))
        return is_free(stem + "'") ? stem + "'" : stem + "''";
    }
    return {};
  }

  void put_in_order() {
    std::map<std::string, std::vector<std::string*>> by_series;
    for (auto& [rule, name] : helpers_) {
      const std::string series =
          name.ends_with('\'') ? without_primes(name) + "'" : name.substr(0, name.find_last_not_of("0123456789") + 1);
      by_series[series].push_back(&name);
    }
    for (const auto& [series, places] : by_series) {
      std::vector<std::pair<std::size_t, std::string>> names;
      for (const std::string* name : places) names.emplace_back(name->size(), *name);
      std::sort(names.begin(), names.end());
      for (std::size_t i = 0; i < names.size(); ++i) *places[i] = std::move(names[i].second);
    }
  }

  const Grammar& grammar_;
  const StringSet& own_names_;
  const Uses& uses_;
  UsedNames taken_;
  /// In the order of the text, each with its name so far.
  std::vector<std::pair<SymbolId, std::string>> helpers_;
};

}  // namespace

StringMap<std::string> find_tidy_names(const Analysis& analysis, const StringSet& own_names) {
  return NameTidier(analysis, own_names).run();
}

}  // namespace gls
