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

using UnreadableFolder = std::function<void(const std::filesystem::path&, const FileError&)>;
/// The regular files under a folder that have a grammar's suffix, `.txt` or none, sorted. Hidden folders and
/// `node_modules` are left out, and the walk ends after `most_entries` entries.
std::vector<std::filesystem::path> find_possible_grammars(const std::filesystem::path& folder,
                                                          std::size_t most_entries = SIZE_MAX,
                                                          const UnreadableFolder& unreadable = {});
/// What `*` and `?` in the last part of a path match, for a shell that leaves that to us. Nothing if there is a file of
/// that very name.
std::vector<std::filesystem::path> expand_wildcards(const std::filesystem::path& pattern);

}  // namespace gls
