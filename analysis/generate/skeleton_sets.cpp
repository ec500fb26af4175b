#include "generate/skeleton_sets.h"

#include <set>

#include "document/analyzer.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

/// In Bison's notation, where nothing is left to guess.
std::string as_text(const Skeleton& skeleton) {
  std::set<SymbolId> tokens;
  std::string rules = "start:";
  for (const std::uint32_t start : skeleton.starts)
    rules += formatted("{} r{}", start == skeleton.starts[0] ? "" : " |", start);
  for (std::size_t choice = 0; choice < skeleton.choices.size(); ++choice) {
    rules += formatted(";\nr{}:", choice);
    for (const Skeleton::Way& way : skeleton.choices[choice].ways) {
      if (&way != skeleton.choices[choice].ways.data()) rules += "\n|";
      for (const Skeleton::Step step : way.steps) {
        if (step.kind == Skeleton::Step::Kind::token) tokens.insert(step.id);
        if (step.kind == Skeleton::Step::Kind::token || step.is_choice())
          rules += formatted(" {}{}", step.is_choice() ? 'r' : 't', step.id);
      }
    }
  }
  std::string text;
  for (const SymbolId token : tokens) text += formatted("%token t{}{}\n", token, token == end_of_input ? " 0" : "");
  return formatted("{}%start start\n%%\n{};\n", text, rules);
}

}  // namespace

SkeletonSets::SkeletonSets(const Skeleton& skeleton) : analysis_(analyse(as_text(skeleton), {"skeleton.y"})) {
  const Grammar& grammar = analysis_->grammar();
  if (analysis_->is_rejected() || grammar.rules().size() != skeleton.choices.size() + 1)
    throw LimitExceeded("The grammar is too large to write a parser for.");
  originals_.resize(grammar.size(), end_of_input);
  for (const SymbolId token : grammar.terminals())
    originals_[token] = parse_number(std::string_view(grammar.name(token)).substr(1)).value_or(end_of_input);
}

TokenSet SkeletonSets::original(const TokenSet& tokens) const {
  TokenSet result;
  for (const SymbolId token : tokens) result.insert(original(token));
  return result;
}

}  // namespace gls
