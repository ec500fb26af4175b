#include "reference/plain.h"

#include <algorithm>
#include <functional>

namespace gls::reference {
namespace {

/// Calls `step` on every production until it returns false for all.
void sweep(const Plain& grammar, const std::function<bool(const std::string&, const Body&)>& step) {
  for (bool changed = true; changed;) {
    changed = false;
    for (const auto& [rule, bodies] : grammar.rules) {
      for (const Body& body : bodies) changed = step(rule, body) || changed;
    }
  }
}

bool add_all(Strings& to, const Strings& from) {
  const std::size_t before = to.size();
  to.insert(from.begin(), from.end());
  return to.size() > before;
}

/// k-concatenation. A string that is long enough needs nothing after it, not even something that can end.
Strings concatenate(const Strings& left, const Strings& right, std::size_t k) {
  Strings result;
  for (const std::string& a : left) {
    if (a.size() >= k || a.ends_with('$')) result.insert(a);
    for (const std::string& b : a.size() >= k || a.ends_with('$') ? Strings() : right)
      result.insert((a + b).substr(0, k));
  }
  return result;
}

/// FIRST_j for every j up to k. A prefix of j tokens may belong to a form that never gets k, so all are needed.
class Prefixes {
 public:
  Prefixes(const Plain& grammar, std::size_t k) : grammar_(grammar), sets_(k + 1) {
    for (std::size_t j = 1; j <= k; ++j)
      sweep(grammar,
            [&](const std::string& rule, const Body& body) { return add_all(sets_[j][rule], of(body, 0, j)); });
  }

  Strings of(const Body& body, std::size_t from, std::size_t k) {
    Strings result{""};
    for (std::size_t i = from; i < body.size(); ++i) {
      result = extend(result, k, [&](std::size_t rest) {
        return grammar_.is_rule(body[i]) ? sets_[rest][body[i]] : Strings{body[i]};
      });
    }
    return result;
  }

  static Strings extend(const Strings& left, std::size_t k, const std::function<Strings(std::size_t)>& right) {
    Strings result;
    for (const std::string& a : left)
      add_all(result, concatenate({a}, a.size() < k ? right(k - a.size()) : Strings(), k));
    return result;
  }

 private:
  const Plain& grammar_;
  std::vector<SetsByRule> sets_;
};

Strings shared_by_two(const std::vector<Strings>& sets) {
  Strings seen;
  Strings shared;
  for (const Strings& set : sets) {
    for (const std::string& each : set) {
      if (!seen.insert(each).second) shared.insert(each);
    }
  }
  return shared;
}

Strings clashes(const Plain& grammar, Prefixes& prefixes, const std::string& rule, const Strings& follow,
                std::size_t k) {
  std::vector<Strings> predicts;
  for (const Body& body : grammar.rules.at(rule)) predicts.push_back(concatenate(prefixes.of(body, 0, k), follow, k));
  return shared_by_two(predicts);
}

}  // namespace

SetsByRule sentences(const Plain& grammar, std::size_t length) {
  SetsByRule sets;
  sweep(grammar, [&](const std::string& rule, const Body& body) {
    Strings made{""};
    for (const std::string& symbol : body) {
      const Strings terminal{symbol};
      const Strings& parts = grammar.is_rule(symbol) ? sets[symbol] : terminal;
      Strings longer;
      for (const std::string& a : made) {
        for (const std::string& b : parts) {
          if (a.size() + b.size() <= length) longer.insert(a + b);
        }
      }
      made = std::move(longer);
    }
    return add_all(sets[rule], made);
  });
  return sets;
}

Strings language(const Plain& grammar, std::size_t length) {
  SetsByRule sets = sentences(grammar, length);
  Strings all;
  for (const std::string& start : grammar.starts) add_all(all, sets[start]);
  return all;
}

Strings productive_rules(const Plain& grammar) {
  Strings found;
  sweep(grammar, [&](const std::string& rule, const Body& body) {
    return std::all_of(body.begin(), body.end(),
                       [&](const std::string& symbol) { return !grammar.is_rule(symbol) || found.contains(symbol); }) &&
           found.insert(rule).second;
  });
  return found;
}

Strings reachable_rules(const Plain& grammar) {
  Strings found(grammar.starts.begin(), grammar.starts.end());
  sweep(grammar, [&](const std::string& rule, const Body& body) {
    return found.contains(rule) && add_all(found, {body.begin(), body.end()});
  });
  std::erase_if(found, [&](const std::string& symbol) { return !grammar.is_rule(symbol); });
  return found;
}

Strings left_recursive_rules(const Plain& grammar) {
  SetsByRule empty = sentences(grammar, 0);
  SetsByRule corners;
  sweep(grammar, [&](const std::string& rule, const Body& body) {
    bool changed = false;
    for (const std::string& symbol : body) {
      changed = add_all(corners[rule], Strings(corners[symbol])) || changed;
      changed = corners[rule].insert(symbol).second || changed;
      if (empty[symbol].empty()) break;
    }
    return changed;
  });
  Strings found;
  for (const auto& [rule, reached] : corners) {
    if (reached.contains(rule)) found.insert(rule);
  }
  return found;
}

SetsByRule first_k(const Plain& grammar, std::size_t k) {
  Prefixes prefixes(grammar, k);
  SetsByRule sets;
  for (const auto& [rule, bodies] : grammar.rules) sets[rule] = prefixes.of({rule}, 0, k);
  return sets;
}

SetsByRule follow_k(const Plain& grammar, std::size_t k) {
  Prefixes prefixes(grammar, k);
  const Strings reachable = reachable_rules(grammar);
  std::vector<SetsByRule> sets(k + 1);
  for (std::size_t j = 1; j <= k; ++j) {
    for (const std::string& start : grammar.starts) sets[j][start] = {"$"};
    sweep(grammar, [&](const std::string& rule, const Body& body) {
      bool changed = false;
      for (std::size_t i = 0; i < body.size() && reachable.contains(rule); ++i) {
        const Strings next =
            Prefixes::extend(prefixes.of(body, i + 1, j), j, [&](std::size_t rest) { return sets[rest][rule]; });
        changed = (grammar.is_rule(body[i]) && add_all(sets[j][body[i]], next)) || changed;
      }
      return changed;
    });
  }
  return sets[k];
}

SetsByRule conflicts(const Plain& grammar) {
  Prefixes prefixes(grammar, 1);
  SetsByRule follow = follow_k(grammar, 1);
  SetsByRule found;
  for (const auto& [rule, bodies] : grammar.rules) {
    if (const Strings tokens = clashes(grammar, prefixes, rule, follow[rule], 1); !tokens.empty())
      add_all(found[grammar.owner(rule)], tokens);
  }
  return found;
}

bool is_strong_ll(const Plain& grammar, std::size_t k) {
  Prefixes prefixes(grammar, k);
  SetsByRule follow = follow_k(grammar, k);
  return std::all_of(grammar.rules.begin(), grammar.rules.end(), [&](const auto& rule) {
    return clashes(grammar, prefixes, rule.first, follow[rule.first], k).empty();
  });
}

bool is_ll(const Plain& grammar, std::size_t k) {
  Prefixes prefixes(grammar, k);
  std::set<std::pair<std::string, Strings>> seen;
  std::vector<std::pair<std::string, Strings>> pending;
  for (const std::string& start : grammar.starts) pending.emplace_back(start, Strings{"$"});
  while (!pending.empty()) {
    const auto context = pending.back();
    pending.pop_back();
    if (!seen.insert(context).second) continue;
    if (!clashes(grammar, prefixes, context.first, context.second, k).empty()) return false;
    for (const Body& body : grammar.rules.at(context.first)) {
      for (std::size_t i = 0; i < body.size(); ++i) {
        if (grammar.is_rule(body[i]))
          pending.emplace_back(body[i], concatenate(prefixes.of(body, i + 1, k), context.second, k));
      }
    }
  }
  return true;
}

int count_trees(const Plain& grammar, const std::string& sentence) {
  const std::size_t size = sentence.size() + 1;
  std::map<std::string, std::vector<int>> counts;  // By rule, for each span.
  for (const auto& [rule, bodies] : grammar.rules) counts[rule].resize(size * size);
  const auto ends_of = [&](const Body& body, std::size_t begin) {
    std::vector<int> ways(size);
    ways[begin] = 1;
    for (const std::string& symbol : body) {
      const auto rule = counts.find(symbol);
      std::vector<int> next(size);
      for (std::size_t from = begin; from < size; ++from) {
        for (std::size_t to = from; to < size && ways[from] > 0; ++to) {
          const int own = rule != counts.end() ? rule->second[from * size + to]
                                               : int{to == from + 1 && sentence[from] == symbol[0]};
          next[to] = std::min(2, next[to] + ways[from] * own);
        }
      }
      ways = std::move(next);
    }
    return ways;
  };
  for (std::size_t begin = size; begin-- > 0;) {
    sweep(grammar, [&](const std::string& rule, const Body&) {
      const std::vector<int> before = counts[rule];
      std::vector<int> total(size);
      for (const Body& body : grammar.rules.at(rule))
        std::transform(total.begin(), total.end(), ends_of(body, begin).begin(), total.begin(),
                       [](int a, int b) { return std::min(2, a + b); });
      std::copy(total.begin(), total.end(), counts[rule].begin() + static_cast<std::ptrdiff_t>(begin * size));
      return counts[rule] != before;
    });
  }
  int most = 0;
  for (const std::string& start : grammar.starts) most = std::max(most, counts[start][size - 1]);
  return most;
}

Strings continuations(const Plain& grammar, const std::string& prefix) {
  Plain useful = grammar;
  const Strings productive = productive_rules(grammar);
  for (auto& [rule, bodies] : useful.rules) {
    std::erase_if(bodies, [&](const Body& body) {
      return std::any_of(body.begin(), body.end(), [&](const std::string& symbol) {
        return grammar.is_rule(symbol) && !productive.contains(symbol);
      });
    });
  }
  SetsByRule first = first_k(useful, prefix.size() + 1);
  Strings tokens;
  for (const std::string& start : grammar.starts) {
    for (const std::string& each : first[start]) {
      if (each.starts_with(prefix)) tokens.insert((each + "$").substr(prefix.size(), 1));
    }
  }
  return tokens;
}

}  // namespace gls::reference
