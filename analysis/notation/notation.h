// All that the rest of the code knows of a notation. Each notation's folder fills in one of these, and
// notations.cpp lists them. Code elsewhere asks a description what a notation can do, and never which one it is.
//
// Lists of words are written with blanks between them. A function that is null says "nothing of the kind".
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "notation/options.h"
#include "notation/syntax/dialect.h"
#include "notation/syntax/syntax.h"

namespace gls {

class Faults;
class Outline;
class Reader;
class SyntaxTree;
struct Evidence;
struct Output;
struct Survey;

/// The beginning of a file, from which its dialect is told.
struct Opening {
  std::string_view text;
  /// The same, up to the end of the line that holds the notation's mark.
  std::string_view to_mark;
  /// Of the file's name, in lower case and without the dot.
  std::string_view suffix;
};

struct Recognition {
  /// Of file names, without the dot. The notation's own name is one too.
  std::string_view suffixes;
  /// Whether the line at the cursor proves the notation, as `grammar X;` does. The cursor must stay.
  bool (*at_mark)(Reader&) = nullptr;
  /// Whether rules that have the notation's arrow, in a file with no mark and no telling name, are in this notation.
  /// `named` is the notation that the suffix names, if any.
  bool (*resembles)(const Survey&, const Evidence&, const Notation* named) = nullptr;
  /// Tells the tools of one notation apart.
  void (*refine)(const Opening&, Dialect&) = nullptr;
  /// A file that resembles it is a grammar, however plain its arrow is.
  bool distinct = false;
};

/// How an option or a loop is written.
enum class Form : std::uint8_t {
  none,
  brackets,  ///< `[ a ]`, `{ a }`
  postfix,   ///< `a?`, `a*`
  prefix,    ///< `*a`
  dots,      ///< `[ { a }... ]`
};

/// How new text is written where the file has no example.
struct Custom {
  bool groups = false;
  Form option = Form::none;
  Form loop = Form::none;
  /// Options and loops have several forms, and a file that has one of the two would write the other alike.
  bool forms_vary = false;
  std::string epsilon;
  /// Between two alternatives on a line.
  std::string bar = " | ";
  /// Inside brackets.
  std::string padding;
  /// Whether `[x]` around one symbol may do without that.
  bool tight_options = false;
  std::string_view comment_open = "//";
  std::string_view comment_close;
};

/// Where a line may end inside a rule.
enum class LineBreaks : std::uint8_t { anywhere, after_bars, in_brackets };

struct Writing {
  // A tool's notation fixes these; a hand-written file's are detected.
  std::string_view arrow;
  char terminator = 0;
  BracketRole parentheses = BracketRole::operators;
  BracketRole brackets = BracketRole::terminals;
  BracketRole braces = BracketRole::terminals;

  Custom (*custom)(const Dialect&) = nullptr;
  LineBreaks line_breaks = LineBreaks::anywhere;
  char quote = '"';
  bool has_empty_alternatives = true;
  /// Signs may be terminals without quotes, so that a lone `&` or `e` may be the empty string.
  bool bare_terminals = false;
  /// Symbols may be written without blanks between them, as in `aSb`.
  bool may_be_compact = false;
  /// Where a rule is a function with its body in braces: all before the `{` of a new one that `caller` will use.
  std::string (*write_head)(std::string_view name, const Item& caller, const Dialect&) = nullptr;
  /// What follows a rule's name where it is used.
  std::string_view call;
  /// `?`, `*` and `+` follow only parentheses.
  bool repeats_only_groups = false;
  /// What completion offers for the empty string and for the arrow.
  std::string_view empty_sign;
  std::string_view arrow_sign;
  /// A character by its code, in a class; and a terminal that is one character. If null, as W3C writes them.
  std::string (*spell_code)(char32_t) = nullptr;
  std::string (*spell_character)(char32_t) = nullptr;

  bool has_functions() const { return write_head != nullptr; }
};

/// What a file shows of its habits, for judging a name that it does not define.
struct NameHabits {
  bool declares_tokens = false;
  bool rules_in_capitals = false;
  /// It is surely for the tool, and has its mark.
  bool strict = false;
};

struct Naming {
  bool ignores_case = false;
  bool hyphens = false;
  /// A fragment of tokens may have the name of a token or rule.
  bool fragments_apart = false;
  /// A token is written in `< >`, and may have the name of a rule.
  bool tokens_apart = false;
  /// New rules are named with this between their words, whatever the file does.
  std::string_view separator;
  /// New rules are named with primes, as `E'`.
  bool primes = false;
  /// Names that the notation gives a meaning, and that so cannot be renamed.
  std::string_view fixed;
  /// The token that the parser makes when it recovers from an error.
  std::string_view error_token;
  /// Names for the end of input.
  std::string_view end_of_input;
  /// Why the tool does not take a name for a rule or a token, as a clause; empty if it does.
  std::string (*find_fault)(std::string_view name, bool rule) = nullptr;
  /// Whether a name that is defined nowhere is a fault, and not a token. If null, that is guessed.
  bool (*needs_definition)(std::string_view name, NameHabits) = nullptr;
  /// Whether a label or variable in a rule has this name, so that its actions mean the label by it.
  bool (*has_label)(const Item&, std::string_view name) = nullptr;
  /// The edits to a rule's actions for a new name of a symbol, at offsets in the item.
  std::vector<TextEdit> (*rename_in_code)(const Item&, std::string_view from, std::string_view to) = nullptr;
  /// The edits that take deleted rules out of a declaration, at offsets in the item.
  std::vector<TextEdit> (*forget_rules)(const Item&, const std::vector<std::string_view>& names) = nullptr;
};

/// For `needs_definition`, where tokens are never left undeclared.
inline bool every_name(std::string_view /*name*/, NameHabits /*habits*/) { return true; }

/// The files that a grammar may take rules and tokens from.
struct Importing {
  /// With the dot. Empty if there are none.
  std::string_view suffix;
  /// A list of tokens that stands in for a grammar, and that list as a grammar's text.
  std::string_view token_list_suffix;
  std::string (*read_token_list)(std::string_view text) = nullptr;
};

/// What a grammar declares to be a comment in its input.
struct InputComment {
  std::string opener;
  std::string closer;
  bool nested = false;
};

struct Meaning {
  enum class Terminals : std::uint8_t {
    either,  ///< Tokens, unless the rules go down to characters.
    tokens,
    characters,
  };
  enum class Precedence : std::uint8_t {
    none,
    declared,  ///< By declarations of tokens, which give it to the alternatives that hold them.
    by_order,  ///< By the order of a left-recursive rule's alternatives.
  };
  enum class Wildcard : std::uint8_t {
    none,
    any_token,    ///< `.` and `~x` take in every token.
    other_token,  ///< It is whatever the other ways of its rule do not take.
  };

  /// How an input is cut into tokens. The longest match always wins.
  enum class Lexer : std::uint8_t {
    patterns,        ///< By the tokens that rules use, as regular expressions. White space is passed over.
    in_order,        ///< By the literals of the rules and then every token rule, the earlier first.
    as_written,      ///< By every literal and token rule, the earlier first.
    literals_first,  ///< Token rules that are literals come first too, and blanks are passed over.
  };
  enum class SecondDefinition : std::uint8_t { adds, replaces, refused };

  Target target = Target::ll;
  Terminals terminals = Terminals::either;
  Precedence precedence = Precedence::none;
  Wildcard wildcard = Wildcard::none;
  /// The start symbol, where the file names none: this rule; else the first; else those that nothing uses.
  std::string_view start_rule;
  bool starts_at_first_rule = false;
  /// What writing a rule's head again does. One that is refused is read as adding alternatives.
  SecondDefinition second_definition = SecondDefinition::adds;
  /// The ways of a choice are tried in order, so a resolver is of no use behind a way that takes its token.
  bool resolves_in_order = false;
  /// In a file that ignores case, `"IF"` and `"if"` are one token.
  bool folds_literals = false;
  Lexer lexer = Lexer::patterns;
  std::string_view default_mode;
  std::vector<InputComment> (*input_comments)(const Outline&) = nullptr;
  Importing imports;
  /// The text of the built-in rules that a file needs.
  std::string (*built_in_rules)(const SyntaxTree&) = nullptr;

  /// Whether the lexer runs every token rule, used or not, and skips only what they say.
  bool orders_tokens() const { return lexer == Lexer::in_order || lexer == Lexer::as_written; }
};

/// What the notation's tool does not accept.
struct Refusals {
  /// Which left recursion the tool notices. What it lets pass is a warning, for its parser would still loop.
  enum class Recursion : std::uint8_t {
    all,
    behind_plainly_empty,  ///< It knows that something can be empty only from an empty alternative of its own.
    behind_own_options,    ///< It does not know that a rule can be empty.
    circular,              ///< Only where a rule can derive just itself.
    none,
  };

  enum class Encodings : std::uint8_t {
    unmarked,  ///< It reads bytes, and does not know a byte order mark.
    utf8,      ///< It passes over the byte order mark of UTF-8.
    any,       ///< It can be told the encoding.
  };

  /// What it takes for white space, besides spaces, tabs and line ends.
  std::u32string_view other_white_space;
  Encodings encodings = Encodings::unmarked;
  bool undefined_names = false;
  /// How else a name can be made known, as in "declare it with `%token`".
  std::string_view other_way_to_define;
  bool no_rules = false;
  bool empty_loops = false;
  bool empty_options = false;
  bool unreachable_rules = false;
  bool unproductive_rules = false;
  bool unproductive_start = false;
  bool takes_empty_ranges = false;
  Recursion left_recursion = Recursion::all;
  /// The faults that lie between items. The reader reports those within one.
  void (*check_file)(const Outline&, Faults&) = nullptr;
};

struct Notation {
  std::string_view name;
  /// The program or standard that decides what is valid. Empty for what people write by hand.
  std::string_view tool;
  /// Reads the item at the cursor, and passes at least one byte unless the text is at its end.
  void (*read_item)(Reader&) = nullptr;
  Recognition recognition;
  Writing writing;
  Naming naming;
  Meaning meaning;
  Refusals refusals;
  /// How `convert` writes it, if it does.
  const Output* output = nullptr;

  bool is_informal() const { return tool.empty(); }
};

}  // namespace gls
