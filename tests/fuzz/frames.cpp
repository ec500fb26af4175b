// The frame decoder gives the same frames however the bytes are split, and every frame gets a reply that is JSON.
#include "json/writer.h"
#include "reference/tape.h"
#include "rpc/framing.h"
#include "rpc/message.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace gls;
  const std::string bytes(data, data + size);
  const std::vector<rpc::Frame> whole = rpc::FrameDecoder().feed(bytes);
  reference::Tape tape({data, size});
  rpc::FrameDecoder decoder;
  std::size_t count = 0;
  for (std::string_view rest = bytes; !rest.empty();) {
    const std::string_view piece = rest.substr(0, 1 + tape.below(9));
    rest.remove_prefix(piece.size());
    for (const rpc::Frame& frame : decoder.feed(piece)) {
      reference::expect(count < whole.size() && frame.body == whole[count].body && frame.error == whole[count].error,
                        "splitting changed a frame", bytes);
      ++count;
    }
  }
  reference::expect(count == whole.size(), "splitting lost a frame", bytes);
  for (const rpc::Frame& frame : whole) {
    const rpc::Message message = rpc::parse_message(frame.body);
    JsonView::parse(message.error ? rpc::make_error(message.id, *message.error)
                                  : rpc::make_response(message.id, to_json(message.method)));
  }
  return 0;
}
