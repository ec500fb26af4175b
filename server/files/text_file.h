#pragma once

#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>

#include "files/encoding_choice.h"
#include "text/decoding.h"

namespace gls {

/// A file that cannot be read or written. The message names the cause, but not the file.
class FileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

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

std::filesystem::path to_path(std::string_view utf8);
std::string to_utf8(const std::filesystem::path& path);

// Each throws FileError, or LimitExceeded past the limit on the size of files.
std::string read_bytes(const std::filesystem::path& path);
/// `encoding` may be empty, to detect it.
TextFile decode_file(std::string bytes, const std::string& encoding);
/// Writes beside the file and renames, so that the file is always whole. Follows a symbolic link.
void replace_file(const std::filesystem::path& path, std::string_view bytes);
void check_file_size(std::size_t bytes);

/// The text of a regular file, or nothing: never a device or pipe, which could block or never end.
std::optional<std::string> read_regular_file(const std::filesystem::path& path);

}  // namespace gls
