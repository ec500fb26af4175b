// What makes a reading of a hand-written file odd. The rival with the least sum is taken. The unit is about a doubling
// of the odds, and nothing here asks whether a grammar is LL(1): its conflicts are what the user came to see.
#pragma once

namespace gls::informal::odd {

/// A rival within this of the winner is told to the user.
inline constexpr int close = 3;

// The grammar as a whole.
inline constexpr int syntax_error = 6;
inline constexpr int unclosed_bracket = 1;    ///< It may be half typed, which must not turn the reading.
inline constexpr int endless_rule = 4;        ///< Authors mean rules that can end.
inline constexpr int most_endless_rules = 3;  ///< One such rule makes more, so only so many count.
inline constexpr int unused_rule = 3;
inline constexpr int cycle = 5;              ///< A rule derives just itself, as `F -> ( E )` would with a group.
inline constexpr int duplicate = 6;          ///< The same alternative twice, or two that are empty.
inline constexpr int unwritten_empty = 3;    ///< An alternative of nothing, where the file writes `ε` elsewhere.
inline constexpr int empty_in_sequence = 4;  ///< `a ε b`
inline constexpr int needless_repeat = 3;    ///< An option or loop of what is optional or a list already.
inline constexpr int no_choice = 3;          ///< Several rules, and not one alternative among them.

// Terminals.
inline constexpr int bare_bar = 2;
inline constexpr int bare_sign_beside_quoted = 1;  ///< The file quotes some signs and not others.
inline constexpr int bare_sign = 6;                ///< The file quotes all other signs.
inline constexpr int clinging_sign = 3;            ///< The `*` of `item* x` as a terminal.
inline constexpr int spaced_operator = 4;    ///< The `+` of `a + b` as a repetition, or the `.` of `a.b` as any sign.
inline constexpr int word_with_rule = 4;     ///< `aSb` as one symbol.
inline constexpr int word_with_capital = 2;  ///< `abC` as one symbol.
inline constexpr int loose_letters = 1;      ///< `ab` as one symbol.
inline constexpr int most_blanks =
    3;  ///< Each blank between words speaks against compact writing, and less past this many.

// A pair of brackets that is read against its looks.
inline constexpr int surely = 6;   ///< It holds a bar or carries a `*`; or it holds nothing.
inline constexpr int likely = 4;   ///< `{ , item }` and `[ else part ]`; or `if ( c ) { body }` and `id [ index ]`.
inline constexpr int perhaps = 2;  ///< It opens an alternative that goes on; or it groups nothing.

// Layout.
inline constexpr int missing_terminator = 2;
inline constexpr int final_sign = 1;        ///< A rule ends in the terminal `;` or `.`.
inline constexpr int final_sign_once = 2;   ///< Only the last of its alternatives does.
inline constexpr int final_sign_alone = 5;  ///< The sign has a line of its own.
inline constexpr int early_wrap = 2;        ///< A sequence goes on in the next line, though its own was short.
inline constexpr int late_alternative = 2;  ///< A line begins an alternative, though the one above was full.
inline constexpr int bars_and_lines = 4;    ///< Some lines of a rule need a bar to be alternatives, and others none.
inline constexpr int aligned_empty = 3;     ///< An empty first alternative, before bars that all open lines.
inline constexpr int needless_bar = 3;      ///< A bar of layout, where there is nothing to lay out.

}  // namespace gls::informal::odd
