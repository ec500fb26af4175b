#include "rpc/framing.h"

#include <algorithm>
#include <charconv>
#include <optional>

namespace gls::rpc {
namespace {

constexpr std::string_view length_field = "content-length:";

std::size_t find_length_field(std::string_view text) {
  const auto found = std::search(text.begin(), text.end(), length_field.begin(), length_field.end(),
                                 [](char a, char b) { return (a >= 'A' && a <= 'Z' ? a - 'A' + 'a' : a) == b; });
  return found == text.end() ? std::string_view::npos : static_cast<std::size_t>(found - text.begin());
}

std::optional<std::size_t> parse_length(std::string_view text) {
  text = text.substr(0, text.find_first_of("\r\n"));
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  text = text.substr(0, text.find_last_not_of(" \t") + 1);
  std::size_t length = 0;
  const auto result = std::from_chars(text.data(), text.data() + text.size(), length);
  return result.ec == std::errc() && result.ptr == text.data() + text.size() ? std::optional(length) : std::nullopt;
}

/// The size of the header with its empty line, which may end in a bare LF.
std::size_t header_size(std::string_view text) {
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1)) {
    if (text.substr(end + 1).starts_with("\r\n")) return end + 3;
    if (text.substr(end + 1).starts_with('\n')) return end + 2;
  }
  return std::string_view::npos;
}

}  // namespace

std::vector<Frame> FrameDecoder::feed(std::string_view bytes) {
  std::vector<Frame> frames;
  pending_ += bytes;
  std::string_view rest = pending_;
  while (state_ == State::header ? read_header(rest, frames)
         : state_ == State::lost ? find_header(rest)
                                 : read_body(rest, frames)) {
  }
  pending_.erase(0, pending_.size() - rest.size());
  return frames;
}

bool FrameDecoder::read_header(std::string_view& rest, std::vector<Frame>& frames) {
  rest.remove_prefix(std::min(rest.find_first_not_of("\r\n"), rest.size()));
  const std::size_t size = header_size(rest.substr(0, most_header_bytes));
  if (size == std::string_view::npos) {
    if (rest.size() < most_header_bytes) return false;
    frames.push_back({{}, "the header is over the limit of 8192 bytes"});
    rest.remove_prefix(1);
    state_ = State::lost;
    return true;
  }
  const std::string_view header = rest.substr(0, size);
  rest.remove_prefix(size);
  const std::size_t field = find_length_field(header);
  const auto length =
      field == std::string_view::npos ? std::nullopt : parse_length(header.substr(field + length_field.size()));
  missing_ = length.value_or(0);
  if (!length) {
    frames.push_back({{}, "the header has no valid Content-Length"});
    state_ = State::lost;
  } else if (missing_ > most_body_bytes) {
    // The length may be a lie, so the body is searched for the next header and not skipped unseen.
    frames.push_back({{}, "the message is over the limit of 64 MB"});
    state_ = State::lost;
  } else {
    state_ = State::body;
  }
  return true;
}

bool FrameDecoder::read_body(std::string_view& rest, std::vector<Frame>& frames) {
  const std::size_t size = std::min(missing_, rest.size());
  body_ += rest.substr(0, size);
  rest.remove_prefix(size);
  missing_ -= size;
  if (missing_ > 0) return false;
  frames.push_back({std::move(body_), {}});
  body_ = {};
  state_ = State::header;
  return true;
}

bool FrameDecoder::find_header(std::string_view& rest) {
  const std::size_t field = find_length_field(rest);
  if (field == std::string_view::npos) {
    rest.remove_prefix(rest.size() - std::min(rest.size(), length_field.size()));
    return false;
  }
  rest.remove_prefix(field);
  state_ = State::header;
  return true;
}

std::string frame(std::string_view body) {
  return std::string("Content-Length: ").append(std::to_string(body.size())).append("\r\n\r\n").append(body);
}

}  // namespace gls::rpc
