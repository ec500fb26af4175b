// The definitions from the textbook, as sets of strings and sweeps until nothing changes. It shares no code with the
// analysis. A terminal is one character, and the end of input is `$`.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace gls::reference {

using Strings = std::set<std::string>;
using Body = std::vector<std::string>;

struct Plain {
  /// A symbol that is not a key is a terminal.
  std::map<std::string, std::vector<Body>> rules;
  std::vector<std::string> starts;
  /// For the rules that stand for operators, the user's rule.
  std::map<std::string, std::string> owners;

  bool is_rule(const std::string& symbol) const { return rules.contains(symbol); }
  std::string owner(const std::string& rule) const { return owners.contains(rule) ? owners.at(rule) : rule; }
};

using SetsByRule = std::map<std::string, Strings>;

/// The sentences of each rule with at most `length` tokens.
SetsByRule sentences(const Plain& grammar, std::size_t length);
Strings language(const Plain& grammar, std::size_t length);
Strings productive_rules(const Plain& grammar);
Strings reachable_rules(const Plain& grammar);
Strings left_recursive_rules(const Plain& grammar);

/// The k-token prefixes of sentential forms, and the shorter sentences.
SetsByRule first_k(const Plain& grammar, std::size_t k);
SetsByRule follow_k(const Plain& grammar, std::size_t k);
/// For each rule with a decision in which two ways share a token of PREDICT, those tokens.
SetsByRule conflicts(const Plain& grammar);
bool is_strong_ll(const Plain& grammar, std::size_t k);
/// By the sets of local follow contexts.
bool is_ll(const Plain& grammar, std::size_t k);
/// 0, 1, or 2 for two and more.
int count_trees(const Plain& grammar, const std::string& sentence);
/// The tokens t for which a sentence begins with `prefix` t, and `$` if `prefix` is one.
Strings continuations(const Plain& grammar, const std::string& prefix);

}  // namespace gls::reference
