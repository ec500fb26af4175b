#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gls::lsp {

/// One spelling for all URIs of a file: `file:///c:/x` and `file:///C%3A/x` give the same.
std::string normalise_uri(std::string_view uri);
/// Nothing unless it is a `file:` URI. The path is UTF-8 with forward slashes.
std::optional<std::string> path_of_uri(std::string_view uri);
std::string uri_of_path(std::string_view absolute_path);
/// Escapes all but `/` and the characters that are safe everywhere.
std::string percent_encode(std::string_view text);

}  // namespace gls::lsp
