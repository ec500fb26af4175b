#include "notation/informal/arrows.h"

#include <map>

#include "notation/informal/heads.h"
#include "notation/informal/informal.h"
#include "notation/informal/text_lines.h"
#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

using informal::TextLine;
using informal::Word;

/// What a head adds to the votes for its sign.
constexpr int plain_arrow_factor = 3;
constexpr int recurring_factor = 3;

Dialect searching_dialect(Dialect dialect, const std::string& arrow) {
  dialect.notation = &informal::arrow;
  dialect.arrow = arrow;
  dialect.signs = SignRole::terminals;
  dialect.padded_names = true;
  return dialect;
}

/// The words of a text, apart from those that open its lines.
class LaterWords {
 public:
  void add(const std::vector<Word>& words, std::size_t from) {
    for (std::size_t i = from; i < words.size(); ++i) {
      if (words[i].kind == Word::Kind::sign || words[i].kind == Word::Kind::quoted) continue;
      words_.insert(words[i].text);
      for (const char c : words[i].text) capitals_ |= is_upper(widen(c)) ? 1U << static_cast<unsigned>(c - 'A') : 0;
    }
  }
  /// A short name may come back inside a word, as in `aSb`.
  bool has(std::string_view name, bool inside_words) const {
    if (inside_words && informal::is_short_name(name))
      return (capitals_ >> static_cast<unsigned>(name[0] - 'A') & 1U) != 0;
    return words_.contains(name.substr(0, words_.contains(name) ? name.size() : name.find(' ')));
  }

 private:
  std::unordered_set<std::string_view> words_;
  std::uint32_t capitals_ = 0;
};

ArrowVotes vote_on_signs(std::string_view text, const std::vector<TextLine>& lines) {
  LaterWords later;
  for (const TextLine& line : lines) later.add(informal::words_of(line.body().in(text)), 0);
  std::map<std::string_view, ArrowVotes> votes;
  for (const TextLine& line : lines) {
    if (!line.head) continue;
    const std::string_view sign = line.head->sign.in(text);
    const bool plain = informal::is_plain_arrow(sign);
    const std::string_view body = line.body().in(text);
    if (!plain && informal::is_set(body) && !body.ends_with(';') &&
        (includes(body, ",") ||
         (line.head->name.size() <= 2 && !body.ends_with('.') && !later.has(line.head->name, false))))
      continue;
    const bool recurs = later.has(line.head->name, true);
    ArrowVotes& own = votes[sign];
    ++own.heads;
    own.recurring += recurs ? 1 : 0;
    // Tokens may be defined with another sign than the rules, and be more.
    const bool is_pattern = trim(body).size() > 2 && trim(body).starts_with('/') && trim(body).ends_with('/');
    own.score += is_pattern && own.score > 0 ? 0 : (plain ? plain_arrow_factor : 1) * (recurs ? recurring_factor : 1);
  }
  ArrowVotes best;
  for (auto& [sign, own] : votes) {
    own.arrow = sign;
    const bool usual = informal::is_plain_arrow(sign) || sign == "=" || sign == ":";
    const auto is_longer = [&, part = sign](const auto& other) {
      return other.first.size() > part.size() && other.first.starts_with(part);
    };
    if (own.heads == 1 && any_of(votes, is_longer)) continue;  // It is half typed.
    // Any other sign must prove itself.
    const bool proven = own.heads >= 2 && 2 * own.recurring >= own.heads;
    if ((usual || proven) && own.score > best.score) best = own;
  }
  return best;
}

/// `Seq Bit More`, and `Seq is Bit More`.
ArrowVotes vote_on_words(std::string_view text, const std::vector<TextLine>& lines) {
  int margin = INT32_MAX;
  for (const TextLine& line : lines) margin = std::min(margin, line.indentation);
  LaterWords later;
  std::vector<std::string_view> names;
  std::map<std::string_view, std::size_t> second_words;
  std::size_t at_margin = 0;
  for (const TextLine& line : lines) {
    const std::vector<Word> words = informal::words_of(line.range.in(text));
    const bool opens = line.indentation == margin && !words.empty() && words[0].kind <= Word::Kind::angled;
    later.add(words, opens ? 1 : 0);
    at_margin += line.indentation == margin && line.range.in(text)[0] != '|' ? 1 : 0;
    if (opens) names.push_back(words[0].text);
    if (opens && words.size() > 1 && words[1].kind == Word::Kind::bare) ++second_words[words[1].text];
  }
  ArrowVotes votes{.arrow = "", .heads = names.size()};
  for (const std::string_view name : names) {
    const bool short_name = informal::is_short_name(name);
    votes.recurring +=
        later.has(name, true) || (short_name && std::count(names.begin(), names.end(), name) > 1) ? 1 : 0;
  }
  constexpr std::size_t least_rules = 3;
  if (names.size() < least_rules || 5 * votes.recurring < 3 * at_margin) return {};
  for (const auto& [word, count] : second_words) {
    if (5 * count >= 4 * names.size() && word.size() > 1 && !contains(names, word)) votes.arrow = word;
  }
  votes.score = recurring_factor * static_cast<int>(votes.recurring);
  return votes;
}

}  // namespace

bool ArrowVotes::is_telling() const {
  return !arrow.empty() && recurring >= (informal::is_plain_arrow(arrow) ? 2U : 5U);
}

ArrowVotes find_arrow(std::string_view text, const Dialect& dialect) {
  const Dialect searching = searching_dialect(dialect, "->");
  const std::vector<TextLine> lines = informal::scan_lines(text, searching);
  ArrowVotes by_sign = vote_on_signs(text, lines);
  const bool plain = informal::is_plain_arrow(by_sign.arrow);
  const bool frequent = 4 * by_sign.heads > lines.size();
  if (by_sign.recurring > 0 ? plain || frequent : plain && frequent) return by_sign;
  ArrowVotes by_word = vote_on_words(text, lines);
  return by_word.recurring > 3 * by_sign.recurring ? by_word : by_sign;
}

bool holds_rules(std::string_view text, const std::string& arrow) {
  const Dialect searching = searching_dialect({}, arrow);
  std::size_t heads = 0;
  std::size_t others = 0;
  bool choice = informal::is_plain_arrow(arrow) && arrow != ":=" && arrow != "=>";
  for (const TextLine& line : informal::scan_lines(text, searching)) {
    const std::string_view words = line.range.in(text);
    const bool head = line.head && line.head->sign.in(text) == arrow;
    heads += head ? 1 : 0;
    others += head || line.indentation > 0 || words.starts_with('|') ? 0 : 1;
    // Assignments have such signs too. A rule has a bar, a quoted symbol among others, or no body on its first line.
    const auto quoted = [](const Word& word) {
      return word.kind == Word::Kind::quoted || word.kind == Word::Kind::angled;
    };
    const std::vector<Word> body = informal::words_of(line.body().in(text));
    choice = choice || (includes(words, "|") && !includes(words, "||")) ||
             (head && (body.empty() || (arrow == ":" && words.ends_with(';') && body.size() > 3) ||
                       (body.size() > 2 && any_of(body, quoted) && !includes(words, "(\"")) ||
                       (body.size() > 1 && body[0].kind == Word::Kind::bare && body[1].kind == Word::Kind::bare)));
  }
  return choice && heads > 0 && (others <= heads || arrow == "::=");
}

}  // namespace gls
