// Every limit on the size of a grammar, in one place. docs/limits.md lists them for users.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>

namespace gls {

namespace limits {
inline constexpr std::size_t file_bytes = std::size_t{16} << 20U;
/// Also the bound on the depth of every recursion over a rule's syntax.
inline constexpr std::uint32_t nesting = 200;
inline constexpr std::uint32_t repetition_count = 10'000;
/// Syntax nodes in one file, and symbols in a grammar after repetitions are written out.
inline constexpr std::size_t symbols = 2'000'000;
/// Rules, the hidden ones for operators included, plus terminals.
inline constexpr std::size_t names = 400'000;
/// Bytes that the readers may scan in vain, looking for the end of something that is never closed.
inline constexpr std::size_t lookahead_bytes = std::size_t{128} << 20U;
/// Blocks of 64 tokens held by the sets of one kind.
inline constexpr std::size_t set_blocks = 8'000'000;
/// Elementary steps of the checks over one grammar.
inline constexpr std::size_t check_steps = 400'000'000;
/// Tokens in the output of one `sets` or `table`.
inline constexpr std::size_t listed_tokens = 20'000'000;
inline constexpr std::uint32_t k = 16;
inline constexpr std::size_t imports = 200;
}  // namespace limits

/// Thrown past a limit that ends the analysis of a file. The message is shown to the user.
class LimitExceeded : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace gls
