// Words that hand-written grammars use, in many languages. They are evidence: a reading never needs one to be listed.
#pragma once

#include <string_view>

namespace gls::informal {

/// `epsilon`, `<empty>`: it means the empty string wherever it stands, unless it has a rule.
bool is_sure_empty_word(std::string_view spelling);
/// `lambda`, `vazio`, `пусто`: the same, if it only ever stands alone.
bool is_likely_empty_word(std::string_view spelling);
/// `letter`, `dígito`, `字母`
bool names_alphabet(std::string_view name);
/// `ident`, `número`, `string_literal`
bool names_token(std::string_view name);
bool names_comment(std::string_view name);
/// `Start symbol`, `Axioma`
bool labels_start(std::string_view label);
/// `Terminals`, `Author`, `Example`
bool labels_note(std::string_view label);
/// `the`, `que`, `или`: more often a part of a sentence than a keyword.
bool is_small_word(std::string_view word);
/// `else`, `extends`: it opens a part that can be left out.
bool opens_clause(std::string_view word);

}  // namespace gls::informal
