#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gls::rpc {

/// A message's body, or why a frame had none.
struct Frame {
  std::string body;
  std::string error;
};

/// Cuts a byte stream into frames, however its reads are split or joined. After a malformed header it reports one
/// error and looks for the next `Content-Length`.
class FrameDecoder {
 public:
  static constexpr std::size_t most_body_bytes = std::size_t{64} << 20U;
  static constexpr std::size_t most_header_bytes = 8192;

  std::vector<Frame> feed(std::string_view bytes);

 private:
  enum class State { header, body, lost };

  /// Each takes what it can from the front of `rest`, and returns whether to go on.
  bool read_header(std::string_view& rest, std::vector<Frame>& frames);
  bool read_body(std::string_view& rest, std::vector<Frame>& frames);
  bool find_header(std::string_view& rest);

  State state_ = State::header;
  std::string pending_;
  std::string body_;
  std::size_t missing_ = 0;
};

std::string frame(std::string_view body);

}  // namespace gls::rpc
