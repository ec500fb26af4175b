#include "notation/tokens/pattern.h"

#include <re2/re2.h>

#include <array>

#include "notation/syntax/scanner.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode_properties.h"

namespace gls {
namespace {

CharacterSet set_of_pairs(std::string_view pairs) {
  CharacterSet set;
  for (std::size_t i = 0; i + 1 < pairs.size(); i += 2) set.add(widen(pairs[i]), widen(pairs[i + 1]));
  return set;
}

CharacterSet posix_class(std::string_view name) {
  using namespace std::string_view_literals;
  constexpr std::array<std::pair<std::string_view, std::string_view>, 13> classes{{
      {"alnum", "09AZaz"},
      {"alpha", "AZaz"},
      {"ascii", "\0\x7F"sv},
      {"blank", "\t\t  "},
      {"cntrl", "\0\x1F\x7F\x7F"sv},
      {"digit", "09"},
      {"graph", "!~"},
      {"lower", "az"},
      {"print", " ~"},
      {"punct", "!/:@[`{~"},
      {"space", "\t\r  "},
      {"upper", "AZ"},
      {"xdigit", "09AFaf"},
  }};
  for (const auto& [known, pairs] : classes) {
    if (known == name) return set_of_pairs(pairs);
  }
  return word_characters();
}

/// RE2 has taken the pattern, so this need not look for faults in it.
class PatternReader {
  using Kind = Pattern::Kind;

 public:
  PatternReader(std::string_view text, bool ignores_case) : scanner_(text, true), flags_{ignores_case} {}

  Pattern choice(std::uint32_t depth) {
    if (depth > limits::nesting) throw LimitExceeded("A pattern is nested too deeply.");
    Pattern result{Kind::choice};
    do {
      result.parts.push_back(sequence(depth));
    } while (scanner_.take("|"));
    return result;
  }

 private:
  struct Flags {
    bool ignores_case = false;
    bool dot_takes_line_ends = false;
    bool by_lines = false;
    bool ungreedy = false;
  };

  Pattern sequence(std::uint32_t depth) {
    Pattern result;
    while (!scanner_.at_end() && !scanner_.at("|") && !scanner_.at(")")) {
      if (scanner_.take("\\Q")) {
        while (!scanner_.at_end() && !scanner_.take("\\E"))
          result.parts.push_back(leaf(cased(CharacterSet::of(take_character()))));
      } else if (auto next = atom(depth)) {
        result.parts.push_back(std::move(*next));
      }
      if (Pattern repeat{Kind::repeat}; !result.parts.empty() && take_count(repeat)) {
        repeat.lazy = scanner_.take("?") != flags_.ungreedy;
        repeat.parts.push_back(std::move(result.parts.back()));
        result.parts.back() = std::move(repeat);
      }
    }
    return result;
  }

  /// RE2 takes a count with a leading zero or very many digits for plain text.
  std::optional<std::uint32_t> take_number() {
    const std::string_view digits = scanner_.text(scanner_.take_while([](char32_t c) { return c >= '0' && c <= '9'; }));
    return digits.empty() || digits.size() > 4 || (digits.size() > 1 && digits[0] == '0') ? std::nullopt
                                                                                          : parse_number(digits);
  }

  bool take_count(Pattern& repeat) {
    repeat.min = scanner_.at("+") ? 1 : 0;
    repeat.max = scanner_.at("?") ? 1 : unbounded;
    if (scanner_.take("*") || scanner_.take("+") || scanner_.take("?")) return true;
    const std::uint32_t begin = scanner_.position();
    const auto min = scanner_.take("{") ? take_number() : std::nullopt;
    const auto max = !min || !scanner_.take(",") ? min : scanner_.at("}") ? std::optional(unbounded) : take_number();
    if (min && max && scanner_.take("}")) {
      repeat.min = *min;
      repeat.max = *max;
      return true;
    }
    scanner_.move_to(begin);
    return false;
  }

  static Pattern leaf(CharacterSet set) { return {Kind::characters, std::move(set)}; }

  /// Nothing for `(?i)`.
  std::optional<Pattern> atom(std::uint32_t depth) {
    if (scanner_.take("(")) return group(depth);
    if (scanner_.take("[")) return leaf(bracketed_set());
    if (scanner_.take(".")) return leaf(set_of_pairs(flags_.dot_takes_line_ends ? "" : "\n\n").complement());
    if (scanner_.take("\\C")) return leaf(CharacterSet().complement());
    if (scanner_.take("$")) return Pattern{flags_.by_lines ? Kind::line_end : Kind::text_end};
    if (scanner_.take("\\z")) return Pattern{Kind::text_end};
    if (scanner_.take("^") || scanner_.take("\\A")) return Pattern{Kind::start};
    if (scanner_.take("\\b")) return Pattern{Kind::word_boundary};
    if (scanner_.take("\\B")) return Pattern{Kind::no_word_boundary};
    const auto named = take_class();
    return leaf(named ? *named : cased(CharacterSet::of(take_member())));
  }

  std::optional<Pattern> group(std::uint32_t depth) {
    const Flags outer = flags_;
    if (scanner_.take("?P<") || scanner_.take("?<")) {
      scanner_.skip_past(">");
    } else if (scanner_.take("?")) {
      for (bool on = true; !scanner_.at_end() && !scanner_.take(":"); scanner_.advance()) {
        if (scanner_.take(")")) return std::nullopt;
        on = on && !scanner_.at("-");
        if (scanner_.at("i")) flags_.ignores_case = on;
        if (scanner_.at("s")) flags_.dot_takes_line_ends = on;
        if (scanner_.at("m")) flags_.by_lines = on;
        if (scanner_.at("U")) flags_.ungreedy = on;
      }
    }
    Pattern inner = choice(depth + 1);
    scanner_.take(")");
    flags_ = outer;
    return inner;
  }

  CharacterSet cased(const CharacterSet& set) const { return flags_.ignores_case ? with_other_cases(set) : set; }
  CharacterSet cased(const CharacterSet& set, bool negated) const {
    return negated ? cased(set).complement() : cased(set);
  }

  CharacterSet bracketed_set() {
    const bool negated = scanner_.take("^");
    CharacterSet set;
    do {
      auto named = take_posix_class();
      if (!named) named = take_class();
      if (named) {
        set.add(*named);
        continue;
      }
      const char32_t first = take_member();
      set.add(cased({first, !scanner_.at("-]") && scanner_.take("-") ? take_member() : first}));
    } while (!scanner_.at_end() && !scanner_.take("]"));
    return negated ? set.complement() : set;
  }

  std::optional<CharacterSet> take_posix_class() {
    const std::uint32_t begin = scanner_.position();
    if (!scanner_.take("[:")) return std::nullopt;
    const bool negated = scanner_.take("^");
    const std::string_view name = scanner_.text(scanner_.take_while(is_ascii_letter));
    if (scanner_.take(":]")) return cased(posix_class(name), negated);
    scanner_.move_to(begin);
    return std::nullopt;
  }

  /// `\d`, `\S` or `\p{Greek}`.
  std::optional<CharacterSet> take_class() {
    const char32_t letter = scanner_.byte(1);
    if (!scanner_.at("\\") || !is_in(letter, U"dDwWsSpP")) return std::nullopt;
    scanner_.advance(2);
    if (is_in(letter, U"dD")) return cased(set_of_pairs("09"), is_upper(letter));
    if (is_in(letter, U"wW")) return cased(word_characters(), is_upper(letter));
    if (is_in(letter, U"sS")) return cased(set_of_pairs("\t\n\f\r  "), is_upper(letter));
    const std::string_view name = take_argument(1);
    const bool negated = name.starts_with('^');
    // Of RE2's names, the table lacks only `Any`.
    return cased(unicode_property(name.substr(negated ? 1 : 0)).value_or(CharacterSet().complement()),
                 is_upper(letter) != negated);
  }

  char32_t take_character() {
    const std::uint32_t begin = scanner_.position();
    scanner_.skip_character();
    return first_character(scanner_.text_since(begin)).value;
  }

  /// What stands in `{ }`, or else so many bytes.
  std::string_view take_argument(std::uint32_t size) {
    const std::uint32_t begin = scanner_.position();
    if (scanner_.at("{") && scanner_.skip_past("}")) return scanner_.text({begin + 1, scanner_.position() - 1});
    scanner_.advance(size);
    return scanner_.text_since(begin);
  }

  /// A character, or the escape of one.
  char32_t take_member() {
    if (!scanner_.take("\\")) return take_character();
    const auto at_octal = [&] { return scanner_.byte() >= '0' && scanner_.byte() <= '7'; };
    if (at_octal()) {
      char32_t code = 0;
      for (int digits = 0; digits < 3 && at_octal(); ++digits) code = 8 * code + (take_character() - '0');
      return code;
    }
    const char32_t letter = take_character();
    if (letter == 'x') return parse_number(take_argument(2), 16).value_or(0);
    const std::size_t control = std::u32string_view(U"abtnvfr").find(letter);
    return control == std::u32string_view::npos ? letter : static_cast<char32_t>(7 + control);
  }

  Scanner scanner_;
  Flags flags_;
};

}  // namespace

std::optional<std::string> find_fault_of_pattern(std::string_view text) {
  const RE2 pattern(std::string(text), RE2::Quiet);
  return pattern.ok() ? std::nullopt : std::optional(pattern.error());
}

Pattern parse_pattern(std::string_view text, bool ignores_case) { return PatternReader(text, ignores_case).choice(0); }

CharacterSet word_characters() { return set_of_pairs("09AZaz__"); }

}  // namespace gls
