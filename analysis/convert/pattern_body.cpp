#include "convert/pattern_body.h"

#include <utility>

#include "notation/tokens/pattern.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

class Unwritable : public std::exception {};

bool matches_empty_text(const Pattern& pattern) {
  using Kind = Pattern::Kind;
  if (pattern.kind == Kind::choice) return any_of(pattern.parts, matches_empty_text);
  if (pattern.kind == Kind::repeat) return pattern.min == 0 || matches_empty_text(pattern.parts[0]);
  return pattern.kind == Kind::sequence && all_of(pattern.parts, matches_empty_text);
}

/// Adds the largest parts of a pattern that cannot be empty to a choice, each as an alternative.
void add_nonempty_parts(Pattern pattern, Pattern& choice) {
  if (matches_empty_text(pattern)) {
    if (pattern.max == 0) return;
    for (Pattern& part : pattern.parts) add_nonempty_parts(std::move(part), choice);
  } else if (pattern.kind == Pattern::Kind::sequence) {
    choice.parts.push_back(std::move(pattern));
  } else {
    choice.parts.emplace_back().parts.push_back(std::move(pattern));
  }
}

/// ANTLR refuses a loop whose body can be empty. `(a* b? | c)+` becomes `(a | b | c)*`, which matches the same texts.
void rewrite_empty_loops(Pattern& pattern) {
  for (Pattern& part : pattern.parts) rewrite_empty_loops(part);
  if (pattern.kind != Pattern::Kind::repeat || pattern.max != unbounded || !matches_empty_text(pattern.parts[0]))
    return;
  Pattern body{.kind = Pattern::Kind::choice};
  add_nonempty_parts(std::move(pattern.parts[0]), body);
  pattern.parts[0] = std::move(body);
  pattern.min = 0;
}

class PatternWriter {
  using Kind = Pattern::Kind;

 public:
  explicit PatternWriter(const Output& output) : output_(output) {}

  std::string run(Pattern whole) const {
    rewrite_empty_loops(whole);
    std::vector<Pattern>& first = whole.parts[0].parts;
    if (!first.empty() && first[0].kind == Kind::start) first.erase(first.begin());
    if (whole.parts.size() > 1 || first.size() != 1) return choice(whole, 0);
    if (first[0].kind == Kind::choice && first[0].parts.size() == 1) return choice(first[0], 1);
    // To us an empty match is none, where a generated lexer would make empty tokens for ever.
    if (first[0].kind == Kind::repeat && first[0].max > 0) first[0].min = std::max(first[0].min, 1U);
    return choice(whole, 0);
  }

 private:
  std::string choice(const Pattern& pattern, std::uint32_t depth) const {
    if (depth > limits::nesting / 2) throw Unwritable();
    std::vector<std::string> ways;
    for (const Pattern& way : pattern.parts) ways.push_back(sequence(way, depth));
    return join(ways, " | ");
  }

  /// Plain characters join their neighbours in a literal.
  std::string sequence(const Pattern& pattern, std::uint32_t depth) const {
    std::vector<std::string> texts;
    std::string literal;
    const auto flush = [&] {
      if (!literal.empty()) texts.push_back(output_.literal(std::exchange(literal, {})));
    };
    for (const Pattern& part : pattern.parts) {
      if (part.characters.is_single()) {
        append_character(literal, part.characters.ranges()[0].first);
      } else if (std::string text = piece(part, depth); !text.empty()) {
        flush();
        texts.push_back(std::move(text));
      }
    }
    flush();
    return join(texts, " ");
  }

  std::string piece(const Pattern& pattern, std::uint32_t depth) const {
    if (pattern.kind == Kind::repeat) return repeat(pattern, piece(pattern.parts[0], depth));
    if (pattern.kind == Kind::text_end) return std::string(output_.end_of_input);
    if (pattern.kind == Kind::choice) {
      const std::string inner = choice(pattern, depth + 1);
      return inner.empty() ? inner : formatted("({})", inner);
    }
    const CharacterSet& set = pattern.characters;
    if (set.empty()) throw Unwritable();
    return set.is_single() ? output_.literal(to_utf8(set.ranges()[0].first)) : output_.characters(set);
  }

  static std::string repeat(const Pattern& pattern, const std::string& body) {
    if (body.empty()) return body;
    const std::string_view lazy = pattern.lazy ? "?" : "";
    const bool loops = pattern.max == unbounded;
    if (std::size_t{loops ? pattern.min : pattern.max} * body.size() > limits::file_bytes / 16) throw Unwritable();
    std::vector<std::string> copies(loops && pattern.min > 0 ? pattern.min - 1 : pattern.min, body);
    if (loops) copies.push_back(formatted("{}{}{}", body, pattern.min > 0 ? '+' : '*', lazy));
    if (!loops) copies.resize(pattern.max, formatted("{}?{}", body, lazy));
    return join(copies, " ");
  }

  const Output& output_;
};

}  // namespace

std::optional<std::string> pattern_as_body(std::string_view pattern, bool ignores_case, const Output& output) {
  if (find_fault_of_pattern(pattern)) return std::nullopt;
  try {
    return PatternWriter(output).run(parse_pattern(pattern, ignores_case));
  } catch (const Unwritable&) {
    return std::nullopt;
  }
}

}  // namespace gls
