#include <rapidcheck.h>

#include <cstdlib>

#include "support/testing.h"

namespace gls::test {
namespace {

std::uint32_t from_environment(const char* name, std::uint32_t usual) {
  const char* value = std::getenv(name);
  return value == nullptr ? usual : parse_number(value).value_or(usual);
}

}  // namespace

void check_property(int runs, const std::function<void(reference::Tape&)>& property) {
  rc::detail::TestParams params;
  params.seed = from_environment("GLS_SEED", 1);
  params.maxSuccess = static_cast<int>(from_environment("GLS_RUNS", static_cast<std::uint32_t>(runs)));
  const auto tapes =
      rc::gen::container<std::vector<std::uint8_t>>(400, rc::gen::resize(100, rc::gen::arbitrary<std::uint8_t>()));
  constexpr int most_shrinks = 2000;
  int shrinks = 0;
  std::string failure;
  const auto testable = [&] {
    const std::vector<std::uint8_t> choices = *tapes;
    if (!failure.empty() && ++shrinks > most_shrinks) return;
    try {
      reference::Tape tape(choices);
      property(tape);
    } catch (const std::exception& error) {
      failure = error.what();
      throw;
    }
  };
  const bool passed =
      rc::detail::checkTestable(testable, rc::detail::TestMetadata(), params).is<rc::detail::SuccessResult>();
  INFO("with seed " << params.seed << ": " << failure);
  REQUIRE(passed);
}

}  // namespace gls::test
