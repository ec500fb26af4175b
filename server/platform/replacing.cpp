// How a file gets new contents, and keeps all else that belongs to it.
#ifndef __EMSCRIPTEN__

#include <random>

#include "platform/disk.h"
#include "platform/platform.h"
#include "support/format.h"

namespace gls::platform {
namespace {

namespace fs = std::filesystem;

/// A new file, which is removed again unless it is kept.
class Spare {
 public:
  Spare(const fs::path& folder, std::string_view bytes)
      : path(folder / formatted(".grammar-ls-{:08x}.tmp", std::random_device()())),
        error(write_file(path, bytes, Creation::fresh)),
        kept(error == std::errc::file_exists) {}
  Spare(const Spare&) = delete;
  Spare& operator=(const Spare&) = delete;
  ~Spare() {
    std::error_code ignored;
    if (!kept) fs::remove(path, ignored);
  }

  const fs::path path;
  const std::error_code error;
  bool kept;
};

/// No reader sees half a file this way, and no crash leaves one.
bool replace_by_twin(const fs::path& target, std::string_view bytes) {
  const Spare twin(target.parent_path(), bytes);
  if (twin.error || !make_twin(twin.path, target)) return false;
  std::error_code error;
  fs::rename(twin.path, target, error);
  return !error;
}

/// Returns the reason if no copy of the old bytes could be put in `folder`; the file is then untouched.
std::error_code overwrite(const fs::path& target, std::string_view bytes, const fs::path& folder) {
  const std::string old = read_file(target, SIZE_MAX / 2);
  Spare backup(folder, old);
  if (backup.error) return backup.error;
  const std::error_code error = write_file(target, bytes, Creation::in_place);
  if (!error) return {};
  backup.kept = true;
  backup.kept = write_file(target, old, Creation::in_place) && read_file(target, SIZE_MAX / 2) != old;
  throw FileError(backup.kept ? formatted("{}. Its old text is in {}", error.message(), to_utf8(backup.path))
                              : error.message());
}

}  // namespace

void replace_file(const fs::path& path, std::string_view bytes) {
  std::error_code error;
  const fs::path target = fs::canonical(path, error);
  if (error) throw FileError(error.message());
  if (kind_of(target) != FileKind::file) throw FileError("it is not a regular file");
  if (replace_by_twin(target, bytes)) return;
  error = overwrite(target, bytes, target.parent_path());
  if (!error) return;
  std::error_code missing;
  const fs::path elsewhere = fs::temp_directory_path(missing);
  if (missing || overwrite(target, bytes, elsewhere)) throw FileError(error.message());
}

}  // namespace gls::platform

#endif
