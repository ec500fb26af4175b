// Files and folders. In WebAssembly they are whatever the script around it says.
#pragma once

#include <cstdint>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

namespace gls {

/// A file that cannot be read or written. The message names the cause, but not the file.
class FileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

std::filesystem::path to_path(std::string_view utf8);
/// With forward slashes.
std::string to_utf8(const std::filesystem::path& path);

}  // namespace gls

namespace gls::platform {

enum class FileKind { missing, file, folder, other };

/// Both follow a symbolic link.
FileKind kind_of(const std::filesystem::path& path);
/// It changes when the file is written. 0 for one that is not there.
std::int64_t time_of(const std::filesystem::path& path);

struct FolderEntry {
  std::string name;
  /// A link to a folder is `other`, so that no walk goes round in circles.
  FileKind kind = FileKind::other;
};

// Each throws FileError.
std::vector<FolderEntry> list_folder(const std::filesystem::path& path);
/// It stops once it has more than `most` bytes.
std::string read_file(const std::filesystem::path& path, std::size_t most);
/// Keeps the owner, rights, attributes and links. If it fails, the file is as it was, or the message names a copy.
void replace_file(const std::filesystem::path& path, std::string_view bytes);

/// From the current folder, where it can be reached from there.
std::filesystem::path relative_path(const std::filesystem::path& path);

}  // namespace gls::platform
