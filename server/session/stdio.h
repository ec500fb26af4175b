#pragma once

#include <cstdint>
#include <optional>

namespace gls {

/// Serves LSP on the standard streams until the client says `exit`, closes them or is gone; then ends the process.
[[noreturn]] int serve_stdio(std::optional<std::int64_t> client_process);

}  // namespace gls
