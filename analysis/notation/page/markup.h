// The documents that grammars stand in. Each function adds the marks that hide what is not the rules' own text.
#pragma once

#include "notation/page/page.h"

namespace gls {

bool looks_like_markdown(std::string_view opening, std::string_view suffix);
/// Returns whether the rules are code or running text.
Document hide_markdown(std::string_view text, std::vector<PageMark>& hidden);

bool looks_like_latex(std::string_view opening, std::string_view suffix);
void hide_latex(std::string_view text, std::vector<PageMark>& hidden);

bool looks_like_rfc(std::string_view opening);
/// The heads and feet of its pages. Its prose is left to the sifting.
void hide_page_breaks(std::string_view text, std::vector<PageMark>& hidden);

/// The `#` or `//` that opens each line, unless it is a directive.
void hide_comment_signs(std::string_view text, std::vector<PageMark>& hidden);

}  // namespace gls
