#include "lsp/uri.h"

#include <algorithm>
#include <cctype>
#include <charconv>

namespace gls::lsp {
namespace {

std::string percent_decode(std::string_view text) {
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned byte = 0;
    const char* digits = text.data() + i + 1;
    const bool escape =
        text[i] == '%' && i + 2 < text.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    decoded += escape ? static_cast<char>(byte) : text[i];
    i += escape ? 2 : 0;
  }
  return decoded;
}

char lower(char c) { return static_cast<char>(std::tolower(static_cast<unsigned char>(c))); }

bool has_drive(std::string_view path) {
  return path.size() >= 2 && path[1] == ':' && lower(path[0]) >= 'a' && lower(path[0]) <= 'z';
}

}  // namespace

std::string percent_encode(std::string_view text) {
  constexpr std::string_view hex = "0123456789ABCDEF";
  std::string encoded;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte < 0x80 && std::isalnum(byte) != 0) || std::string_view("/-._~").find(c) != std::string_view::npos) {
      encoded += c;
    } else {
      encoded.append({'%', hex[byte >> 4U], hex[byte & 15U]});
    }
  }
  return encoded;
}

std::optional<std::string> path_of_uri(std::string_view uri) {
  std::string scheme(uri.substr(0, 5));
  std::transform(scheme.begin(), scheme.end(), scheme.begin(), lower);
  if (scheme != "file:") return std::nullopt;
  std::string path = percent_decode(uri.substr(5));
  if (path.starts_with("//localhost/")) path.erase(0, 11);
  if (path.starts_with("///")) path.erase(0, 2);
  if (path.starts_with('/') && has_drive(std::string_view(path).substr(1))) path.erase(0, 1);
  if (has_drive(path)) path[0] = lower(path[0]);
  return path;
}

std::string uri_of_path(std::string_view absolute_path) {
  std::string path(absolute_path);
  if (has_drive(path)) {
    path[0] = lower(path[0]);
    path.insert(0, 1, '/');
  }
  return (path.starts_with("//") ? "file:" : "file://") + percent_encode(path);
}

std::string normalise_uri(std::string_view uri) {
  const auto path = path_of_uri(uri);
  return path ? uri_of_path(*path) : std::string(uri);
}

}  // namespace gls::lsp
