#pragma once

#include <array>
#include <optional>

#include "checks/finding.h"
#include "explain/shortest.h"

namespace gls {

/// A decision that one token cannot make, and the ways that a finding is about.
struct Conflict {
  struct Way {
    std::uint32_t production = 0;
    /// Ways of one party do not clash with each other, as far as this finding goes.
    std::uint32_t party = 0;
    TokenSet predict;
  };
  const Finding* finding = nullptr;
  SymbolId decision = no_symbol;
  std::vector<Way> ways;
  /// The clashing tokens, the one that the finding's message names first.
  std::vector<SymbolId> tokens;
};

/// The conflict of a finding. Left recursion has one too, where it makes alternatives clash.
std::optional<Conflict> conflict_of(const Grammar& grammar, const Sets& sets, const Finding& finding);

/// A shortest input that brings a parser to the decision with `token` next, and two sentences that go on from there in
/// different ways. The end of input is never written out.
struct Example {
  SymbolId token = no_symbol;
  Sentence prefix;
  std::array<std::uint32_t, 2> ways{};
  std::array<Sentence, 2> sentences;
};

/// Nothing if no sentence comes to the decision, or only a very long one.
std::optional<Example> find_example(const Grammar& grammar, Shortest& shortest, const Conflict& conflict);

}  // namespace gls
