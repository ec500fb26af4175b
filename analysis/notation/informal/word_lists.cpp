#include "notation/informal/word_lists.h"

#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::informal {
namespace {

/// In small letters, and without brackets, quotes and separators.
std::string plain(std::string_view spelling) {
  std::string word;
  for (std::size_t at = 0; at < spelling.size();) {
    // Most names are all of these.
    const char lower = static_cast<char>(spelling[at] | 0x20);
    if ((lower >= 'a' && lower <= 'z') || spelling[at] == '_') {
      if (spelling[at++] != '_') word += lower;
      continue;
    }
    auto [c, size] = first_character(spelling.substr(at));
    at += size;
    if (is_upper(c) || (c >= U'А' && c <= U'Я') || (c >= U'À' && c <= U'Þ')) c += 0x20;
    if (is_letter(c) || is_digit(c)) append_character(word, c);
  }
  return word;
}

bool has_stem(std::string_view word, std::initializer_list<std::string_view> stems) {
  return any_of(stems, [&](std::string_view stem) { return includes(word, stem); });
}

}  // namespace

bool is_sure_empty_word(std::string_view spelling) {
  constexpr std::size_t longest = 16;
  if (spelling.size() < 3 || spelling.size() > longest || !is_in(widen(spelling[0]), U"eE<é")) return false;
  const bool angled = spelling.starts_with('<') || spelling.starts_with("＜");
  const std::string word = plain(spelling);
  return (is_listed(word, "epsilon eps épsilon") && (angled || word.size() == spelling.size())) ||
         (angled && is_listed(word, "empty vazio vacio lambda 空"));
}

bool is_likely_empty_word(std::string_view spelling) {
  return includes(spelling, "\\L") || spelling == "\\0" ||
         is_listed(
             plain(spelling),
             "epsilon eps épsilon epsilón epsylon epsillon epsilone lambda lamda landa empty emptystring nothing "
             "emptyword epsilion leereswort palavravazia cadeiavazia cadenavacía palabravacía chaînevide stringavuota "
             "ничего "
             "vacio vacío vacia vacía cadenavacia vazio vazia nada vide motvide rien vuoto vuota vid pusty "
             "puste prazno tühi boş пусто пустаястрока пустая эпсилон лямбда порожньо 空 空串 空字 空集 î ε ϵ λ є");
}

bool names_alphabet(std::string_view name) {
  const std::string word = plain(name);
  return has_stem(word, {"letter", "digit", "letra", "dígit", "lettre", "chiffre", "buchstabe", "ziffer", "cifra",
                         "cyfra", "букв", "цифр", "字母"}) ||
         is_listed(word, "litera char character caracter carácter caractere anychar alpha alnum 数字 字符");
}

bool names_token(std::string_view name) {
  const std::string word = plain(name);
  const bool identifier = word.starts_with("identifi") || word.starts_with("identyfi") || word.starts_with("идентиф");
  return (identifier && count_characters(word) <= 14 && !includes(word, "list") && !word.ends_with('s')) ||
         (word.size() > 7 && (word.ends_with("literal") || (word.starts_with("literal") && word.size() > 9))) ||
         is_listed(word,
                   "id ident name nome nombre nom имя 标识符 num number numero número numar zahl число 整数 无符号整数 "
                   "int integer "
                   "inteiro entero entier real float double decimal string str text texto cadena cadeia chaine строка "
                   "字符串 char intconst integerconstant stringconstant");
}

bool names_comment(std::string_view name) {
  return has_stem(plain(name), {"comment", "coment", "komment", "komentar", "коммент", "注释"});
}

bool labels_start(std::string_view label) {
  return has_stem(plain(label),
                  {"start", "axiom", "inici", "initial", "iniziale", "начальн", "аксиом", "开始", "起始"});
}

bool labels_note(std::string_view label) {
  return has_stem(plain(label), {"termin",  "produc",  "produç", "gram",  "token",    "symbol", "simbol",
                                 "símbol",  "title",   "author", "autor", "note",     "nota",   "example",
                                 "ejemplo", "exemplo", "todo",   "http",  "терминал", "终结"});
}

bool is_small_word(std::string_view word) {
  return is_listed(plain(word),
                   "the an any of that which is are be can except followed sequence one it we this la el los las que "
                   "una uma um por cualquier qualquer excepto exceto seguido seguida son são es les des une est sont "
                   "der die das und ist che sono este любой любая это из для или кроме");
}

bool opens_clause(std::string_view word) {
  return is_listed(plain(word),
                   "else elif elsif elseif step by where extends implements returns var const static "
                   "final not senao senão sino sinon иначе");
}

}  // namespace gls::informal
