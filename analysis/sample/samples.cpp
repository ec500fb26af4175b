#include "sample/samples.h"

#include <unordered_map>

#include "run/token_table.h"
#include "run/trial.h"
#include "sample/sentences.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// Makes up texts of tokens, by walks through the tokenizer's states.
class Speller {
 public:
  Speller(TokenTable table, std::uint64_t seed)
      : table_(std::move(table)), dice_(seed), members_(table_.group_count), sources_(table_.endings.size()) {
    for (std::size_t i = 0; i < table_.bounds.size(); ++i) {
      const char32_t end = i + 1 < table_.bounds.size() ? table_.bounds[i + 1] : last_character + 1;
      for (char32_t c = table_.bounds[i]; c < std::min<char32_t>(end, table_.bounds[i] + 0x100); ++c)
        add_member(table_.groups[i], c);
    }
    for (std::uint32_t state = 1; state < table_.endings.size(); ++state) {
      for (std::uint32_t group = 1; group < table_.group_count; ++group) {
        std::vector<std::uint32_t>& sources = sources_[table_.step(state, group)];
        if (table_.step(state, group) != 0 && !members_[group].empty() && (sources.empty() || sources.back() != state))
          sources.push_back(state);
      }
      for (std::size_t i = 0; i < table_.endings[state].size(); ++i) {
        Ends& ends = ends_[table_.effects[table_.endings[state][i]].symbol];
        (i == 0 ? ends.winning : ends.losing).push_back(state);
      }
    }
  }

  /// Empty if no text gives the token.
  std::string spell(SymbolId token) {
    const Distances& distances = distances_to(token);
    const auto distance_of = [&](std::uint32_t state) {
      const auto found = distances.find(state);
      return found == distances.end() ? out_of_reach : found->second;
    };
    const auto start = std::find_if(table_.starts.begin(), table_.starts.end(),
                                    [&](std::uint32_t each) { return distances.contains(each); });
    std::string text;
    if (start == table_.starts.end()) return text;
    std::uint32_t state = *start;
    for (std::size_t detours = dice_.below(4); text.empty() || distance_of(state) > 0 || detours > 0;
         detours -= std::min<std::size_t>(detours, 1)) {
      std::vector<std::uint32_t> groups;
      for (std::uint32_t group = 1; group < table_.group_count; ++group) {
        const std::uint32_t distance = members_[group].empty() ? out_of_reach : distance_of(table_.step(state, group));
        if (distance != out_of_reach &&
            (distance < distance_of(state) || text.empty() || (detours > 0 && distance <= distance_of(state) + 1)))
          groups.push_back(group);
      }
      if (groups.empty()) break;
      const std::uint32_t group = pick(groups);
      append_character(text, members_[group][dice_.below(members_[group].size())]);
      state = table_.step(state, group);
    }
    return text;
  }

 private:
  /// By state, for those from which a token can be reached.
  using Distances = std::unordered_map<std::uint32_t, std::uint32_t>;
  /// The states where a token matches.
  struct Ends {
    std::vector<std::uint32_t> winning;
    std::vector<std::uint32_t> losing;
  };
  static constexpr std::uint32_t out_of_reach = UINT32_MAX;

  static int oddness_of(char32_t c) {
    return c < 0x80 && is_word_character(c) ? 0 : c >= ' ' && c < 0x7F ? 1 : is_printable(c) ? 2 : 3;
  }

  /// A group keeps its plainest characters.
  void add_member(std::uint32_t group, char32_t c) {
    std::u32string& members = members_[group];
    if ((c >= 0xD800 && c <= 0xDFFF) || (!members.empty() && oddness_of(c) > oddness_of(members[0]))) return;
    if (!members.empty() && oddness_of(c) < oddness_of(members[0])) members.clear();
    members += c;
  }

  /// A printable one if there is any, and the larger the likelier.
  std::uint32_t pick(const std::vector<std::uint32_t>& groups) {
    std::vector<std::uint32_t> lots;
    for (const std::uint32_t group : groups) {
      const int oddness = oddness_of(members_[group][0]);
      lots.insert(lots.end(), oddness == 0 ? members_[group].size() : oddness == 1 ? 2 : 0, group);
    }
    if (lots.empty()) return *greatest(groups, [&](std::uint32_t group) { return -oddness_of(members_[group][0]); });
    return lots[dice_.below(lots.size())];
  }

  const Distances& distances_to(SymbolId token) {
    const auto [entry, added] = distances_.try_emplace(token);
    Distances& distances = entry->second;
    if (!added) return distances;
    // Where the token wins; or, if it never does, where the parser's expectation can make it.
    const Ends& ends = ends_[token];
    std::vector<std::uint32_t> reached = ends.winning.empty() ? ends.losing : ends.winning;
    for (const std::uint32_t state : reached) distances[state] = 0;
    for (std::size_t i = 0; i < reached.size(); ++i) {
      const std::uint32_t next = distances[reached[i]] + 1;
      for (const std::uint32_t source : sources_[reached[i]]) {
        if (distances.try_emplace(source, next).second) reached.push_back(source);
      }
    }
    return distances;
  }

  TokenTable table_;
  Dice dice_;
  std::vector<std::u32string> members_;
  /// By state, those that lead to it.
  std::vector<std::vector<std::uint32_t>> sources_;
  std::map<SymbolId, Ends> ends_;
  std::map<SymbolId, Distances> distances_;
};

class Sampler {
 public:
  Sampler(const Analysis& analysis, std::uint32_t seed, const std::atomic<bool>* cancelled)
      : analysis_(analysis),
        lexer_(analysis.grammar()),
        seed_(seed),
        budget_(SIZE_MAX, cancelled),
        referee_(make_referee(analysis.grammar(), analysis.sets(), budget_)) {
    try {
      of_all_.emplace(TokenTable(lexer_), seed);
    } catch (const LimitExceeded&) {
      of_all_.reset();
    }
  }

  /// The tokenizer decides what may stand between two tokens, and the parser has the last word.
  std::optional<std::string> text_of(const Sentence& sentence) {
    // A literal may also be written with its quotes, which is the last resort.
    constexpr int plain_tries = 4;
    constexpr int most_tries = 6;
    for (int tries = 0; tries < most_tries; ++tries) {
      std::vector<std::string> words;
      for (const SymbolId token : sentence) {
        const Symbol& symbol = analysis_.grammar()[token];
        const bool is_plain = tries < plain_tries && symbol.form == NodeKind::literal;
        words.push_back(is_plain ? symbol.value : speller_of(token).spell(token));
      }
      for (const std::string_view gap : {" ", "", "\n"}) {
        // The states are kept where their number is known to be bounded.
        if (!of_all_ || of_try_.exhausted()) matchers_.emplace(lexer_, of_try_);
        of_try_ = budget_.apart(parse_steps / 20);
        Trial trial = try_input(analysis_, *matchers_, referee_.get(), join(words, gap), Method::automatic, 0);
        const auto is_same = [](SymbolId meant, const InputToken& token) { return meant == token.symbol; };
        if (trial.result.outcome == ParseResult::Outcome::rejected || trial.tokens.empty() ||
            !std::equal(sentence.begin(), sentence.end(), trial.tokens.begin(), trial.tokens.end() - 1, is_same))
          continue;
        // The tokens were derived, so only precedence can refuse them. Another spelling would run out of steps too.
        return trial.accepted() || !referee_ ? std::optional(std::move(trial.text)) : std::nullopt;
      }
    }
    return std::nullopt;
  }

 private:
  /// Where all tokens together have too many states, each is spelled alone, and its text may turn out to be another's.
  Speller& speller_of(SymbolId token) {
    if (of_all_) return *of_all_;
    if (!of_one_.contains(token)) of_one_.try_emplace(token, TokenTable(lexer_, token), seed_ + token);
    return of_one_.at(token);
  }

  const Analysis& analysis_;
  Lexer lexer_;
  std::uint64_t seed_;
  std::optional<Speller> of_all_;
  std::map<SymbolId, Speller> of_one_;
  Budget budget_;
  Budget of_try_{0};
  std::optional<Matchers> matchers_;
  std::unique_ptr<Referee> referee_;
};

}  // namespace

Samples make_samples(const Analysis& analysis, const SampleOptions& options, const std::atomic<bool>* cancelled,
                     const Progress& progress) {
  SentenceMaker maker(analysis, options.seed, cancelled);
  Sampler sampler(analysis, options.seed, cancelled);
  Samples samples;
  StringSet seen;
  const auto add = [&](const Sentence& sentence) {
    auto text = sampler.text_of(sentence);
    if (text && seen.insert(*text).second) samples.texts.push_back(std::move(*text));
    return text.has_value();
  };
  if (options.cover) {
    const auto [sentences, too_long] = maker.cover(options.most_tokens);
    samples.too_long = too_long;
    for (std::size_t i = 0; i < sentences.size(); ++i) {
      if (progress) progress("", static_cast<int>(100 * i / sentences.size()));
      samples.unspelled += add(sentences[i]) ? 0 : 1;
    }
    return samples;
  }
  for (std::size_t tries = 0; samples.texts.size() < options.count && tries < 20 + 5 * std::size_t{options.count};
       ++tries) {
    const auto sentence = maker.random(options.most_tokens);
    if (!sentence) break;
    samples.unspelled += add(*sentence) ? 0 : 1;
  }
  if (samples.texts.size() == options.count) samples.unspelled = 0;
  return samples;
}

}  // namespace gls
