#include "files/search.h"

#include "files/text_file.h"
#include "notation/notations.h"
#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {

namespace fs = std::filesystem;

namespace {

/// After a mismatch, the last `*` takes one more byte.
bool matches_wildcards(std::string_view name, std::string_view pattern) {
  std::size_t star = std::string_view::npos;
  std::size_t taken = 0;
  std::size_t next = 0;
  for (std::size_t at = 0; at < name.size();) {
    if (next < pattern.size() && pattern[next] == '*') {
      star = next++;
      taken = at;
    } else if (next < pattern.size() && (pattern[next] == '?' || pattern[next] == name[at])) {
      at += pattern[next++] == '?' ? first_character(name.substr(at)).size : 1;
    } else if (star == std::string_view::npos) {
      return false;
    } else {
      next = star + 1;
      at = ++taken;
    }
  }
  return pattern.find_first_not_of('*', next) == std::string_view::npos;
}

}  // namespace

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

std::vector<fs::path> find_files(const fs::path& folder, const FolderWalk& walk) {
  std::vector<fs::path> found;
  for (std::vector<fs::path> pending{folder}; !pending.empty();) {
    const fs::path current = pop(pending);
    if (walk.before_folder) walk.before_folder(found.size());
    std::vector<platform::FolderEntry> entries;
    try {
      entries = platform::list_folder(current);
    } catch (const FileError& error) {
      if (walk.unreadable) walk.unreadable(current, error);
    }
    for (const auto& [name, kind] : entries) {
      if (name.starts_with('.') || name == "node_modules") continue;
      if (kind == platform::FileKind::folder) pending.push_back(current / to_path(name));
      if (kind == platform::FileKind::file) found.push_back(current / to_path(name));
    }
  }
  std::sort(found.begin(), found.end());
  return found;
}

std::vector<fs::path> expand_wildcards(const fs::path& pattern) {
  const std::string wanted = lower_case(to_utf8(pattern.filename()));
  if (wanted.find_first_of("*?") == std::string::npos || platform::kind_of(pattern) != platform::FileKind::missing)
    return {};
  std::vector<fs::path> found;
  try {
    for (const auto& [name, kind] : platform::list_folder(pattern.has_parent_path() ? pattern.parent_path() : ".")) {
      if (!name.starts_with('.') && matches_wildcards(lower_case(name), wanted))
        found.push_back(pattern.parent_path() / to_path(name));
    }
  } catch (const FileError&) {
    return {};
  }
  std::sort(found.begin(), found.end());
  return found;
}

}  // namespace gls
