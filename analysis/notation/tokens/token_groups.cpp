#include "notation/tokens/token_groups.h"

#include <utility>

#include "notation/notation.h"
#include "support/containers.h"

namespace gls {
namespace {

using Kind = Declaration::Kind;

bool declares(const Item& item, Kind kind) {
  return any_of(item.declarations, [&](const Declaration& declaration) { return declaration.kind == kind; });
}

void add_modes(const Item& item, std::vector<std::string_view>& modes) {
  for (const Declaration& declaration : item.declarations) {
    if (declaration.kind == Kind::mode) modes.emplace_back(declaration.name);
  }
}

std::vector<std::string_view> list_modes(const Sources& sources, std::string_view default_mode) {
  std::vector<std::string_view> modes{default_mode};
  sources.for_each_item([&](ItemRef, const Item& item) { add_modes(item, modes); });
  sort_unique(modes);
  std::erase(modes, every_mode);
  return modes;
}

}  // namespace

bool has_token_type(const Item& item) {
  if (item.kind != ItemKind::token_rule || item.fragment) return false;
  const auto makes_other_token = [](const TokenAction& action) {
    return action.kind == TokenAction::Kind::more || action.kind == TokenAction::Kind::retype;
  };
  return !any_of(item.actions, makes_other_token) || alias_of(item) != no_node;
}

bool ignores_case_throughout(const Sources& sources) {
  // Only the options of the lexer's own file count, and not those of a file that it imports.
  const auto vocabulary = std::find_if(sources.files.begin(), sources.files.end(),
                                       [](const auto& file) { return file->role == SourceFile::Role::vocabulary; });
  const SyntaxTree& tree = vocabulary == sources.files.end() ? sources.main().tree : (*vocabulary)->tree;
  return any_of(tree.order(),
                [&](ItemId id) { return declares(tree[id], Kind::ignore_case) && !declares(tree[id], Kind::mode); });
}

void for_each_item_in_group(const Sources& sources,
                            const std::function<void(ItemRef, const Item&, const TokenGroup&)>& visit) {
  const std::string_view default_mode = sources.main().tree.dialect().notation->meaning.default_mode;
  const TokenGroup first{{default_mode}, true, ignores_case_throughout(sources)};
  TokenGroup group = first;
  std::vector<std::string_view> all_modes;
  std::uint32_t file = 0;
  sources.for_each_item([&](ItemRef ref, const Item& item) {
    if (std::exchange(file, ref.file) != ref.file) group = first;
    if (declares(item, Kind::mode)) {
      group.modes.clear();
      add_modes(item, group.modes);
      if (std::erase(group.modes, every_mode) > 0) {
        if (all_modes.empty()) all_modes = list_modes(sources, default_mode);
        group.modes = all_modes;
      }
      group.in_default_mode = contains(group.modes, default_mode);
      group.ignores_case = first.ignores_case || declares(item, Kind::ignore_case);
    }
    visit(ref, item, group);
  });
}

}  // namespace gls
