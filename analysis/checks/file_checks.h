// The findings that come from reading a file and not from its grammar.
#pragma once

#include "checks/finding.h"
#include "grammar/builder.h"

namespace gls {

/// One finding that stands for all others, if the file is no grammar at all.
std::optional<Finding> check_is_grammar(const Grammar& grammar);
/// Syntax errors and assumptions. Of the assumptions that have one message, only the first is reported.
void check_reading(const Grammar& grammar, const Doubts& doubts, std::vector<Finding>& findings);
/// What the notation's tool refuses that no one item shows.
void check_as_tool(const Grammar& grammar, std::vector<Finding>& findings);
/// No-break spaces and the like, a byte order mark, and an encoding that the tool does not read.
void check_characters(const Grammar& grammar, std::vector<Finding>& findings);
/// Whether the file's tool cannot read it as it is stored: with a byte order mark, or as UTF-16.
bool tool_refuses_encoding(const Grammar& grammar);
/// What the tool refuses, or takes amiss. Where the file only looks like the tool's, it is no more than a remark.
Finding make_tool_finding(const Grammar& grammar, bool refused, Place place, std::string message);
/// Tokens that nothing uses, and rules that count as start symbols only for that reason.
void check_unused(const GrammarBuilder& builder, std::vector<Finding>& findings);
/// Directives, options and declared start symbols that cannot be followed.
void check_directives(const Grammar& grammar, const Vocabulary& vocabulary, std::vector<Finding>& findings);

}  // namespace gls
