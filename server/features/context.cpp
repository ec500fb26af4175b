#include "features/context.h"

#include "output/positions.h"

namespace gls {

std::uint32_t Context::offset(lsp::Position position) const {
  return offset_of(file().text, file().lines, position, client->encoding);
}

lsp::Range Context::range(ByteRange bytes) const { return range_of(file(), bytes, client->encoding); }

std::optional<lsp::Location> Context::location(Place place) const {
  return location(*grammar().sources().files[place.item.file], analysis->locate(place).range);
}

std::optional<lsp::Location> Context::location(const SourceFile& in, ByteRange bytes) const {
  if (in.name.empty()) return std::nullopt;
  lsp::Location result{&in == &file() ? uri : in.name, range_of(in, bytes, client->encoding)};
  for (const auto& [name, spelling] : open_files) {
    if (name == in.name) result.uri = spelling;
  }
  return result;
}

lsp::DocumentEdit Context::document_edit(const std::vector<TextEdit>& edits) const {
  lsp::DocumentEdit edit{uri, is_open ? std::optional(version) : std::nullopt, {}};
  for (const TextEdit& each : edits) edit.edits.push_back({range(each.range), each.text});
  return edit;
}

}  // namespace gls
