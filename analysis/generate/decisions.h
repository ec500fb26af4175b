// How the next tokens select a way at each choice of a Skeleton.
#pragma once

#include <array>

#include "generate/skeleton.h"
#include "support/budget.h"

namespace gls {

/// A look at one token. Those within it look at the one after.
struct Test {
  /// The tokens that lead here from the test around it.
  TokenSet tokens;
  std::vector<Test> cases;
  /// The way to take if no case has the token. Without one, that is an error.
  std::optional<std::uint32_t> way;
  /// In a test within another, all tokens that a way can have there.
  TokenSet possible;

  bool operator==(const Test&) const = default;
};

struct Decisions {
  struct Clash {
    std::uint32_t choice = 0;
    /// The way that is taken, and one that is not.
    std::array<std::uint32_t, 2> ways{};
    SymbolId token = no_symbol;
  };

  // By choice:
  std::vector<Test> tests;
  std::vector<TokenSet> first;
  std::vector<bool> nullable;
  /// One for each choice that k tokens cannot make. There a way that takes the token wins, and then the earlier.
  std::vector<Clash> clashes;
  /// The choices that can begin with themselves.
  std::vector<std::uint32_t> endless;
};

/// With the same test wherever a rule is called. Throws LimitExceeded and Cancelled.
Decisions decide(const Skeleton& skeleton, std::uint32_t k, Budget& budget);
/// The skeleton with a copy of the `sensitive` choices, and of those that lead to them, for each set of k tokens that
/// can follow: which makes a strong LL(k) grammar of an LL(k) one. Nothing if the copies would be very many.
std::optional<Skeleton> split_by_context(const Skeleton& skeleton, const std::vector<std::uint32_t>& sensitive,
                                         std::uint32_t k, Budget& budget);

}  // namespace gls
