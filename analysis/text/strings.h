#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gls {

inline bool includes(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }
inline bool is_in(char32_t character, std::u32string_view set) { return set.find(character) != std::string_view::npos; }

std::string_view trim(std::string_view text);
std::string_view trim_left(std::string_view text);
std::string_view trim_right(std::string_view text);
/// ASCII letters only.
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);
/// Has an upper-case letter and no lower-case one.
bool is_all_capitals(std::string_view text);
/// The non-empty pieces between any of the `separators`.
std::vector<std::string_view> split(std::string_view text, std::string_view separators = " \t\r\n");
/// Whether a word is in a list that has one blank between its words.
bool is_listed(std::string_view word, std::string_view list);
std::string join(const std::vector<std::string>& pieces, std::string_view separator);
/// "a", "a and b", "a, b and c".
std::string join_in_words(const std::vector<std::string>& pieces, std::string_view conjunction = "and");
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
/// Each run of white space becomes one blank.
std::string on_one_line(std::string_view text);
/// At most `limit` bytes, cut between characters and closed with an ellipsis.
std::string abbreviated(std::string_view text, std::size_t limit = 60);
/// The user's text as messages show it: abbreviated, between backticks.
std::string in_backticks(std::string_view text, std::size_t limit = 60);
/// `name` for `<name>`; any other text as it is.
std::string_view without_angle_brackets(std::string_view name);
/// "1 rule", "2 rules".
std::string counted(std::size_t count, std::string_view noun);
std::optional<std::uint32_t> parse_number(std::string_view digits, int base = 10);

inline bool has_line_break(std::string_view text) { return text.find_first_of("\r\n") != std::string_view::npos; }

}  // namespace gls
