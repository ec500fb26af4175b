// The names and terminals of hand-written files. Each function takes its piece at the cursor; one that returns nothing
// or false leaves the cursor where it was.
#pragma once

#include "notation/syntax/reader.h"

namespace gls::informal {

/// A name in any of the file's forms.
std::optional<Node> take_name(Reader& reader);
/// `**if**`, `&lt;expr&gt;`, `\texttt{id}` or `\epsilon`.
std::optional<Node> take_marked_symbol(Reader& reader);
/// For a name whose range takes in quotes or brackets that its value has not.
Node as_enclosed_name(Node node);
/// What clings to a token and is no operator: REx's `Name^Context`, and `name{=}`.
void take_context(Reader& reader, Node& token);

/// Pushes a name, a word, a string, a class of characters or a description.
bool take_symbol(Reader& reader);
/// Pushes an unquoted sign as a terminal: a known operator such as `>=` whole, and in spaced writing any run of signs.
void push_bare_sign(Reader& reader);
/// Pushes a body that is one thing: a regular expression, or a few signs such as `|` or `/*`.
bool take_whole_body(Reader& reader);

}  // namespace gls::informal
