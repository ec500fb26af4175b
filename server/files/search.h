// Finding grammar files on the disk.
#pragma once

#include <filesystem>
#include <functional>
#include <string_view>
#include <vector>
#include "platform/disk.h"

namespace gls {

/// Where the file `wanted` may be for a grammar at `importer`: beside it, on the search path, and where Maven and
/// Gradle keep ANTLR's imports. None if `wanted` is not a plain name.
std::vector<std::filesystem::path> import_candidates(const std::filesystem::path& importer, std::string_view wanted,
                                                     const std::vector<std::filesystem::path>& search_path);

/// Whether a file's name says that it is a grammar.
bool has_grammar_suffix(const std::filesystem::path& path);

struct FolderWalk {
  /// It is called before each folder is read, and may throw to end the walk.
  std::function<void(std::size_t files_so_far)> before_folder;
  std::function<void(const std::filesystem::path&, const FileError&)> unreadable;
};
/// All regular files under a folder, sorted. Hidden ones and `node_modules` are left out.
std::vector<std::filesystem::path> find_files(const std::filesystem::path& folder, const FolderWalk& walk);
/// What `*` and `?` in the last part of a path match, for a shell that leaves that to us. Nothing if there is a file of
/// that very name.
std::vector<std::filesystem::path> expand_wildcards(const std::filesystem::path& pattern);

}  // namespace gls
