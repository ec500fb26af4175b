#include "features/features.h"
#include "grammar/cursor.h"
#include "notation/directives.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

using Kind = lsp::CompletionKind;

class Completer {
 public:
  Completer(const Context& context, std::uint32_t offset)
      : context_(context),
        grammar_(context.grammar()),
        offset_(offset),
        before_(ByteRange{line_start(context.file().text, offset), offset}.in(context.file().text)) {}

  std::vector<lsp::CompletionItem> run() {
    // The cursor at the end of a line's comment, or of the file, is still in the item before it.
    const Cursor cursor = find_cursor(grammar_, before_.empty() ? offset_ : offset_ - 1);
    const Item& item = *cursor.item;
    const auto holds = [&](ByteRange range) { return !before_.empty() && range.contains(cursor.offset); };
    replace_run(is_word_character);
    const std::string_view lead = before_.substr(0, before_.size() - typed_.size());
    if (grammar_.rules().empty() && lead.ends_with('\\') && !grammar_.dialect().is_strict()) {
      // Nothing tells the notation before its first arrow.
      replace_from(lead.size() - 1);
      add_arrow("→");
    } else if (any_of(item.comments, holds)) {
      complete_directive();
    } else if (
        !any_of(item.nodes, [&](const Node& node) {
          return (node.kind == NodeKind::attachment || node.quoted) && holds({node.range.begin, node.range.end - 1});
        })) {
      complete_symbol(item);
    }
    return std::move(items_);
  }

 private:
  /// Replaces the run of characters before the cursor that pass the test.
  template <typename Test>
  void replace_run(Test test) {
    std::size_t begin = before_.size();
    while (begin > 0 && test(first_character(before_.substr(character_start(before_, begin - 1))).value))
      begin = character_start(before_, begin - 1);
    replace_from(begin);
  }
  void replace_from(std::size_t begin) {
    typed_ = before_.substr(begin);
    range_ = context_.range({offset_ - size32(typed_), offset_});
  }

  void add(std::string text, Kind kind, std::string detail, std::string filter = {}) {
    if (kind > Kind::keyword && !context_.client->later_completion_kinds)
      kind = kind == Kind::constant ? Kind::value : Kind::text;
    if (offered_.insert(text + filter).second)
      items_.push_back({text, kind, std::move(detail), std::move(filter), {range_, text}});
  }

  void complete_directive() {
    const std::size_t marker = before_.rfind(directive_marker);
    replace_run([](char32_t c) { return is_word_character(c) || c == '-'; });
    if (marker == std::string_view::npos) {
      if (!typed_.empty() && directive_marker.starts_with(typed_))
        add(std::string(directive_marker), Kind::keyword, "a directive");
      return;
    }
    const std::string_view line = before_.substr(marker, std::max(before_.size() - typed_.size(), marker) - marker);
    const std::string_view word = line.substr(line.find_last_of(" \t:") + 1);
    const std::string_view option = word.substr(0, word.find('='));
    if (includes(line, "accept ") || includes(line, "reject ")) return;
    if (includes(word, "=")) {
      complete_value(option);
    } else if (includes(line, "allow ")) {
      for (std::size_t code = 0; code < code_count; ++code)
        add(std::string(name_of(static_cast<Code>(code))), Kind::value,
            std::string(summary_of(static_cast<Code>(code))));
    } else {
      for (const OptionDescription& each : describe_options())
        add(formatted("{}=", each.name), Kind::property, std::string(each.help));
      add("allow", Kind::keyword, "Silence a finding for this rule");
      add("accept", Kind::keyword, "An input that the grammar must accept");
      add("reject", Kind::keyword, "An input that the grammar must reject");
    }
  }

  void complete_value(std::string_view option) {
    for (const OptionDescription& each : describe_options()) {
      for (const std::string_view value : each.name == option ? each.values : std::vector<std::string_view>())
        add(std::string(value), Kind::value, "");
    }
    for (const SymbolId rule : option == "start" ? grammar_.rules() : std::vector<SymbolId>())
      add(show_rule(grammar_, rule), Kind::function, "rule");
  }

  void complete_symbol(const Item& item) {
    const Dialect& dialect = grammar_.dialect();
    replace_run([&](char32_t c) {
      return is_word_character(c) || is_prime(c) || is_in(c, U"\\%") || (c == '-' && dialect.notation->naming.hyphens);
    });
    const std::size_t angle = before_.find_last_of("<>");
    if (dialect.angled_names && angle != std::string_view::npos && before_[angle] == '<' &&
        !includes(before_.substr(angle), "< "))
      replace_from(angle);
    if (includes(typed_, "\\")) replace_from(before_.rfind('\\'));
    if (dialect.notation->naming.tokens_apart) return complete_call_or_token(item);
    complete_signs();
    if (typed_.starts_with('\\')) return;
    if (dialect.compact && !typed_.empty())
      replace_from(
          character_start(before_, before_.size() - 1) +
          (is_upper(widen(before_.back())) ? 0 : before_.size() - character_start(before_, before_.size() - 1)));
    for (const SymbolId rule : grammar_.rules()) {
      const std::string name = show_rule(grammar_, rule);
      add(name, Kind::function, "rule", name.starts_with('<') && !typed_.starts_with('<') ? grammar_.name(rule) : "");
    }
    for (const SymbolId token : grammar_.terminals()) {
      // The word being typed is a terminal too, for now.
      const Symbol& symbol = grammar_[token];
      if ((symbol.name != typed_ || symbol.declared) && !symbol.characters)
        add(symbol.name, Kind::constant, "token",
            symbol.name == symbol.value || typed_.starts_with('<') ? "" : symbol.value);
    }
    grammar_.sources().for_each_item([&](ItemRef, const Item& each) {
      if (each.kind == ItemKind::token_rule && !each.skipped) add(std::string(each.name()), Kind::constant, "token");
      for (const Declaration& declaration : each.declarations) {
        if (declaration.kind == Declaration::Kind::token) add(declaration.name, Kind::constant, "token");
      }
    });
  }

  /// Where a rule is written as `name()` and a token as `<NAME>`.
  void complete_call_or_token(const Item& item) {
    const std::size_t begin = before_.size() - typed_.size();
    const bool angled = begin > 0 && before_[begin - 1] == '<';
    if (angled) replace_from(begin - 1);
    const std::string_view after = std::string_view(context_.file().text).substr(offset_);
    const bool in_rule = item.kind == ItemKind::rule;
    const auto add_token = [&](std::string_view name) {
      add(formatted("<{}{}", name, angled && after.starts_with('>') ? "" : ">"), Kind::constant, "token",
          angled ? "" : std::string(name));
    };
    const std::string_view call = after.starts_with('(') ? "" : grammar_.notation().writing.call;
    for (const SymbolId rule : in_rule && !angled ? Symbols(grammar_.rules()) : Symbols())
      add(formatted("{}{}", grammar_.name(rule), call), Kind::function, "rule");
    if (in_rule) add_token(grammar_.notation().naming.end_of_input);
    grammar_.sources().for_each_item([&](ItemRef, const Item& each) {
      const bool named = each.kind == ItemKind::token_rule && !each.arrow.empty() && &each != &item;
      if (named && !(in_rule && (each.fragment || each.skipped))) add_token(each.name());
      for (const Declaration& declaration : each.declarations) {
        if (declaration.kind != Declaration::Kind::token) continue;
        if (each.kind == ItemKind::rule) add_token(declaration.name);
        if (each.kind != ItemKind::rule && in_rule && !angled)
          add(formatted("{}{}", declaration.name, call), Kind::function, "rule");
      }
    });
  }

  /// `\eps` and `\to` are how people who know LaTeX would try it. Without the backslash they would get in the way of
  /// names.
  void complete_signs() {
    const Writing& writing = grammar_.notation().writing;
    const std::string empty(writing.empty_sign);
    if (empty.starts_with('%'))
      add(empty, Kind::keyword, "the empty string", typed_.starts_with('%') ? "" : empty.substr(1));
    if (!typed_.starts_with('\\')) return;
    if (!empty.empty() && !empty.starts_with('%')) add(empty, Kind::sign, "the empty string", "\\epsilon");
    if (!writing.arrow_sign.empty()) add_arrow(writing.arrow_sign);
  }

  void add_arrow(std::string_view sign) {
    add(std::string(sign), Kind::sign, "arrow",
        typed_.starts_with("\\r")   ? "\\rightarrow"
        : typed_.starts_with("\\a") ? "\\arrow"
                                    : "\\to");
  }

  const Context& context_;
  const Grammar& grammar_;
  std::uint32_t offset_;
  std::string_view before_;
  std::string_view typed_;
  lsp::Range range_;
  StringSet offered_;
  std::vector<lsp::CompletionItem> items_;
};

}  // namespace

std::vector<lsp::CompletionItem> completion(const Context& context, const lsp::PositionParams& params) {
  return Completer(context, context.offset(params.position)).run();
}

}  // namespace gls
