#pragma once

#include <set>
#include <unordered_map>

#include "document/analysis.h"
#include "explain/shortest.h"

namespace gls {

/// The same numbers for a seed on every system.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}
  std::size_t below(std::size_t count);

 private:
  std::uint64_t state_;
};

struct Cover {
  std::vector<Sentence> sentences;
  /// The ways that they miss, as a sentence for one would be very long.
  std::size_t too_long = 0;
};

/// Sentences of a grammar, without the end of input. One is longer than `most_tokens` only if it must be.
class SentenceMaker {
 public:
  /// The analysis must outlive it. Members throw Cancelled.
  SentenceMaker(const Analysis& analysis, std::uint64_t seed, const std::atomic<bool>* cancelled);

  /// Nothing if the grammar has none, or only very long ones.
  std::optional<Sentence> random(std::size_t most_tokens);
  /// Together they take each alternative that any sentence can, and take and leave out each option and loop.
  Cover cover(std::size_t most_tokens);

 private:
  using Way = std::pair<SymbolId, std::uint32_t>;

  /// `path` has the ways to take first, from the innermost, each with the position at which it goes on.
  std::optional<Sentence> derive(SymbolId start, std::vector<Use> path, std::size_t most_tokens, bool covering);
  std::uint32_t choose(SymbolId symbol, std::size_t room, bool covering);

  const Grammar& grammar_;
  Budget budget_;
  Shortest shortest_;
  Dice dice_;
  std::set<Way> taken_;
  /// By symbol. All its ways before that one are taken.
  std::unordered_map<SymbolId, std::uint32_t> first_untaken_;
};

}  // namespace gls
