// The commands of a lexer rule: `-> skip, channel(HIDDEN), pushMode(X)`.
#include <array>

#include "notation/antlr/parts.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::antlr {
namespace {

struct Command {
  std::string_view name;
  TokenAction::Kind kind;
  bool has_argument;
};

constexpr std::array<Command, 7> commands{{{"skip", TokenAction::Kind::skip, false},
                                           {"more", TokenAction::Kind::more, false},
                                           {"popMode", TokenAction::Kind::pop_mode, false},
                                           {"type", TokenAction::Kind::retype, true},
                                           {"channel", TokenAction::Kind::hide, true},
                                           {"mode", TokenAction::Kind::enter_mode, true},
                                           {"pushMode", TokenAction::Kind::push_mode, true}}};

std::optional<Word> take_command_argument(Reader& reader) {
  if (!reach(reader, "(")) return std::nullopt;
  const std::uint32_t open = reader.position();
  reader.advance();
  reader.skip_trivia();
  const ByteRange range = reader.take_while(is_word_character);
  if (range.empty() || !reach(reader, ")") || !reader.take(")")) {
    reader.move_to(open);
    skip_block(reader, '(', ')');
    reader.refuse(reader.since(open), "needs one name or number here.");
  }
  return Word{std::string(reader.text(range)), range};
}

/// `arrow` is where the list of commands begins.
void read_command(Reader& reader, std::uint32_t arrow) {
  reader.skip_trivia();
  const ByteRange word = reader.take_while(is_word_character);
  if (word.empty()) return reader.error({arrow, arrow + 2}, "A command such as `skip` must follow `->`.");
  const std::optional<Word> argument = take_command_argument(reader);
  const std::string name = lower_case(reader.text(word).substr(0, 1)).append(reader.text(word).substr(1));
  const auto* command = std::find_if(commands.data(), commands.data() + commands.size(),
                                     [&](const Command& each) { return each.name == name; });
  if (command == commands.data() + commands.size()) {
    return reader.refuse(
        word,
        formatted("has no command {}. It has `skip`, `more`, `type`, `channel`, `mode`, `pushMode` and `popMode`.",
                  in_backticks(reader.text(word))));
  }
  if (command->has_argument != argument.has_value())
    return reader.refuse(word, formatted("{} after `{}`.", argument ? "takes nothing" : "needs a name in `( )`", name));
  if (argument && !argument->text.empty() && !is_digit(widen(argument->text[0]))) {
    edit_details<Details>(reader.item).commands.emplace_back(name, *argument);
    if (name == "type") reader.declare(Declaration::Kind::mention, argument->range);
  }
  if (name == "channel" && is_one_of(argument->text, {"DEFAULT_TOKEN_CHANNEL", "0"})) return;
  (name == "skip" || name == "channel" ? reader.item.skipped : reader.item.modal) = true;
  const std::string target = argument ? argument->text : "";
  reader.item.actions.push_back({command->kind, name != "type" && target == "0" ? "DEFAULT_MODE" : target, arrow});
}

}  // namespace

void push_commands(Reader& reader) {
  const std::uint32_t begin = reader.position();
  reader.take("->");
  do {
    read_command(reader, begin);
  } while (reach(reader, ",") && reader.take(","));
  reader.push_attachment(Attachment::alternative, begin);
}

}  // namespace gls::antlr
