#include "files/search.h"

#include "files/text_file.h"
#include "notation/notations.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {

namespace fs = std::filesystem;

std::vector<fs::path> import_candidates(const fs::path& importer, std::string_view wanted,
                                        const std::vector<fs::path>& search_path) {
  // Build tools let `tokenVocab` name a package's folders; the file itself is looked for in the usual places.
  const fs::path name = to_path(wanted.substr(wanted.find_last_of("/\\") + 1));
  if (includes(wanted, {"\0", 1}) || name.has_root_path()) return {};
  const fs::path folder = importer.parent_path();
  std::vector<fs::path> candidates{folder / name};
  for (const fs::path& other : search_path) candidates.push_back(other / name);
  candidates.push_back(folder / "imports" / name);
  for (fs::path above = folder; above.has_relative_path(); above = above.parent_path()) {
    if (above.filename() == "antlr4" || above.filename() == "antlr") candidates.push_back(above / "imports" / name);
  }
  return candidates;
}

bool has_grammar_suffix(const fs::path& path) {
  // These say that a file holds a grammar, but not in which notation.
  return is_one_of(lower_case(to_utf8(path.extension())), {".grammar", ".rbnf", ".ll1"}) ||
         notation_of_file(to_utf8(path.filename())) != nullptr;
}

std::vector<fs::path> find_possible_grammars(const fs::path& folder, std::size_t most_entries) {
  std::vector<fs::path> found;
  std::error_code error;
  fs::recursive_directory_iterator walk(folder, fs::directory_options::skip_permission_denied, error);
  for (; !error && walk != fs::recursive_directory_iterator() && most_entries-- > 0; walk.increment(error)) {
    const fs::path& path = walk->path();
    const std::string name = to_utf8(path.filename());
    std::error_code ignored;
    if (name.starts_with('.') || name == "node_modules") {
      walk.disable_recursion_pending();
    } else if (walk->is_regular_file(ignored) &&
               (has_grammar_suffix(path) || is_one_of(to_utf8(path.extension()), {"", ".txt", ".g"}))) {
      found.push_back(path);
    }
  }
  std::sort(found.begin(), found.end());
  return found;
}

}  // namespace gls
