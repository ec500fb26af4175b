#include "files/text_file.h"

#include "platform/platform.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {

void check_file_size(std::size_t bytes) {
  if (bytes > limits::file_bytes)
    throw LimitExceeded(formatted("The file is over the limit of {} MB.", limits::file_bytes >> 20U));
}

std::string read_bytes(const std::filesystem::path& path) {
  if (platform::kind_of(path) == platform::FileKind::folder) throw FileError("it is a folder");
  std::string bytes = platform::read_file(path, limits::file_bytes);
  check_file_size(bytes.size());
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
  if (name == "utf8" && !file.storage.byte_order_mark) {
    file.storage = {Encoding::utf8, false};
  } else if (is_one_of(name, {"windows1252", "cp1252"}) && !file.storage.byte_order_mark) {
    file.storage = {Encoding::windows1252, false};
  } else if (!name.empty() && !file.storage.byte_order_mark && !(wide && name.starts_with("utf"))) {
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

std::optional<std::string> read_regular_file(const std::filesystem::path& path) {
  if (platform::kind_of(path) != platform::FileKind::file) return std::nullopt;
  try {
    return decode_file(read_bytes(path), {}).text;
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

Storage read_marked_storage(const std::filesystem::path& path) {
  constexpr std::size_t longest_mark = 4;
  if (platform::kind_of(path) != platform::FileKind::file) return {};
  try {
    const Storage storage = detect_storage(platform::read_file(path, longest_mark));
    return storage.byte_order_mark ? storage : Storage();
  } catch (const FileError&) {
    return {};
  }
}

}  // namespace gls
