#include "notation/directives.h"
#include "notation/foreign/line_pattern.h"
#include "notation/page/markup.h"
#include "text/strings.h"

namespace gls {

bool looks_like_rfc(std::string_view opening) {
  return has_line_like(opening, "*[Page *]") || has_line_like(opening, "Request for Comments: *") ||
         has_line_like(opening, "Internet-Draft *");
}

void hide_page_breaks(std::string_view text, std::vector<PageMark>& hidden) {
  for_each_line(text, [&](ByteRange line) {
    const ByteRange content = trimmed(line, text);
    const std::string_view words = content.in(text);
    const bool foot = words.ends_with(']') && includes(words, "[Page ");
    if (foot || ((words.starts_with("RFC ") || words.starts_with("Internet-Draft ")) && includes(words, "   ")))
      hidden.push_back({PageMark::Kind::note, content});
  });
}

void hide_comment_signs(std::string_view text, std::vector<PageMark>& hidden) {
  for_each_line(text, [&](ByteRange line) {
    const ByteRange content = trimmed(line, text);
    const std::string_view words = content.in(text);
    const std::uint32_t size = words.starts_with("//") ? 2 : words.starts_with('#') ? 1 : 0;
    if (size > 0 && !includes(words, directive_marker))
      hidden.push_back({PageMark::Kind::markup, {content.begin, content.begin + size}});
  });
}

}  // namespace gls
