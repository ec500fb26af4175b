#pragma once

#include <string_view>

namespace gls {

inline constexpr std::string_view program_name = "grammar-ls";
std::string_view program_version();

}  // namespace gls
