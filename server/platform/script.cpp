// The platform of the WebAssembly build: the `Platform` object of wasm/src/instance.ts does the work.
#ifdef __EMSCRIPTEN__

#include "platform/script.h"

#include <emscripten.h>

#include "platform/disk.h"
#include "platform/platform.h"
#include "text/strings.h"

// clang-format off
EM_JS(int, gls_call, (const char* name, const char* subject, int subject_size, const char* data, int data_size), {
  return Module.call(UTF8ToString(name), HEAPU8.slice(subject, subject + subject_size), HEAPU8.slice(data, data + data_size));
});
EM_JS(void, gls_take_answer, (char* into), { HEAPU8.set(Module.takeAnswer(), into); });
// clang-format on

namespace gls::platform {

std::string call_script(const char* name, std::string_view subject, std::string_view data) {
  // The size of the answer; or, below zero, the complement of the size of an error's message.
  const int size =
      gls_call(name, subject.data(), static_cast<int>(subject.size()), data.data(), static_cast<int>(data.size()));
  std::string answer(static_cast<std::size_t>(size < 0 ? ~size : size), '\0');
  gls_take_answer(answer.data());
  if (size < 0) throw FileError(answer);
  return answer;
}

namespace {

constexpr std::string_view separator{"\0", 1};

FileKind kind_named(std::string_view letter) {
  if (letter.empty()) return FileKind::missing;
  if (letter[0] == 'f') return FileKind::file;
  return letter[0] == 'd' ? FileKind::folder : FileKind::other;
}

}  // namespace

void prepare_streams() {}

void prefer_large_pages() {}

void release_free_memory() {}

std::size_t read_input(std::span<char> buffer) {
  return call_script("readInput", std::to_string(buffer.size())).copy(buffer.data(), buffer.size());
}

Written write(Stream stream, std::string_view bytes) try {
  call_script("write", stream == Stream::output ? "1" : "2", bytes);
  return Written::all;
} catch (const FileError& error) {
  // Node's message begins with the system's code for the error.
  return std::string_view(error.what()).starts_with("EPIPE") ? Written::reader_gone : Written::failed;
}

bool is_terminal(Stream stream) { return !call_script("isTerminal", stream == Stream::output ? "1" : "2").empty(); }

std::string environment(const char* name) { return call_script("environment", name); }

std::optional<std::string> convert(std::string_view bytes, const std::string& encoding, Direction direction) try {
  return call_script(direction == Direction::to_utf8 ? "decode" : "encode", encoding, bytes);
} catch (const FileError&) {
  return std::nullopt;
}

FileKind kind_of(const std::filesystem::path& path) { return kind_named(call_script("kindOf", to_utf8(path))); }

std::int64_t time_of(const std::filesystem::path& path) {
  return std::stoll("0" + call_script("timeOf", to_utf8(path)));
}

std::vector<FolderEntry> list_folder(const std::filesystem::path& path) {
  const std::string list = call_script("listFolder", to_utf8(path));
  std::vector<FolderEntry> entries;
  for (const std::string_view entry : split(list, separator))
    entries.push_back({std::string(entry.substr(1)), kind_named(entry)});
  return entries;
}

std::string read_file(const std::filesystem::path& path, std::size_t most) {
  return call_script("readFile", to_utf8(path), std::to_string(most));
}

void replace_file(const std::filesystem::path& path, std::string_view bytes) {
  call_script("replaceFile", to_utf8(path), bytes);
}

std::filesystem::path relative_path(const std::filesystem::path& path) {
  return to_path(call_script("relativePath", to_utf8(path)));
}

}  // namespace gls::platform

#endif
