#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "files/encoding_choice.h"
#include "platform/disk.h"
#include "text/decoding.h"

namespace gls {

/// A file's text as UTF-8, and how it is stored.
struct TextFile {
  std::string text;
  Storage storage;
  /// An encoding that the system converts; else `storage` applies.
  std::string named_encoding;
  /// Set if the file is not Unicode and nobody named its encoding.
  EncodingGuess guess;
  /// Storing `text` again would not give the same bytes.
  bool lossy = false;

  /// Other text, stored the same way. Throws FileError if that would lose anything.
  std::string encode(std::string_view new_text) const;
};

// Each throws FileError, or LimitExceeded past the limit on the size of files.
std::string read_bytes(const std::filesystem::path& path);
/// `encoding` may be empty, to detect it.
TextFile decode_file(std::string bytes, const std::string& encoding);
void check_file_size(std::size_t bytes);

/// The text of a regular file, or nothing: never a device or pipe, which could block or never end.
std::optional<std::string> read_regular_file(const std::filesystem::path& path);
/// By the byte order mark of a regular file. One that has none, or cannot be read, counts as plain UTF-8.
Storage read_marked_storage(const std::filesystem::path& path);

}  // namespace gls
