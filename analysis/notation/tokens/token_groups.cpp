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

bool ignores_case_throughout(const Sources& sources) {
  bool found = false;
  sources.for_each_item([&](ItemRef, const Item& item) {
    found = found || (declares(item, Kind::ignore_case) && !declares(item, Kind::mode));
  });
  return found;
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
