#pragma once

#include <string>

namespace gls::platform {

/// In WebAssembly only: calls a member of the script's `Platform`. Throws FileError if that throws.
std::string call_script(const char* name, std::string_view subject = {}, std::string_view data = {});

}  // namespace gls::platform
