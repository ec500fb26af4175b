#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <windows.h>
// After windows.h, which it needs.
#include <shellapi.h>

#include <algorithm>

#include "platform/platform.h"
#include "text/strings.h"

namespace gls::platform {
namespace {

HANDLE handle_of(Stream stream) {
  return GetStdHandle(stream == Stream::output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

bool write_all(HANDLE handle, std::string_view bytes) {
  for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
    const auto size = static_cast<DWORD>(std::min<std::size_t>(bytes.size(), 1U << 20U));
    if (WriteFile(handle, bytes.data(), size, &written, nullptr) == 0) return false;
  }
  return true;
}

std::optional<std::string> narrow(std::wstring_view wide, UINT page) {
  std::string bytes(4 * wide.size() + 1, '\0');
  BOOL lossy = FALSE;
  const bool unicode = page == CP_UTF8 || page == 54936;
  const int size =
      WideCharToMultiByte(page, unicode ? 0 : WC_NO_BEST_FIT_CHARS, wide.data(), static_cast<int>(wide.size()),
                          bytes.data(), static_cast<int>(bytes.size()), nullptr, unicode ? nullptr : &lossy);
  if ((size == 0 && !wide.empty()) || lossy != FALSE) return std::nullopt;
  return bytes.substr(0, static_cast<std::size_t>(size));
}

UINT code_page_of(const std::string& encoding) {
  const std::string name = replace_all(replace_all(lower_case(encoding), "-", ""), "_", "");
  const std::initializer_list<std::pair<std::string_view, UINT>> named{
      {"gbk", 936},  {"gb2312", 936}, {"gb18030", 54936}, {"big5", 950},    {"shiftjis", 932},
      {"sjis", 932}, {"euckr", 949},  {"eucjp", 20932},   {"koi8r", 20866}, {"latin1", 28591}};
  for (const auto& [known, page] : named) {
    if (name == known) return page;
  }
  if (name.starts_with("iso8859")) return 28590 + parse_number(name.substr(7)).value_or(0);
  return parse_number(name.substr(std::min(name.find_first_of("0123456789"), name.size()))).value_or(0);
}

}  // namespace

void prepare_streams() {
  for (const int descriptor : {0, 1, 2}) _setmode(descriptor, _O_BINARY);
  SetConsoleOutputCP(CP_UTF8);
}

void prefer_large_pages() {}

void release_free_memory() {}

std::vector<std::string> arguments(int /*argc*/, char** /*argv*/) {
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> result;
  for (int i = 1; i < count; ++i) result.push_back(narrow(wide[i], CP_UTF8).value_or(""));
  LocalFree(wide);
  return result;
}

std::size_t read_input(std::span<char> buffer) {
  DWORD size = 0;
  return ReadFile(GetStdHandle(STD_INPUT_HANDLE), buffer.data(), static_cast<DWORD>(buffer.size()), &size, nullptr) != 0
             ? size
             : 0;
}

Written write(Stream stream, std::string_view bytes) {
  if (write_all(handle_of(stream), bytes)) return Written::all;
  const DWORD error = GetLastError();
  return error == ERROR_BROKEN_PIPE || error == ERROR_NO_DATA ? Written::reader_gone : Written::failed;
}

bool is_terminal(Stream stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != 0 &&
         SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool process_exists(std::int64_t id) {
  HANDLE process = OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(id));
  if (process == nullptr) return GetLastError() == ERROR_ACCESS_DENIED;
  const bool running = WaitForSingleObject(process, 0) == WAIT_TIMEOUT;
  CloseHandle(process);
  return running;
}

void lower_thread_priority() { SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL); }

std::error_code write_file(const std::filesystem::path& path, std::string_view bytes, Creation creation) {
  const auto last_error = [] { return std::error_code(static_cast<int>(GetLastError()), std::system_category()); };
  HANDLE file = CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ, nullptr,
                            creation == Creation::fresh ? CREATE_NEW : OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
  if (file == INVALID_HANDLE_VALUE) return last_error();
  const bool done = write_all(file, bytes) && SetEndOfFile(file) != 0 && FlushFileBuffers(file) != 0;
  const std::error_code error = done ? std::error_code() : last_error();
  CloseHandle(file);
  return error;
}

// A file has an owner, an access list, further streams and links here, and only writing in place keeps them all.
bool make_twin(const std::filesystem::path&, const std::filesystem::path&) { return false; }

std::optional<std::string> convert(std::string_view bytes, const std::string& encoding, Direction direction) {
  const UINT page = code_page_of(encoding);
  if (page == 0 || IsValidCodePage(page) == 0) return std::nullopt;
  std::wstring wide(bytes.size() + 1, L'\0');
  const int size =
      MultiByteToWideChar(direction == Direction::to_utf8 ? page : CP_UTF8, MB_ERR_INVALID_CHARS, bytes.data(),
                          static_cast<int>(bytes.size()), wide.data(), static_cast<int>(wide.size()));
  if (size == 0 && !bytes.empty()) return std::nullopt;
  return narrow({wide.data(), static_cast<std::size_t>(size)}, direction == Direction::to_utf8 ? CP_UTF8 : page);
}

}  // namespace gls::platform

#endif
