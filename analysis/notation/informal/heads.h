#pragma once

#include "notation/syntax/rule_lines.h"

namespace gls::informal {

/// A name and the sign after it, past any number. The sign is the file's arrow if that fits, and else whatever stands
/// there: whether that makes a rule is up to the sifting.
std::optional<Head> take_head(Reader& reader);
/// `->`, `::=` and the like, which mean nothing else.
bool is_plain_arrow(std::string_view sign);
/// REx's statements about tokens: `Name << 'keyword'`, `A \\ B`.
bool take_token_statement_head(Reader& reader);

CommentSyntax comment_syntax_of(const Dialect& dialect);

}  // namespace gls::informal
