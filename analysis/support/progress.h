#pragma once

#include <functional>
#include <string_view>

namespace gls {

/// Is told which rule is being worked on, and how far the work is in percent. It may be empty.
using Progress = std::function<void(std::string_view rule, int percent)>;

}  // namespace gls
