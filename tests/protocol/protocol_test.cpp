#include "json/writer.h"
#include "lsp/position_encoding.h"
#include "lsp/uri.h"
#include "rpc/framing.h"
#include "rpc/message.h"
#include "support/catch.h"

namespace gls::test {
namespace {

/// The bodies, and "!" for each error, when the bytes come `step` at a time.
std::string frames_of(std::string_view bytes, std::size_t step) {
  rpc::FrameDecoder decoder;
  std::string seen;
  for (std::size_t i = 0; i < bytes.size(); i += step) {
    for (const rpc::Frame& frame : decoder.feed(bytes.substr(i, step)))
      seen += frame.error.empty() ? "<" + frame.body + ">" : "!";
  }
  return seen;
}

int code_of(const std::string& body) {
  const rpc::Message message = rpc::parse_message(body);
  return message.error ? static_cast<int>(message.error->code) : 0;
}

}  // namespace

TEST_CASE("frames are found however the reads are split", "[protocol]") {
  for (const std::size_t step : {1, 3, 1000}) {
    CHECK(frames_of(rpc::frame("é") + "content-LENGTH:2\r\nContent-Type: x\r\n\r\n{}" + rpc::frame(""), step) ==
          "<é><{}><>");
    CHECK(frames_of("Content-Length: x\r\n\r\n{}" + rpc::frame("a"), step) == "!<a>");
    CHECK(frames_of("Other: 1\r\n\r\nrubbish\r\n\r\n" + rpc::frame("a"), step) == "!<a>");
    CHECK(frames_of("Content-Length: -1\r\n\r\n" + rpc::frame("a"), step) == "!<a>");
    CHECK(frames_of("Content-Length: 99999999999\r\n\r\n" + rpc::frame("a"), step) == "!<a>");
    CHECK(frames_of(std::string(9000, 'x') + rpc::frame("a"), step) == "!<a>");
  }
}

TEST_CASE("bad envelopes get their codes", "[protocol]") {
  CHECK(code_of("{") == -32700);
  CHECK(code_of(std::string(100'000, '[') + std::string(100'000, ']')) == -32700);
  CHECK(code_of("[]") == -32600);
  CHECK(code_of(R"({"id":1,"method":"a"})") == -32600);
  CHECK(code_of(R"({"jsonrpc":"2.0","id":1,"method":2})") == -32600);
  CHECK(code_of(R"({"jsonrpc":"2.0","id":{},"method":"a"})") == -32600);
  CHECK(rpc::parse_message(R"({"jsonrpc":"2.0","id":0,"method":"a"})").id == "0");
  CHECK(rpc::parse_message(R"({"jsonrpc":"2.0","id":"0","method":"a"})").id == "\"0\"");
}

TEST_CASE("malformed Unicode is mended in both directions", "[protocol]") {
  CHECK(JsonView::parse("\"a\\ud83d \\ud83d\\ude00 \xFF \\\\ud800\"").string() == "a\uFFFD 😀 \uFFFD \\ud800");
  CHECK(JsonView::parse(to_json(std::string("\"\\\n\x01\xC3😀\0", 10))).string() ==
        std::string("\"\\\n\x01\uFFFD😀\0", 12));
}

TEST_CASE("columns count the client's units", "[protocol]") {
  using lsp::PositionEncoding;
  const std::string line = "a😀中 long enough for whole words";
  CHECK(lsp::count_units(line, PositionEncoding::utf16) == line.size() - 4);
  CHECK(lsp::count_units(line, PositionEncoding::utf32) == line.size() - 5);
  CHECK(lsp::offset_of_column(line, 3, PositionEncoding::utf16) == 5);
  CHECK(lsp::offset_of_column(line, 2, PositionEncoding::utf16) == 1);
  CHECK(lsp::offset_of_column(line, 3, PositionEncoding::utf8) == 1);
  CHECK(lsp::offset_of_column(line, 999, PositionEncoding::utf32) == line.size());
}

TEST_CASE("the spellings of a file's URI have one key", "[protocol]") {
  CHECK(lsp::normalise_uri("file:///c:/a b/x.g4") == lsp::normalise_uri("file:///C%3A/a%20b/x.g4"));
  CHECK(lsp::path_of_uri("file:///C%3A/x") == "c:/x");
  CHECK(lsp::path_of_uri("file://server/share/x") == "//server/share/x");
  CHECK(lsp::normalise_uri("untitled:Untitled-1") == "untitled:Untitled-1");
}

}  // namespace gls::test
