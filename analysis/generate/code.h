// Source text in which nothing that a user wrote can be more than a name, a string or a comment.
#pragma once

#include <string>

#include "generate/target.h"
#include "support/containers.h"

namespace gls {

class CodeWriter {
 public:
  explicit CodeWriter(const TargetLanguage& language, int depth = 0) : language_(language), depth_(depth) {}

  void line(std::string_view text);
  /// A line after which the indentation grows, and one before which it shrinks.
  void open(std::string_view text);
  void close();
  void indent(int levels) { depth_ += levels; }
  /// A comment of any text.
  void comment(std::string_view text);
  /// `head`, the items with commas between and `tail`, wrapped at 100 columns.
  void list(std::string_view head, const std::vector<std::string>& items, std::string_view tail,
            std::string_view separator = ",");
  std::string take() { return std::move(text_); }

 private:
  std::size_t margin() const {
    return static_cast<std::size_t>(language_.indentation) * static_cast<std::size_t>(depth_);
  }

  const TargetLanguage& language_;
  std::string text_;
  int depth_;
};

std::string string_literal(std::string_view text, const TargetLanguage& language);

}  // namespace gls
