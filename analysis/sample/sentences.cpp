#include "sample/sentences.h"

#include "support/containers.h"
#include "support/hash.h"

namespace gls {
namespace {

bool is_too_long(std::size_t least, std::size_t wanted) {
  return least > std::max<std::size_t>(wanted, Shortest::most_tokens);
}

}  // namespace

std::size_t Dice::below(std::size_t count) {
  state_ = mix(state_, 1);
  return static_cast<std::size_t>((state_ >> 16U) % count);
}

SentenceMaker::SentenceMaker(const Analysis& analysis, std::uint64_t seed, const std::atomic<bool>* cancelled)
    : grammar_(analysis.grammar()),
      budget_(SIZE_MAX, cancelled),
      shortest_(grammar_, analysis.uses(), budget_, Shortest::ErrorToken::never_used),
      dice_(seed) {}

/// `room` is for tokens beyond the shortest.
std::uint32_t SentenceMaker::choose(SymbolId symbol, std::size_t room, bool covering) {
  const Definition& definition = grammar_.definition(symbol);
  std::vector<std::uint32_t> fitting;
  budget_.spend(definition.symbols.size());
  std::uint32_t way = 0;
  if (covering) {
    std::uint32_t& first = first_untaken_[symbol];
    while (taken_.contains({symbol, first})) ++first;
    way = first;
  }
  for (; way < definition.productions.size() && (!covering || fitting.empty()); ++way) {
    const std::uint32_t length = shortest_.length(definition.body(way));
    if (length < Shortest::never && length - shortest_.length(symbol) <= room &&
        !(covering && taken_.contains({symbol, way})))
      fitting.push_back(way);
  }
  return fitting.empty() ? shortest_.best_production(symbol) : fitting[covering ? 0 : dice_.below(fitting.size())];
}

std::optional<Sentence> SentenceMaker::derive(SymbolId start, std::vector<Use> path, std::size_t most_tokens,
                                              bool covering) {
  struct Pending {
    SymbolId symbol;
    bool on_path;
  };
  std::size_t least = shortest_.length(start);
  for (const Use use : path)
    least += shortest_.length(grammar_.definition(use.user).body(use.production)) - shortest_.length(use.user);
  if (is_too_long(least, most_tokens)) return std::nullopt;
  std::size_t room = most_tokens - std::min(most_tokens, least);
  // Ways that add no token could go round for ever.
  std::size_t choices = 100 * (most_tokens + 10);
  Sentence sentence;
  for (std::vector<Pending> stack{{start, !path.empty()}}; !stack.empty();) {
    const auto [symbol, on_path] = pop(stack);
    if (grammar_.is_terminal(symbol)) {
      if (symbol != end_of_input) sentence.push_back(symbol);
      continue;
    }
    if (choices == 0 && !on_path && shortest_.length(symbol) == 0) continue;
    const Definition& definition = grammar_.definition(symbol);
    const Use use = on_path
                        ? pop(path)
                        : Use{symbol, choices == 0 ? shortest_.best_production(symbol) : choose(symbol, room, covering),
                              UINT32_MAX};
    const Production& way = definition.productions[use.production];
    choices -= std::min<std::size_t>(choices, 1);
    if (!on_path) room -= shortest_.length(definition.body(way)) - shortest_.length(symbol);
    if (covering) taken_.emplace(symbol, use.production);
    for (std::uint32_t at = way.end; at-- > way.begin;) stack.push_back({definition.symbols[at], at == use.position});
  }
  return sentence;
}

std::optional<Sentence> SentenceMaker::random(std::size_t most_tokens) {
  std::vector<SymbolId> starts = grammar_.starts();
  std::erase_if(starts, [&](SymbolId start) { return !shortest_.is_useful(start); });
  if (starts.empty()) return std::nullopt;
  // Half of the ways end a list at once, so the longest of a few is more telling.
  const SymbolId start = starts[dice_.below(starts.size())];
  std::optional<Sentence> longest;
  for (int tries = 0; tries < 3; ++tries) {
    std::optional<Sentence> sentence = derive(start, {}, most_tokens, false);
    if (!longest || (sentence && sentence->size() > longest->size())) longest = std::move(sentence);
  }
  return longest;
}

Cover SentenceMaker::cover(std::size_t most_tokens) {
  Cover cover;
  std::set<Way> wanted;
  for (const SymbolId rule : grammar_.rules()) {
    for (const SymbolId symbol : grammar_.with_helpers(rule)) {
      const Definition& definition = grammar_.definition(symbol);
      for (std::uint32_t way = 0; shortest_.is_useful(symbol) && way < definition.productions.size(); ++way) {
        const std::uint32_t length = shortest_.length(definition.body(way));
        if (taken_.contains({symbol, way}) || length >= Shortest::never) continue;
        wanted.emplace(symbol, way);
        if (is_too_long(shortest_.length_around(symbol) + length, most_tokens)) continue;
        std::vector<Use> path{{symbol, way, UINT32_MAX}};
        while (shortest_.parent(path.back().user).user != no_symbol) path.push_back(shortest_.parent(path.back().user));
        const SymbolId start = path.back().user;
        if (auto sentence = derive(start, std::move(path), most_tokens, true))
          cover.sentences.push_back(std::move(*sentence));
      }
    }
  }
  for (const Way& way : wanted) cover.too_long += taken_.contains(way) ? 0 : 1;
  return cover;
}

}  // namespace gls
