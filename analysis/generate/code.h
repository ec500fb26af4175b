// Source text in which nothing that a user wrote can be more than a name, a string or a comment.
#pragma once

#include <string>

#include "support/containers.h"

namespace gls {

enum class Language { cpp, js };

class CodeWriter {
 public:
  void line(std::string_view text);
  /// A line after which the indentation grows, and one before which it shrinks.
  void open(std::string_view text);
  void close(std::string_view text = "}");
  void indent(int levels) { depth_ += levels; }
  /// A `//` comment of any text.
  void comment(std::string_view text);
  /// `head`, the items with commas between and `tail`, wrapped at 100 columns.
  void list(std::string_view head, const std::vector<std::string>& items, std::string_view tail,
            std::string_view separator = ",");
  /// Whole lines, as they are.
  void verbatim(std::string_view text) { text_ += text; }
  std::string take() { return std::move(text_); }

 private:
  std::string text_;
  int depth_ = 0;
};

std::string string_literal(std::string_view text, Language language);

}  // namespace gls
