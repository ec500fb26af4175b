// A file as a page: which of its text is no grammar, and where the items of a hand-written one begin. Readers are given
// a view of the text in which the former is blank, so that they need know nothing of notes or markup.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "notation/syntax/dialect.h"
#include "notation/syntax/syntax.h"
#include "text/line_index.h"

namespace gls {

struct PageMark {
  enum class Kind : std::uint8_t {
    // Hidden, each within one line:
    note,
    markup,
    line_break,  ///< Markup that ends a line, as `\\` and `<br>` do.
    // Where an item begins:
    rule,
    half_rule,  ///< Its arrow is only begun.
    slip,       ///< It is meant as a rule, and is none.
    declaration,
    start_symbol,
    possible_start,
  };
  Kind kind = Kind::note;
  ByteRange range;
};

/// Both lists are in the order of the text, and their ranges do not overlap.
struct Page {
  std::vector<PageMark> hidden;
  std::vector<PageMark> starts;
  std::vector<Problem> doubts;
  /// It was sifted, there is no markup, and no line was judged by the words of the others.
  bool is_local = false;
};

/// Ends each piece of markup in a view, so that a line of markup can be told from an empty one.
inline constexpr char markup_blank = '\v';

/// Puts marks in order, and drops those that lie within others.
void sort_marks(std::vector<PageMark>& marks);
/// The text with blanks in place of what is hidden.
std::string view_of(std::string_view text, const std::vector<PageMark>& hidden);
/// Whether the marks that `range` meets on one page are those that it meets on the other, when all are moved by
/// `shift`.
bool has_same_marks(const Page& before, ByteRange range, const Page& after, std::uint32_t shift);
/// The page after a change that lies between its marks.
Page shift_page(Page page, TextChange change);
/// Gives an item that was read from the view its real text, and what is hidden in it.
void restore_hidden(Item& item, std::uint32_t offset, std::string_view text, const Page& page);

/// Calls `visit(range)` for each line, without its line end.
template <typename Visit>
void for_each_line(std::string_view text, Visit visit) {
  for (std::uint32_t begin = 0; begin < text.size();) {
    const std::uint32_t end = line_end(text, begin);
    visit(ByteRange{begin, end});
    begin = end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
  }
}

/// Without the white space at its ends.
ByteRange trimmed(ByteRange range, std::string_view text);

}  // namespace gls
