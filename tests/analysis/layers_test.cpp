// The table in docs/architecture.md is the order of the layers.
#include <filesystem>

#include "support/testing.h"

namespace gls::test {

TEST_CASE("a folder of the library includes only those above it", "[docs]") {
  const std::string page = read_file(source_path("docs/architecture.md"));
  constexpr std::string_view row = "| `analysis/";
  Strings layers;
  for (const std::string_view line : split(page, "\n")) {
    if (line.starts_with(row) && line[row.size()] != '`') layers.emplace_back(split(line.substr(row.size()), "`")[0]);
  }
  const auto rank = [&](std::string_view folder) { return std::find(layers.begin(), layers.end(), folder); };
  const std::filesystem::path library = source_path("analysis");
  for (const auto& entry : std::filesystem::recursive_directory_iterator(library)) {
    if (entry.path().extension() != ".cpp" && entry.path().extension() != ".h") continue;
    const auto own = rank(entry.path().lexically_relative(library).begin()->string());
    const std::string text = read_file(entry.path().string());
    Strings upward;
    for (const std::string_view line : split(text, "\n")) {
      if (line.starts_with("#include \"") && rank(split(line, "\"/")[1]) > own) upward.emplace_back(line);
    }
    INFO(entry.path().string());
    CHECK(own != layers.end());
    INFO(join(upward, "\n"));
    CHECK(upward.empty());
  }
}

}  // namespace gls::test
