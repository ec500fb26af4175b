#pragma once

#include <map>
#include <stdexcept>

#include "document/analysis.h"
#include "grammar/precedence.h"
#include "grammar/terms.h"
#include "rewrite/style.h"
#include "support/containers.h"
#include "support/id_set.h"

namespace gls {

/// Thrown by a rewrite that cannot be made safely. The message tells the user why.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The rules that a rewrite changes, adds and removes, before any text is made. A new rule's id is past those of the
/// grammar, and it gets its name only when it is written. A Draft is copied to try several ways.
class Draft {
 public:
  struct Rule {
    Alternatives alternatives;
    bool removed = false;
    // Of a new rule:
    /// The rule of the text that it is named after and put below.
    SymbolId parent = no_symbol;
    /// A word for its name, where names are not primed.
    std::string_view purpose;
    bool nullable = false;
    /// The new rule with a name of its own that it is, or is named after and put below.
    SymbolId family = no_symbol;
  };

  /// Both must outlive the draft.
  Draft(const Analysis& analysis, const Style& style) : Draft(&analysis, &style, std::make_shared<Known>()) {}

  const Analysis& analysis() const { return *analysis_; }
  const Grammar& grammar() const { return analysis_->grammar(); }
  const Style& style() const { return *style_; }
  const Precedence& precedence() const;
  /// Whether a rule of the text has them.
  bool has_any_rival_operators() const;
  const std::map<SymbolId, Rule>& rules() const { return rules_; }

  bool is_new(SymbolId symbol) const { return symbol >= grammar().size(); }
  bool is_rule(SymbolId symbol) const { return symbol != no_symbol && (is_new(symbol) || grammar().is_rule(symbol)); }
  /// The rule of the text that a rule is, or is named after.
  SymbolId ancestor(SymbolId rule) const { return is_new(rule) ? rules_.at(rule).parent : rule; }
  /// For messages.
  std::string shown(SymbolId rule) const;

  /// A rule's alternatives as they are now. Refuses a rule that is broken.
  Alternatives get(SymbolId rule) const;
  /// Refuses a rule of another file.
  void set(SymbolId rule, Alternatives alternatives);
  SymbolId add_rule(SymbolId parent, std::string_view purpose, bool nullable);
  /// A rule that is called `name`, in the file's manner, if that is free.
  SymbolId add_named_rule(SymbolId parent, std::string_view name);
  /// Says that the rewrite has seen to how the rule's operators group.
  void vouch_for_operators(SymbolId rule) { vouched_.push_back(rule); }
  bool is_vouched_for(SymbolId rule) const { return contains(vouched_, rule); }
  /// A choice that the rewrite made for the user, who must learn of it.
  void tell(std::string remark) { remark_ = std::move(remark); }
  const std::string& remark() const { return remark_; }
  /// An empty draft of the same analysis, which need not find again what this one knows of it.
  Draft blank() const { return {analysis_, style_, known_}; }
  /// Takes over a draft of the same analysis that changes other rules.
  void absorb(Draft&& other);
  void remove(SymbolId rule);
  /// Removes the rules that were in use and are not any more, and the new ones that nothing uses.
  void remove_orphans();
  /// The same, if only these rules and the changed ones can have become unused. It does not look at the whole grammar.
  void remove_orphans_among(const std::vector<SymbolId>& rules);
  /// Whether a rule of the text is needed, whatever becomes of the rules of `among`.
  bool is_needed_outside(SymbolId rule, const IdSet& among) const;
  /// Drops the brackets that the steps have left with nothing to hold together.
  void tidy();

  /// Whether a parser can come to an action or a predicate in the terms, or in a rule that they lead to or its head.
  bool runs_code(const Terms& terms) const;
  bool has_code() const { return !rules_with_code().empty(); }

  bool nullable(const Term& term) const;
  bool nullable(const Terms& terms, std::size_t from = 0) const;
  bool nullable(const Alternatives& alternatives) const;

  // Each gives terms in the file's own means: an operator where it has one, else a new rule.
  Terms choice(Alternatives alternatives, SymbolId parent, std::string_view purpose);
  Terms loop(Alternatives body, SymbolId parent);

  /// How many symbols the grammar gains.
  std::ptrdiff_t growth() const;
  /// Refuses a draft that has grown past all reason.
  static void check_size(std::size_t size);

 private:
  /// What takes a pass over the whole grammar. Each is found when it is first needed.
  struct Known {
    std::optional<IdSet> pinned;
    std::optional<IdSet> with_code;
    std::optional<Precedence> precedence;
    std::optional<bool> has_rivals;
  };

  Draft(const Analysis* analysis, const Style* style, std::shared_ptr<Known> known)
      : analysis_(analysis), style_(style), known_(std::move(known)) {}
  const IdSet& pinned() const;
  const IdSet& rules_with_code() const;
  void keep_only(IdSet kept, const IdSet& among);

  const Analysis* analysis_;
  const Style* style_;
  std::shared_ptr<Known> known_;
  std::map<SymbolId, Rule> rules_;
  std::vector<SymbolId> vouched_;
  std::string remark_;
  SymbolId added_ = 0;
};

/// The rules that are left-recursive together with `rule`, in the order of the text.
std::vector<SymbolId> rules_on_cycle(const Grammar& grammar, const Sets& sets, SymbolId rule);

/// A rule's alternatives, opened at one of its decisions.
struct OpenDecision {
  OpenDecision(const Draft& draft, SymbolId decision);
  OpenDecision(const OpenDecision&) = delete;
  OpenDecision& operator=(const OpenDecision&) = delete;

  SymbolId rule;
  Alternatives whole;
  /// Within `whole`.
  Alternatives* choice;
};

}  // namespace gls
