// The notations that we know by sight and do not read, and files that are no grammar at all.
#pragma once

#include <string_view>

#include "notation/notation.h"

namespace gls {

struct Foreign {
  enum class Kind : std::uint8_t {
    none,
    no_grammar,
    unread,
    /// It is read as EBNF, but is for another kind of parser and another kind of regular expression.
    tolerated,
  };
  Kind kind = Kind::none;
  std::string_view name;
  bool operator==(const Foreign&) const = default;

  bool is_refused() const { return kind == Kind::no_grammar || kind == Kind::unread; }
};

/// `marked` is the notation whose mark the opening has, and `named` the one that its suffix names. Both may be null.
Foreign find_foreign_notation(const Opening& opening, const Notation* marked, const Notation* named);
/// Binary data, JSON, XML or HTML.
Foreign find_foreign_format(std::string_view opening);

}  // namespace gls
