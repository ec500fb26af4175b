#include "convert/conversion.h"

#include "convert/foreign_names.h"
#include "convert/mending.h"
#include "convert/ranking.h"
#include "convert/token_rules.h"
#include "grammar/error_token.h"
#include "present/escaping.h"
#include "rewrite/writing/apply.h"
#include "support/format.h"
#include "support/id_set.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

void check_size(std::size_t bytes) {
  if (bytes > limits::file_bytes)
    throw LimitExceeded("The converted grammar would be over the limit on the size of files.");
}

class Converter {
 public:
  Converter(const Analysis& analysis, const Notation& to)
      : analysis_(analysis),
        grammar_(analysis.grammar()),
        to_(to),
        output_(*to.output),
        names_(grammar_, to),
        ranking_(analysis, to, names_) {}

  Conversion run(const Progress& progress) {
    std::vector<SymbolId> rules = grammar_.rules();
    std::stable_partition(rules.begin(), rules.end(), [&](SymbolId rule) { return rule == grammar_.starts()[0]; });
    dollar_ends_ = can_end_with_dollar();
    std::string body;
    for (const SymbolId rule : rules) {
      body += comments_of(rule);
      for (pending_ = {rule}; !pending_.empty(); pending_.erase(pending_.begin())) body += write_rule(pending_[0]);
      check_size(body.size());
    }
    tokens_ = write_token_rules(grammar_, output_, names_);
    const std::string text = header() + body + (tokens_.text.empty() || output_.terminated ? "" : "\n") + tokens_.text;
    note_losses();
    // The directive stays only if the text would be read otherwise without it.
    const std::string held = comment("grammar-ls: " + directive()) + text;
    const SharedAnalysis bare = analyse(text);
    const bool needed =
        !tokens_.skipped.empty() || &bare->grammar().notation() != &to_ || !reads_alike(*bare, *analyse(held));
    Conversion conversion{needed ? held : text, std::move(notes_)};
    if (!to_.is_informal())
      mend_for_tool(conversion, formatted("converted.{}", split(to_.recognition.suffixes)[0]), progress);
    return conversion;
  }

 private:
  std::string comment(std::string_view given) const {
    const std::string text = printable(given);
    return output_.block_comments ? formatted("/* {} */\n", replace_all(text, "*/", "* /"))
                                  : formatted("// {}\n", text);
  }

  /// `$` is the end of input only where it closes an alternative of the first rule.
  bool can_end_with_dollar() const {
    for (SymbolId symbol = 0; symbol < grammar_.size() && !output_.terminated; ++symbol) {
      for (std::size_t i = 0; grammar_.is_defined(symbol) && i < grammar_.definition(symbol).productions.size(); ++i) {
        const Symbols body = grammar_.definition(symbol).body(i);
        const auto end = std::find(body.begin(), body.end(), end_of_input);
        if (end != body.end() && (symbol != grammar_.starts()[0] || end == body.begin() || end + 1 != body.end()))
          return false;
      }
    }
    return !output_.terminated;
  }

  std::string comments_of(SymbolId rule) const {
    std::string text;
    for (const auto& part : grammar_.definition(rule).parts) {
      for (const ByteRange range : part->item->comments) {
        std::string_view inside = range.in(part->item->text);
        if (inside.starts_with("/*") || inside.starts_with("(*"))
          inside = inside.substr(2, std::max<std::size_t>(inside.size(), 4) - 4);
        for (std::string_view line : split(inside, "\r\n")) {
          line = trim(line.substr(std::min(line.find_first_not_of(" \t/*#;"), line.size())));
          const bool option = includes(line, "grammar-ls:") && !includes(line, "allow ") && !includes(line, "accept") &&
                              !includes(line, "reject");
          if (!line.empty() && !option && line != "empty") text += comment(line);
        }
      }
    }
    return text;
  }

  std::string sequence(Symbols symbols) {
    std::vector<std::string> texts;
    for (std::size_t i = 0, size = 0; i < symbols.size(); ++i) {
      // `x x*` is `x+`.
      const bool plus = output_.operators && i + 1 < symbols.size() && grammar_.is_defined(symbols[i + 1]) &&
                        grammar_.definition(symbols[i + 1]).role == Role::loop &&
                        grammar_.definition(symbols[i + 1]).symbols == std::vector{symbols[i], symbols[i + 1]};
      texts.push_back(plus ? operand(symbols.subspan(i++, 1)) + "+" : use(symbols[i]));
      check_size(size += texts.back().size() + 1);
    }
    return join(texts, " ");
  }

  std::string operand(Symbols symbols) {
    const std::string text = sequence(symbols);
    const bool whole = symbols.size() == 1 &&
                       (grammar_[symbols[0]].kind != SymbolKind::helper || is_choice(grammar_.definition(symbols[0])));
    return whole ? text : formatted("({})", text.empty() ? output_.epsilon : text);
  }

  static bool is_choice(const Definition& helper) {
    return helper.role == Role::group || (helper.role == Role::shared && helper.productions.size() != 1);
  }

  std::string use(SymbolId symbol) {
    if (symbol == end_of_input && dollar_ends_) return "$";
    if (names_.is_spelled_out(symbol) && written_.insert(symbol)) pending_.push_back(symbol);
    if (grammar_[symbol].kind != SymbolKind::helper) return names_[symbol];
    const Definition& helper = grammar_.definition(symbol);
    if (helper.productions.size() == 1) return sequence(helper.body(0));
    // A long chain of options, from `x{0,500}`, would nest too deeply.
    if (!output_.operators || depth_ > limits::nesting / 2) {
      if (written_.insert(symbol)) pending_.push_back(symbol);
      return names_[symbol];
    }
    ++depth_;
    const Symbols first = helper.productions.empty() ? Symbols() : helper.body(0);
    std::string text = is_choice(helper)           ? formatted("({})", join(alternatives(helper), " | "))
                       : helper.role == Role::loop ? operand(first.first(first.size() - 1)) + "*"
                                                   : operand(first) + "?";
    --depth_;
    check_size(text.size());
    return text;
  }

  std::vector<std::string> alternatives(const Definition& definition) {
    std::vector<std::string> texts;
    for (std::size_t size = 0; const Production& production : definition.productions) {
      texts.push_back(production.begin == production.end ? std::string(output_.epsilon)
                                                         : sequence(definition.body(production)));
      check_size(size += texts.back().size());
    }
    return texts;
  }

  std::vector<std::string> each_character(const CharacterSet& set) const {
    std::vector<std::string> literals;
    for (const CharacterRange range : set.ranges()) {
      for (char32_t c = range.first; c <= range.last; ++c) literals.push_back(output_.literal(to_utf8(c)));
    }
    return literals;
  }

  std::string ranked(const RankedWay& way) {
    const Symbols first = way.bodies[0];
    std::vector<std::string> signs;
    for (const Symbols body : way.bodies)
      signs.push_back(way.bodies.size() > 1 ? sequence(body.subspan(1, body.size() - 2)) : "");
    const std::string text = signs.size() > 1 ? formatted("{0} ({1}) {0}", use(first[0]), join(signs, " | "))
                             : first.empty()  ? std::string(output_.epsilon)
                                              : sequence(first);
    return formatted("{}{}{}{}", way.to_the_right ? output_.to_the_right : "", text,
                     way.rank_of.empty() ? "" : output_.rank_of, way.rank_of);
  }

  std::vector<std::string> ways_of(SymbolId symbol) {
    if (names_.is_spelled_out(symbol)) return each_character(*grammar_[symbol].characters);
    if (!grammar_.is_rule(symbol)) return alternatives(grammar_.definition(symbol));
    std::vector<std::string> texts;
    for (const RankedWay& way : ranking_.ways_of(symbol)) texts.push_back(ranked(way));
    return texts;
  }

  std::string write_rule(SymbolId symbol) {
    const std::string name = names_[symbol];
    const std::vector<std::string> ways = ways_of(symbol);
    if (output_.terminated)
      return formatted("{}\n    : {}\n    ;\n\n", name, replace_all(join(ways, "\n    | "), "| \n", "|\n"));
    const std::string head = formatted("{} {} ", name, output_.arrow);
    const std::string line = head + join(ways, " | ");
    return (display_width(line) <= 100
                ? line
                : head + join(ways, formatted("\n{}| ", std::string(display_width(head) - 2, ' ')))) +
           "\n";
  }

  std::string header() {
    std::vector<std::string> undefined;
    for (const SymbolId token : names_.named_tokens()) {
      if (!tokens_.defined.contains(token)) undefined.push_back(names_[token]);
    }
    const std::string_view path = analysis_.file().name;
    if (output_.write_preamble == nullptr) return {};
    return output_.write_preamble(
        {path.substr(path.find_last_of("/\\") + 1), std::move(undefined), start_names(), ranking_.declarations()});
  }

  std::vector<std::string> start_names() {
    std::vector<std::string> starts;
    for (const SymbolId start : grammar_.starts()) starts.push_back(names_[start]);
    return starts;
  }

  std::string directive() {
    const std::string text = formatted("notation={} start={}{}{}", to_.name, join(start_names(), ","),
                                       output_.directive, to_.is_informal() ? " tokens=none" : "");
    return tokens_.skipped.empty() ? text : text + " skip=" + join(tokens_.skipped, ",");
  }

  void note_losses() {
    std::size_t attachments = 0;
    std::size_t exceptions = 0;
    for (const SymbolId rule : grammar_.rules()) {
      for (const auto& part : grammar_.definition(rule).parts) {
        attachments += part->item->decorated ? 1 : 0;
        for (NodeId id = 0; id < part->symbols.size(); ++id) {
          const Node& node = (*part->item)[id];
          const bool attached = node.kind == NodeKind::attachment && !is_rank_mark(part->item->source(node));
          attachments += attached || node.decorated || node.lazy ? 1 : 0;
          exceptions += node.kind == NodeKind::difference && part->symbols[id] == no_symbol ? 1 : 0;
        }
      }
    }
    if (attachments > 0)
      notes_.push_back(
          formatted("Left out the actions, labels, predicates and arguments at {}.", counted(attachments, "place")));
    append(notes_, ranking_.losses());
    if (const auto error = find_error_token(grammar_); error && to_.naming.error_token.empty())
      notes_.push_back(formatted(
          "Wrote {}, the token of error recovery, as an ordinary token. Delete the alternatives that hold it.",
          in_backticks(grammar_.name(*error))));
    if (exceptions > 0)
      notes_.push_back(
          formatted("Left out {}: `A - B` is written as `A`, which matches more.", counted(exceptions, "exception")));
    if (tokens_.commented > 0)
      notes_.push_back(
          formatted("Wrote the definitions of {} as comments, for the lexer.", counted(tokens_.commented, "token")));
    constexpr std::size_t most_named = 5;
    for (std::size_t i = 0; i < std::min(tokens_.losses.size(), most_named); ++i)
      notes_.push_back("Not carried over. " + tokens_.losses[i]);
    if (tokens_.losses.size() > most_named)
      notes_.push_back(
          formatted("Left out the definitions of {} more.", counted(tokens_.losses.size() - most_named, "token")));
    const SyntaxTree& tree = analysis_.file().tree;
    if (any_of(tree.order(), [&](ItemId id) {
          return tree[id].kind != ItemKind::rule &&
                 (!tree[id].comments.empty() || tree[id].ignored || tree[id].text.size() > 200);
        })) {
      notes_.emplace_back("Left out the code, text and comments outside the rules.");
    }
    const std::vector<std::string>& renamed = names_.renamed();
    if (renamed.empty()) return;
    std::vector<std::string> shown(
        renamed.begin(), renamed.begin() + static_cast<std::ptrdiff_t>(std::min<std::size_t>(renamed.size(), 8)));
    if (shown.size() < renamed.size()) shown.push_back(formatted("{} more", renamed.size() - shown.size()));
    notes_.push_back(formatted("Wrote {}.", join_in_words(shown)));
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  const Notation& to_;
  const Output& output_;
  ForeignNames names_;
  Ranking ranking_;
  bool dollar_ends_ = false;
  std::uint32_t depth_ = 0;
  std::vector<SymbolId> pending_;
  IdSet written_;
  TokenRules tokens_;
  std::vector<std::string> notes_;
};

}  // namespace

Conversion convert_grammar(const Analysis& analysis, const Notation& to, const Progress& progress) {
  return Converter(analysis, to).run(progress);
}

}  // namespace gls
