#include "text/invisible_characters.h"

#include <array>

namespace gls {
namespace {

constexpr auto invisible_characters = std::to_array<InvisibleCharacter>({
    {0x0B, 0x0B, "a vertical tab", true},
    {0x0C, 0x0C, "a form feed", true},
    {0x1A, 0x1A, "an end-of-file mark", false},
    {0x85, 0x85, "a next-line character", true},
    {0xA0, 0xA0, "a no-break space", true},
    {0xAD, 0xAD, "a soft hyphen", false},
    {0x2000, 0x200A, "a typographic space", true},
    {0x200B, 0x200B, "a zero-width space", false},
    {0x200C, 0x200C, "a zero-width non-joiner", false},
    {0x200D, 0x200D, "a zero-width joiner", false},
    {0x200E, 0x200F, "a mark of writing direction", false},
    {0x2028, 0x2028, "a line separator", true},
    {0x2029, 0x2029, "a paragraph separator", true},
    {0x202A, 0x202E, "a mark of writing direction", false},
    {0x202F, 0x202F, "a narrow no-break space", true},
    {0x205F, 0x205F, "a mathematical space", true},
    {0x2060, 0x2060, "a word joiner", false},
    {0x2061, 0x2064, "an invisible operator", false},
    {0x2066, 0x2069, "a mark of writing direction", false},
    {0x3000, 0x3000, "an ideographic space", true},
    {0xFEFF, 0xFEFF, "a byte order mark", false},
});

}  // namespace

const InvisibleCharacter* find_invisible(char32_t character) {
  if (character >= ' ' && character < 0x80) return nullptr;
  for (const InvisibleCharacter& each : invisible_characters) {
    if (character <= each.last) return character >= each.first ? &each : nullptr;
  }
  return nullptr;
}

}  // namespace gls
