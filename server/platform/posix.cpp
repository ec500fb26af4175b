#if !defined(_WIN32) && !defined(__EMSCRIPTEN__)

#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/xattr.h>
#endif

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <cstdlib>

#include "platform/platform.h"

namespace gls::platform {
namespace {

/// Whether to try again after a failed read or write. A parent may have left the stream non-blocking.
bool wait_and_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{descriptor, event, 0};
  return poll(&request, 1, -1) >= 0 || errno == EINTR;
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && !wait_and_retry(descriptor, POLLOUT)) return false;
    bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
  }
  return true;
}

/// False where that cannot be told.
bool lacks_attributes([[maybe_unused]] const std::filesystem::path& path) {
#ifdef __linux__
  const ssize_t size = listxattr(path.c_str(), nullptr, 0);
  return size == 0 || (size < 0 && errno == ENOTSUP);
#else
  return false;
#endif
}

}  // namespace

void prepare_streams() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

void prefer_large_pages() {
#ifdef __GLIBC__
  constexpr std::size_t page = std::size_t{2} << 20U;
  // Only what is touched takes memory. But a limit on addresses counts it all, and the stacks need some too.
  const auto is_limited = [](auto resource) {
    rlimit limit{};
    return getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY;
  };
  const std::size_t reserved = (is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA) ? 12 : 256) * page;
  // The heap grows by a block and keeps it. The part before its first large page stays in use, so that none is touched.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, static_cast<int>(2 * reserved));
  static void* gap = std::malloc(reserved);
  if (gap == nullptr) return;
  const std::size_t size = page - reinterpret_cast<std::uintptr_t>(gap) % page;
  madvise(static_cast<char*>(gap) + size, reserved - page, MADV_HUGEPAGE);
  if (void* shrunk = std::realloc(gap, size)) gap = shrunk;
#endif
}

void release_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

std::vector<std::string> arguments(int argc, char** argv) { return {argv + std::min(argc, 1), argv + argc}; }

std::size_t read_input(std::span<char> buffer) {
  for (;;) {
    const ssize_t size = ::read(STDIN_FILENO, buffer.data(), buffer.size());
    if (size >= 0) return static_cast<std::size_t>(size);
    if (!wait_and_retry(STDIN_FILENO, POLLIN)) return 0;
  }
}

Written write(Stream stream, std::string_view bytes) {
  if (write_all(static_cast<int>(stream), bytes)) return Written::all;
  return errno == EPIPE ? Written::reader_gone : Written::failed;
}

bool is_terminal(Stream stream) {
  const char* terminal = std::getenv("TERM");
  return isatty(static_cast<int>(stream)) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool process_exists(std::int64_t id) {
  return id > 0 && id <= INT32_MAX && (kill(static_cast<pid_t>(id), 0) == 0 || errno == EPERM);
}

void lower_thread_priority() {
#ifdef __linux__
  setpriority(PRIO_PROCESS, 0, 10);  // Linux applies this to the calling thread alone.
#endif
}

std::error_code write_file(const std::filesystem::path& path, std::string_view bytes, Creation creation) {
  const auto last_error = [] { return std::error_code(errno, std::generic_category()); };
  const int file = open(path.c_str(), creation == Creation::fresh ? O_WRONLY | O_CREAT | O_EXCL : O_WRONLY, 0600);
  if (file < 0) return last_error();
  struct stat before {};
  const bool has_special_bits = fstat(file, &before) == 0 && (before.st_mode & 06000U) != 0;
  const bool done =
      write_all(file, bytes) && ftruncate(file, static_cast<off_t>(bytes.size())) == 0 && fsync(file) == 0;
  const std::error_code error = done ? std::error_code() : last_error();
  // Writing clears the set-user and set-group bits, and only the owner can set them again.
  if (has_special_bits) fchmod(file, before.st_mode & 07777U);
  close(file);
  return error;
}

bool make_twin(const std::filesystem::path& path, const std::filesystem::path& model) {
  struct stat status {};
  if (stat(model.c_str(), &status) != 0 || access(model.c_str(), W_OK) != 0 || status.st_nlink > 1) return false;
  // Only root can give a file away. An access list is an attribute too, and a new file may inherit one.
  if (chown(path.c_str(), status.st_uid, status.st_gid) != 0 || chmod(path.c_str(), status.st_mode & 07777U) != 0)
    return false;
  return lacks_attributes(model) && lacks_attributes(path);
}

std::optional<std::string> convert(std::string_view bytes, const std::string& encoding, Direction direction) {
  iconv_t converter =
      direction == Direction::to_utf8 ? iconv_open("UTF-8", encoding.c_str()) : iconv_open(encoding.c_str(), "UTF-8");
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string input(bytes);
  std::string output(4 * input.size() + 16, '\0');
  char* from = input.data();
  char* to = output.data();
  std::size_t unread = input.size();
  std::size_t room = output.size();
  const bool done =
      iconv(converter, &from, &unread, &to, &room) == 0 && iconv(converter, nullptr, nullptr, &to, &room) == 0;
  iconv_close(converter);
  if (!done) return std::nullopt;
  output.resize(output.size() - room);
  return output;
}

}  // namespace gls::platform

#endif
