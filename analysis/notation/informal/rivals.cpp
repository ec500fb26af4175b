#include "notation/informal/rivals.h"

#include "notation/informal/informal.h"
#include "notation/informal/questions.h"
#include "notation/informal/weights.h"
#include "notation/syntax/reader.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

bool is_leaf(const Node& node) { return node.first_child == no_node && node.kind != NodeKind::sequence; }

/// The first place at which two readings of an item part.
std::optional<ByteRange> find_difference(const Item& a, const Item& b) {
  const auto same = [&](const Node& x, const Node& y) {
    return x.kind == y.kind && x.min == y.min &&
           (is_leaf(x) ? x.range == y.range : x.max == y.max && x.first_child == y.first_child);
  };
  const auto [x, y] = std::mismatch(a.nodes.begin(), a.nodes.end(), b.nodes.begin(), b.nodes.end(), same);
  if (x == a.nodes.end() && y == b.nodes.end()) return std::nullopt;
  if (x == a.nodes.end() || y == b.nodes.end()) return a.head.range;
  if (!is_leaf(*x) && !is_leaf(*y)) return visible_range(a, static_cast<NodeId>(x - a.nodes.begin()));
  if (!is_leaf(*x) || !is_leaf(*y)) return (is_leaf(*x) ? x : y)->range;
  if (x->range.begin == y->range.begin) return std::max(x->range, y->range);
  return std::min(x->range, y->range);
}

std::optional<ByteRange> find_difference(const Reading& a, const Reading& b) {
  for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
    if (a[i].item == b[i].item) continue;
    if (const auto range = find_difference(*a[i].item, *b[i].item)) return range->shifted(a[i].offset);
    if (a[i].item->text.size() != b[i].item->text.size()) return a[i].item->head.range.shifted(a[i].offset);
  }
  return std::nullopt;
}

std::string as_sentence(std::string clause) {
  clause[0] = upper_case(clause.substr(0, 1))[0];
  return clause;
}

class Contest {
 public:
  Contest(std::string_view view, const Page& page, const Evidence& evidence, const Options& options, Dialect& dialect)
      : view_(view), page_(page), evidence_(evidence), options_(options), dialect_(dialect) {
    const bool only_parentheses = dialect.arrow == ":" && options.notation == nullptr && evidence.quoted == 0 &&
                                  !evidence.uses_operators() && evidence.brackets.first == nullptr &&
                                  evidence.braces.first == nullptr;
    const bool all_quoted =
        10 * evidence.bare_signs <= evidence.quoted_signs && dialect.quotes_punctuation && !only_parentheses;
    const bool quotes_brackets =
        evidence.parentheses.also_quoted || evidence.brackets.also_quoted || evidence.braces.also_quoted;
    bare_sign_ = all_quoted || (dialect.quotes_punctuation && quotes_brackets) ? odd::bare_sign
                 : evidence.quoted_signs > evidence.bare_signs                 ? odd::bare_sign_beside_quoted
                                                                               : 0;
  }

  void run(std::vector<Problem>& doubts) {
    compact_.spaced_names = dialect_.names;
    if (dialect_.notation->writing.may_be_compact && options_.compact != false &&
        (options_.compact || evidence_.may_be_compact))
      compact_ = find_compact_signs(read(dialect_, {}), options_, dialect_);
    apply_answers(options_, compact_, dialect_);
    // An answer can change the odds of those before it, so they are asked once more.
    for (int round = 0; round < 2; ++round) {
      doubts_.clear();
      changes_ = 0;
      for (const auto ask : questions()) decide(ask({evidence_, compact_, options_, dialect_, bare_sign_}));
      if (changes_ == 0) break;
    }
    append(doubts, doubts_);
    if (dialect_.compact && doubts_.empty()) append(doubts, compact_.doubts);
  }

 private:
  struct Rival {
    const Answer* answer;
    Dialect dialect;
    Reading reading;
    int oddness = 0;
  };

  /// Items that have none of `signs` are taken from the best reading so far.
  Reading read(const Dialect& dialect, std::string_view signs) {
    Reading reading;
    std::vector<Token> tokens;
    auto known = best_.begin();
    Section section = Section::preamble;
    for (std::uint32_t offset = 0; offset < view_.size();) {
      while (known != best_.end() && known->offset < offset) ++known;
      const bool unaffected = known != best_.end() && known->offset == offset &&
                              known->item->section_before == section && !signs.empty() &&
                              known->item->extent.in(known->item->text).find_first_of(signs) == std::string_view::npos;
      const auto& item =
          reading
              .emplace_back(PlacedItem{offset, unaffected ? known->item
                                                          : std::make_shared<const Item>(read_item_at(
                                                                view_, offset, dialect, page_, section, tokens))})
              .item;
      section = item->section_after;
      offset += size32(item->text);
    }
    return reading;
  }

  void decide(const Question& question) {
    if (question.answers.size() < 2) return;
    if (best_.empty()) best_ = read(dialect_, {});
    std::vector<Rival> rivals;
    for (const Answer& answer : question.answers) {
      Options option;
      option.set(question.option, answer.value);
      Rival& rival = rivals.emplace_back(Rival{&answer, dialect_, {}});
      apply_answers(option, compact_, rival.dialect);
      const bool same = rival.dialect == dialect_;
      rival.reading = same ? best_ : read(rival.dialect, question.signs);
      if (!same || !oddness_) rival.oddness = judge_reading(rival.reading, bare_sign_, rival.dialect.terminator);
      if (same) rival.oddness = *(oddness_ = oddness_.value_or(rival.oddness));
      rival.oddness += answer.prior;
    }
    std::stable_sort(rivals.begin(), rivals.end(),
                     [](const Rival& a, const Rival& b) { return a.oddness < b.oddness; });
    raise_doubt(question, rivals);
    changes_ += rivals[0].dialect == dialect_ ? 0 : 1;
    oddness_ = rivals[0].oddness - rivals[0].answer->prior;
    dialect_ = std::move(rivals[0].dialect);
    best_ = std::move(rivals[0].reading);
  }

  void raise_doubt(const Question& question, const std::vector<Rival>& rivals) {
    const Rival& winner = rivals[0];
    // Telling pairs apart by their looks is a guess, however well it comes out.
    const bool guessed =
        question.option != "signs" && winner.answer->value == "mixed" && all_of(rivals, [&](const Rival& rival) {
          return &rival == &winner || find_difference(winner.reading, rival.reading);
        });
    std::optional<ByteRange> place;
    std::vector<Resolution> resolutions;
    for (const Rival& rival : rivals) {
      const auto difference = find_difference(winner.reading, rival.reading);
      if (!place && (guessed || rival.oddness - winner.oddness < odd::close)) place = difference;
      if (difference || &rival == &winner)
        resolutions.push_back(
            {as_sentence(rival.answer->statement), formatted("{}={}", question.option, rival.answer->value)});
    }
    const auto has_error_there = [&](const PlacedItem& each) {
      return each.item->broken && each.item->extent.shifted(each.offset).contains(*place);
    };
    if (place && !any_of(winner.reading, has_error_there))
      doubts_.push_back({Problem::Kind::assumption, *place,
                         formatted("It is assumed that {}.", winner.answer->statement), std::move(resolutions)});
  }

  std::string_view view_;
  const Page& page_;
  const Evidence& evidence_;
  const Options& options_;
  Dialect& dialect_;
  int bare_sign_ = 0;
  CompactSigns compact_;
  /// The reading in `dialect_` and its oddness, once they are needed.
  Reading best_;
  std::optional<int> oddness_;
  std::vector<Problem> doubts_;
  int changes_ = 0;
};

}  // namespace

void choose_among_rivals(std::string_view view, const Page& page, const Evidence& evidence, const Options& options,
                         Dialect& dialect, std::vector<Problem>& doubts) {
  Contest(view, page, evidence, options, dialect).run(doubts);
}

}  // namespace gls::informal
