#include "files/encoding_choice.h"

#include <array>

#include "platform/platform.h"
#include "support/containers.h"
#include "text/decoding.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// What a character adds to the oddness of a text.
namespace cost {
constexpr int sign_of_grammars = -8;  ///< `ε`, `λ` or `→` on its own is the likeliest reason to leave ASCII.
constexpr int unusual = 1;            ///< Punctuation, an ideograph, or a letter on its own.
constexpr int out_of_place = 4;       ///< Accents in a row, or two scripts in a word.
constexpr int rare = 7;               ///< What the code page has and people do not write; a capital inside a word.
constexpr int close = 6;              ///< A rival within this is worth a word.
}  // namespace cost

struct CodePage {
  std::string_view name;
  /// The less usual ones need some evidence.
  int handicap = 0;
  /// Where characters have two bytes: the first bytes of signs and of everyday characters, as two ranges.
  std::array<unsigned char, 4> common_leads{};
  unsigned char least_trail = 0;
};

constexpr std::array<CodePage, 8> code_pages{{
    {"Windows-1252"},
    {"Windows-1251", 1},
    {"Windows-1253", 2},
    {"Windows-1250", cost::close + 1},  // It differs from Windows-1252 in little but the accents.
    {"GBK", 0, {0xA1, 0xA9, 0xB0, 0xD7}, 0xA1},
    {"CP932", 1, {0x81, 0x83, 0x88, 0x98}},  // Shift-JIS, where 0x5C stays a backslash.
    {"Big5", 3, {0xA1, 0xA3, 0xA4, 0xC6}},
    {"EUC-KR", 3, {0xA1, 0xA5, 0xB0, 0xC8}},
}};

int count_rare_pairs(std::string_view bytes, const CodePage& page) {
  const auto& leads = page.common_leads;
  int count = 0;
  for (std::size_t i = 0; leads[0] != 0 && i + 1 < bytes.size(); ++i) {
    const auto lead = static_cast<unsigned char>(bytes[i]);
    if (lead < 0x80) continue;
    const bool common = (lead >= leads[0] && lead <= leads[1]) || (lead >= leads[2] && lead <= leads[3]);
    count += static_cast<unsigned char>(bytes[++i]) >= page.least_trail && common ? 0 : 1;
  }
  return count;
}

bool is_latin(char32_t c) { return c >= 0xC0 && c <= 0x17F && is_letter(c); }
bool is_greek_or_cyrillic(char32_t c) { return c >= 0x386 && c <= 0x491; }
bool is_small(char32_t c) {
  return is_lower(c) || (c >= U'ß' && c <= U'ÿ') || (c >= U'ά' && c <= U'ώ') || (c >= U'а' && c <= U'џ');
}
bool is_capital(char32_t c) { return (c >= U'À' && c <= U'Þ') || (c >= U'Ά' && c <= U'Ϋ') || (c >= U'Ё' && c <= U'Я'); }

int cost_of(char32_t before, char32_t c, char32_t after) {
  const bool by_ascii = is_ascii_letter(before) || is_ascii_letter(after);
  const bool alone = !is_letter(before) && !is_letter(after);
  if (c == U'→' || (alone && is_in(c, U"ελ"))) return cost::sign_of_grammars;
  const bool wrong_sigma = c == (is_letter(after) ? U'ς' : U'σ');
  if ((is_capital(c) && is_small(before)) || wrong_sigma || is_in(c, U"ÐÞðþÿΐΰΪΫϊϋЂЃЉЊЋЌЏЅђѓќџѕЎў")) return cost::rare;
  if (is_latin(c)) return by_ascii ? 0 : alone ? cost::unusual : cost::out_of_place;
  if (is_greek_or_cyrillic(c)) return by_ascii ? cost::out_of_place : alone ? cost::unusual : 0;
  const bool east_asian = (c >= 0x3000 && c <= 0xD7A3) || narrowed(c) != c;
  return east_asian || is_in(c, U"\u00A0‘’“”„«»–—…•€¬´§ºª¿¡×") ? cost::unusual : cost::rare;
}

int oddness_of(std::string_view text) {
  const std::u32string characters = U' ' + characters_of(text) + U' ';
  int sum = 0;
  for (std::size_t i = 1; i + 1 < characters.size(); ++i)
    sum += characters[i] < 0x80 ? 0 : cost_of(characters[i - 1], characters[i], characters[i + 1]);
  return sum;
}

}  // namespace

EncodingGuess guess_encoding(std::string_view bytes) {
  struct Rival {
    int oddness;
    std::string_view name;
    std::string text;
  };
  std::vector<Rival> rivals;
  for (const CodePage& page : code_pages) {
    // The first is our own, and takes any bytes.
    auto text = rivals.empty() ? decode(bytes, {Encoding::windows1252, false})
                               : platform::convert(bytes, std::string(page.name), platform::Direction::to_utf8);
    if (!text) continue;
    const int oddness = page.handicap + oddness_of(*text) + cost::rare * count_rare_pairs(bytes, page);
    rivals.push_back({oddness, page.name, std::move(*text)});
  }
  std::stable_sort(rivals.begin(), rivals.end(), [](const Rival& a, const Rival& b) { return a.oddness < b.oddness; });
  for (const Rival& rival : rivals) {
    if (rival.oddness - rivals[0].oddness < cost::close && rival.text != rivals[0].text)
      return {rivals[0].name, rival.name};
  }
  return {rivals[0].name, {}};
}

}  // namespace gls
