#include "notation/faults.h"

#include "notation/notation.h"
#include "text/strings.h"

namespace gls {

Outline::Outline(const Sources& of) : sources(of), dialect(of.main().tree.dialect()) {
  const bool folds_case = dialect.notation->naming.ignores_case;
  items.reserve(sources.main().tree.order().size());
  definitions_.reserve(items.capacity());
  sources.for_each_item([&](ItemRef ref, const Item& item) {
    if (ref.file == 0) items.push_back({ref, &item});
    incomplete_ = incomplete_ || item.broken;
    if (item.kind == ItemKind::other) return;
    const std::string_view name =
        folds_case ? *folded_names_.emplace_back(std::make_unique<std::string>(lower_case(item.name()))) : item.name();
    Located& first = definitions_.try_emplace(name, Located{ref, &item}).first->second;
    if (dialect.notation->naming.tokens_apart && first->kind == ItemKind::rule && item.kind != ItemKind::rule)
      first = {ref, &item};
  });
  incomplete_ = incomplete_ || sources.lacks_imports;
}

const Located* Outline::find(std::string_view name) const {
  const auto found =
      dialect.notation->naming.ignores_case ? definitions_.find(lower_case(name)) : definitions_.find(name);
  return found == definitions_.end() ? nullptr : &found->second;
}

Place Outline::top() const {
  const Item& first = *items[0].item;
  std::size_t begin = first.text.size() - trim_left(first.text).size();
  for (const ByteRange comment : first.comments) {
    if (comment.begin == begin)
      begin = first.text.size() - trim_left(std::string_view(first.text).substr(comment.end)).size();
  }
  const auto offset = static_cast<std::uint32_t>(begin < first.text.size() ? begin : 0);
  return items[0].at({offset, line_end(first.text, offset)});
}

}  // namespace gls
