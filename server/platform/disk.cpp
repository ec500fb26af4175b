#include "platform/disk.h"

#ifndef __EMSCRIPTEN__
#include <cerrno>
#include <fstream>
#endif

namespace gls {

std::filesystem::path to_path(std::string_view utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string to_utf8(const std::filesystem::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

}  // namespace gls

#ifndef __EMSCRIPTEN__

namespace gls::platform {
namespace {

FileKind kind_by(std::filesystem::file_status status) {
  if (!std::filesystem::exists(status)) return FileKind::missing;
  if (std::filesystem::is_regular_file(status)) return FileKind::file;
  return std::filesystem::is_directory(status) ? FileKind::folder : FileKind::other;
}

}  // namespace

FileKind kind_of(const std::filesystem::path& path) {
  std::error_code ignored;
  return kind_by(std::filesystem::status(path, ignored));
}

std::int64_t time_of(const std::filesystem::path& path) {
  std::error_code error;
  const auto time = std::filesystem::last_write_time(path, error);
  return error ? 0 : static_cast<std::int64_t>(time.time_since_epoch().count());
}

std::vector<FolderEntry> list_folder(const std::filesystem::path& path) {
  std::vector<FolderEntry> entries;
  std::error_code error;
  for (std::filesystem::directory_iterator walk(path, error), end; !error && walk != end; walk.increment(error)) {
    std::error_code ignored;
    std::error_code entering;
    // A folder may let its names be read, and not what they stand for.
    if (entries.empty() && !exists(std::filesystem::symlink_status(walk->path(), entering)) &&
        entering == std::errc::permission_denied)
      throw FileError(entering.message());
    const FileKind kind = kind_by(walk->status(ignored));
    entries.push_back({to_utf8(walk->path().filename()),
                       kind == FileKind::folder && walk->is_symlink(ignored) ? FileKind::other : kind});
  }
  if (error) throw FileError(error.message());
  return entries;
}

std::string read_file(const std::filesystem::path& path, std::size_t most) {
  std::filebuf file;
  if (file.open(path, std::ios::in | std::ios::binary) == nullptr)
    throw FileError(std::generic_category().message(errno));
  std::error_code ignored;
  const std::uintmax_t expected = std::filesystem::file_size(path, ignored);
  const std::size_t step = expected > most ? 1U << 20U : std::max<std::size_t>(expected + 1, 4096);
  std::string bytes;
  for (std::size_t size = 0; size == bytes.size() && size <= most;) {
    bytes.resize(size + step);
    size += static_cast<std::size_t>(file.sgetn(bytes.data() + size, static_cast<std::streamsize>(step)));
    if (size < bytes.size()) return bytes.erase(size);
  }
  return bytes;
}

std::filesystem::path relative_path(const std::filesystem::path& path) {
  std::error_code ignored;
  const std::filesystem::path relative = std::filesystem::proximate(path, ignored);
  return relative.empty() ? path : relative;
}

}  // namespace gls::platform

#endif
