// Colours that show how the file was read: what is a rule, a terminal, an operator or ε.
#include "features/features.h"
#include "notation/directives.h"
#include "support/containers.h"

namespace gls {
namespace {

/// In the order of the legend.
enum class Type : std::uint8_t { rule, token, literal, pattern, empty, sign, comment, directive };

struct Span {
  ByteRange range;
  Type type;
  bool declares = false;
};

class SpanFinder {
 public:
  explicit SpanFinder(const Context& context) : grammar_(context.grammar()) {
    for (const SymbolId rule : grammar_.rules()) {
      rules_.emplace(grammar_.name(rule));
      for (const auto& part : grammar_.definition(rule).parts) parts_[part->item.get()] = part.get();
    }
    grammar_.sources().for_each_item([&](ItemRef, const Item& item) {
      if (item.kind == ItemKind::token_rule) tokens_.emplace(item.name());
      for (const Declaration& declaration : item.declarations) {
        if (declaration.kind != Declaration::Kind::mention) tokens_.emplace(declaration.name);
      }
    });
  }

  std::vector<Span> of(const Item& item) {
    spans_.clear();
    if (item.ignored) add(item.extent, Type::comment);
    if (item.kind != ItemKind::other)
      spans_.push_back({item.head.range, item.kind == ItemKind::rule ? Type::rule : Type::token, true});
    add(item.arrow, Type::sign);
    add(item.terminator, Type::sign);
    const auto part = parts_.find(&item);
    for (NodeId id = 0; id < item.nodes.size(); ++id) add_node(item, id, part == parts_.end() ? nullptr : part->second);
    for (const Declaration& declaration : item.declarations) {
      // Code has many names that are none of the grammar's.
      const bool foreign = declaration.kind == Declaration::Kind::mention && !rules_.contains(declaration.name) &&
                           !tokens_.contains(declaration.name);
      if (declaration.names_symbol() && !foreign)
        add(declaration.range, rules_.contains(declaration.name) ? Type::rule : Type::token);
    }
    for (ByteRange comment : item.comments) {
      for (const Directive& directive : read_directives(item.text, comment)) {
        add({comment.begin, directive.range.begin}, Type::comment);
        add(directive.range, Type::directive);
        comment.begin = directive.range.end;
      }
      add(comment, Type::comment);
    }
    std::stable_sort(spans_.begin(), spans_.end(),
                     [](const Span& a, const Span& b) { return a.range.begin < b.range.begin; });
    return spans_;
  }

 private:
  void add(ByteRange range, Type type) {
    if (!range.empty()) spans_.push_back({range, type});
  }

  void add_node(const Item& item, NodeId id, const Part* part) {
    const Node& node = item[id];
    if (node.kind == NodeKind::attachment) return;  // Left to the editor, which may know the host language.
    if (node.first_child != no_node || node.kind == NodeKind::sequence) {
      add(node.mark, Type::sign);
      if (node.kind == NodeKind::choice && node.bracketed && !item.broken)
        add({node.range.end - std::min(node.mark.size(), node.range.size()), node.range.end}, Type::sign);
      return;
    }
    const SymbolId symbol = part != nullptr ? part->symbols[id] : no_symbol;
    const ByteRange range = node.decorated ? node.mark : node.range;
    if (node.kind == NodeKind::empty || symbol == end_of_input ||
        (part != nullptr && symbol == no_symbol && !node.quoted && node.kind != NodeKind::characters)) {
      add(range, Type::empty);
    } else if (node.kind == NodeKind::name) {
      add(range, (symbol != no_symbol ? grammar_.is_rule(symbol)
                                      : item.kind == ItemKind::other && rules_.contains(item.value(node)))
                     ? Type::rule
                     : Type::token);
    } else {
      add(range, node.kind == NodeKind::literal ? (node.quoted ? Type::literal : Type::token) : Type::pattern);
    }
  }

  const Grammar& grammar_;
  std::unordered_set<std::string_view> rules_;
  std::unordered_set<std::string_view> tokens_;
  std::unordered_map<const Item*, const Part*> parts_;
  std::vector<Span> spans_;
};

lsp::SemanticTokens tokens_in(const Context& context, ByteRange wanted) {
  const SourceFile& file = context.file();
  lsp::SemanticTokens tokens;
  SpanFinder finder(context);
  // The place of the last token's start, and how far the text has been passed.
  std::uint32_t line = 0;
  std::uint32_t start = 0;
  std::uint32_t passed = 0;
  for (std::size_t index = file.tree.index_at(wanted.begin); index <= file.tree.index_at(wanted.end); ++index) {
    const ItemId id = file.tree.order()[index];
    for (const Span& span : finder.of(file.tree[id])) {
      // No token may overlap another, or run over a line end.
      for (ByteRange rest = span.range.shifted(file.tree.offset_of(id));
           rest.begin >= passed && rest.begin < rest.end;) {
        const std::uint32_t now = file.lines.line_of(rest.begin);
        const ByteRange piece{rest.begin,
                              std::min(rest.end, std::max(rest.begin, file.lines.range_of(now, file.text).end))};
        const auto units = [&](ByteRange range) {
          return lsp::count_units(range.in(file.text), context.client->encoding);
        };
        if (!piece.empty()) {
          append(tokens.data, std::initializer_list<std::uint32_t>{
                                  now - line, units({now == line ? start : file.lines.start_of(now), piece.begin}),
                                  units(piece), static_cast<std::uint32_t>(span.type), span.declares ? 1U : 0U});
          std::tie(line, start, passed) = std::tuple(now, piece.begin, piece.end);
        }
        rest.begin = now + 1 < file.lines.line_count() ? file.lines.start_of(now + 1) : rest.end;
      }
    }
  }
  return tokens;
}

}  // namespace

std::vector<std::string_view> semantic_token_types() {
  return {"function", "enumMember", "string", "regexp", "keyword", "operator", "comment", "macro"};
}
std::vector<std::string_view> semantic_token_modifiers() { return {"declaration"}; }

lsp::SemanticTokens semantic_tokens(const Context& context, const lsp::DocumentParams& /*params*/) {
  return tokens_in(context, {0, size32(context.file().text)});
}

lsp::SemanticTokens semantic_tokens_in_range(const Context& context, const lsp::RangeParams& params) {
  return tokens_in(context, context.bytes(params.range));
}

}  // namespace gls
