// What Bison refuses between declarations and rules: a symbol that is two things, and a value with no type.
#include <array>
#include <map>

#include "notation/faults.h"
#include "notation/yacc/parts.h"
#include "notation/yacc/yacc.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::yacc {
namespace {

class SymbolChecker {
 public:
  SymbolChecker(const Outline& outline, Faults& faults) : outline_(outline), faults_(faults) {}

  void run() {
    for (const Located& each : outline_.items) note_aliases(*each.item);
    bool typed = false;
    for (const Located& each : outline_.items) {
      const auto& details = details_of<Details>(*each.item);
      for (const Trait& trait : details.traits) add(trait, each.at(trait.range));
      typed = typed || details.names_type;
    }
    for (const Located& each : outline_.items) {
      if (each->kind == ItemKind::rule) check_head(each);
      if (typed && !outline_.is_incomplete()) check_uses(each);
    }
  }

 private:
  using Kind = Trait::Kind;
  struct Known {
    /// By kind of trait, where it was first said.
    std::array<std::optional<Place>, static_cast<std::size_t>(Kind::printer) + 1> places;
    std::uint32_t number = 0;
    std::optional<Place>& operator[](Kind kind) { return places[static_cast<std::size_t>(kind)]; }
  };

  void note_aliases(const Item& item) {
    for (const Declaration& declaration : item.declarations) {
      if (declaration.literal.empty() || declaration.name.empty()) continue;
      const bool character = declaration.kind == Declaration::Kind::synonym;
      aliases_.try_emplace("'" + declaration.literal, character ? "'" + declaration.name : declaration.name);
    }
  }

  std::string_view resolved(std::string_view symbol) const {
    const auto alias = symbol.starts_with('\'') ? aliases_.find(symbol) : aliases_.end();
    return alias == aliases_.end() ? symbol : alias->second;
  }

  std::string shown(Place place) const { return in_backticks(place.range.in(outline_.sources[place.item].text)); }

  void add(const Trait& trait, Place place) {
    Known& known = known_[resolved(trait.symbol)];
    const std::optional<Place> earlier = known[trait.kind];
    if (!earlier) known[trait.kind] = place;
    if (trait.kind == Kind::precedence && !known[Kind::token]) known[Kind::token] = place;
    if (trait.kind == Kind::nonterminal && !outline_.is_incomplete() && outline_.find(trait.symbol) == nullptr)
      faults_.add(Fault::Kind::caution, place,
                  formatted("{} has no rule, so Bison drops every alternative that uses it.", shown(place)));
    const bool classifies =
        trait.kind == Kind::token || trait.kind == Kind::precedence || trait.kind == Kind::nonterminal;
    if (classifies && known[Kind::token] && known[Kind::nonterminal]) {
      faults_.refuse(place, formatted("{} is declared both as a token and as a nonterminal.", shown(place)),
                     known[trait.kind == Kind::nonterminal ? Kind::token : Kind::nonterminal]);
    } else if (trait.kind == Kind::number) {
      add_number(trait, place, known, earlier);
    } else if (earlier && trait.kind != Kind::token && trait.kind != Kind::nonterminal) {
      constexpr std::array<std::string_view, 7> nouns{"", "", "type", "precedence", "", "destructor", "printer"};
      faults_.refuse(place,
                     formatted("{} is given a {} twice, which Bison does not allow. Delete one.", shown(place),
                               nouns[static_cast<std::size_t>(trait.kind)]),
                     earlier);
    }
  }

  void add_number(const Trait& trait, Place place, Known& known, std::optional<Place> earlier) {
    if (earlier) {
      if (known.number != trait.number) faults_.refuse(place, "This token has another number already.", earlier);
      return;
    }
    known.number = trait.number;
    if (const auto [first, added] = numbers_.try_emplace(trait.number, place); !added)
      faults_.refuse(
          place,
          formatted("Another token has the number {} already.{}", trait.number,
                    trait.number < 256
                        ? " A token in single quotes has the code of its character, so number the others from 258."
                        : ""),
          first->second);
  }

  void check_head(const Located& rule) {
    const auto found = known_.find(rule->name());
    const std::optional<Place> declared = found == known_.end() ? std::nullopt : found->second[Kind::token];
    if (!declared && !is_listed(rule->name(), "error YYEOF YYerror YYUNDEF")) return;
    faults_.refuse(
        rule.head(),
        formatted("{} is a token, so Bison takes no rule for it. Rename one of the two.", in_backticks(rule->name())),
        declared);
  }

  void check_uses(const Located& rule) {
    for (const ValueUse& use : details_of<Details>(*rule.item).uses) {
      const auto found = known_.find(resolved(use.symbol));
      if (found != known_.end() && found->second[Kind::type]) continue;
      const bool named = !use.symbol.empty() && !use.symbol.starts_with('\'');
      const Place place = rule.at(use.range);
      faults_.refuse(place, formatted("{} has no type, which Bison needs once any value has one. {}", shown(place),
                                      named ? formatted("Declare one with `%type <…> {}`.", abbreviated(use.symbol))
                                            : "Name one, as in `$<type>1`."));
    }
  }

  const Outline& outline_;
  Faults& faults_;
  StringMap<std::string> aliases_;
  std::unordered_map<std::string_view, Known> known_;
  std::map<std::uint32_t, Place> numbers_;
};

}  // namespace

void check_file(const Outline& outline, Faults& faults) {
  const auto first_rule = std::find_if(outline.items.begin(), outline.items.end(),
                                       [](const Located& each) { return each->kind == ItemKind::rule; });
  if (!outline.dialect.sections && first_rule != outline.items.end() &&
      (*first_rule)->section_before == Section::preamble)
    faults.refuse(first_rule->head(), "Bison needs a line `%%` above the first rule.");
  SymbolChecker(outline, faults).run();
}

}  // namespace gls::yacc
