#include "files/text_file.h"

#include <cerrno>
#include <fstream>
#include <random>

#include "platform/platform.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {

std::filesystem::path to_path(std::string_view utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string to_utf8(const std::filesystem::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

void check_file_size(std::size_t bytes) {
  if (bytes > limits::file_bytes)
    throw LimitExceeded(formatted("The file is over the limit of {} MB.", limits::file_bytes >> 20U));
}

std::string read_bytes(const std::filesystem::path& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw FileError("it is a folder");
  std::filebuf file;
  if (file.open(path, std::ios::in | std::ios::binary) == nullptr)
    throw FileError(std::generic_category().message(errno));
  const std::uintmax_t expected = std::filesystem::file_size(path, ignored);
  const std::size_t step = expected > limits::file_bytes ? 1U << 20U : std::max<std::size_t>(expected + 1, 4096);
  std::string bytes;
  for (std::size_t size = 0; size == bytes.size();) {
    bytes.resize(size + step);
    size += static_cast<std::size_t>(file.sgetn(bytes.data() + size, static_cast<std::streamsize>(step)));
    check_file_size(size);
    if (size < bytes.size()) return bytes.erase(size);
  }
  return bytes;
}

TextFile decode_file(std::string bytes, const std::string& encoding) {
  TextFile file;
  file.storage = detect_storage(bytes);
  const std::string name = replace_all(lower_case(encoding), "-", "");
  const Encoding detected = file.storage.encoding;
  if (name.empty() && detected == Encoding::windows1252) {
    const EncodingGuess guess = guess_encoding(bytes);
    file = decode_file(std::move(bytes), std::string(guess.name));
    file.guess = guess;
    return file;
  }
  const bool wide = detected != Encoding::utf8 && detected != Encoding::windows1252;
  if (name == "utf8" && !is_valid_utf8(bytes)) throw FileError("it is not valid UTF-8");
  if (is_one_of(name, {"windows1252", "cp1252"}) && !file.storage.byte_order_mark) {
    file.storage = {Encoding::windows1252, false};
  } else if (!name.empty() && name != "utf8" && !file.storage.byte_order_mark && !(wide && name.starts_with("utf"))) {
    auto text = platform::convert(bytes, encoding, platform::Direction::to_utf8);
    if (!text) {
      const bool known = platform::convert("", encoding, platform::Direction::to_utf8).has_value();
      throw FileError(known ? formatted("it is not valid {}", encoding)
                            : formatted("this system knows no encoding `{}`", encoding));
    }
    file.lossy = platform::convert(*text, encoding, platform::Direction::from_utf8) != bytes;
    file.text = std::move(*text);
    file.named_encoding = encoding;
    return file;
  }
  if (file.storage.encoding == Encoding::utf8 && !file.storage.byte_order_mark) {
    file.text = std::move(bytes);
  } else {
    file.text = decode(bytes, file.storage);
    file.lossy = gls::encode(file.text, file.storage) != bytes;
  }
  return file;
}

std::string TextFile::encode(std::string_view new_text) const {
  if (lossy) throw FileError("it has malformed characters, which writing it would lose");
  auto bytes = named_encoding.empty() ? gls::encode(new_text, storage)
                                      : platform::convert(new_text, named_encoding, platform::Direction::from_utf8);
  if (!bytes) throw FileError("its encoding cannot hold the new text");
  return std::move(*bytes);
}

void replace_file(const std::filesystem::path& path, std::string_view bytes) {
  std::error_code error;
  const std::filesystem::path target = std::filesystem::canonical(path, error);
  if (error) throw FileError(error.message());
  if (!std::filesystem::is_regular_file(target, error)) throw FileError("it is not a regular file");
  const std::filesystem::path temporary =
      target.parent_path() / formatted(".grammar-ls-{:08x}.tmp", std::random_device()());
  error = platform::write_new_file(temporary, bytes, target);
  if (!error) std::filesystem::rename(temporary, target, error);
  if (!error) return;
  std::error_code ignored;
  if (error != std::errc::file_exists) std::filesystem::remove(temporary, ignored);
  throw FileError(error.message());
}

std::optional<std::string> read_regular_file(const std::filesystem::path& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return std::nullopt;
  try {
    return decode_file(read_bytes(path), {}).text;
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

}  // namespace gls
