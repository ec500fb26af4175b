// Users' text, made safe for each format that we write.
#pragma once

#include <string>
#include <string_view>

namespace gls {

/// A code span, whatever backticks the text has. In a table, its bars are escaped too.
std::string markdown_code(std::string_view text, bool in_table = false);
std::string markdown_text(std::string_view text);
/// Quoted, and with an apostrophe before what a spreadsheet would run as a formula.
std::string csv_field(std::string_view text);
std::string latex_text(std::string_view text);
/// A message for a place that shows no Markdown: what it has between backticks stands in quotation marks.
std::string plain_message(std::string_view message);
std::string markdown_message(std::string_view message);
/// For content and for attributes in double quotes.
std::string xml_text(std::string_view text);

/// Control characters, which could steer a terminal, become U+FFFD; a tab becomes a blank.
std::string printable(std::string_view text);
/// For an editor's notification, which makes a link of `[text](target)`.
std::string without_links(std::string_view message);
std::string sarif_text(std::string_view message);

}  // namespace gls
