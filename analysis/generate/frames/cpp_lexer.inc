R"code(// The kind of a token, by its spelling in the grammar, with or without quotes.
inline std::optional<Kind> kind_of(std::string_view name) {
  const auto found = std::find(tables::WORDS.begin(), tables::WORDS.end(), name);
  if (found == tables::WORDS.end()) return std::nullopt;
  return Kind(tables::WORD_KINDS[std::size_t(found - tables::WORDS.begin())]);
}

namespace detail {

using namespace tables;

template <typename Item>
const Item& item(const std::vector<Item>& items, int index) {
  return items[std::size_t(index)];
}

inline bool has(const std::vector<int>& kinds, int kind) {
  return std::find(kinds.begin(), kinds.end(), kind) != kinds.end();
}

inline std::string quote(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    const bool control = static_cast<unsigned char>(c) < ' ' || c == 0x7F;
    quoted += control ? std::string{'\\', 'x', char('0' + c / 16), "0123456789abcdef"[c % 16]} : std::string(1, c);
  }
  return quoted + '"';
}

// The longest match wins. The text is UTF-8.
class Lexer {
 public:
  explicit Lexer(std::string_view input) : text(input) {
@if no tokenizer
    throw std::logic_error("This parser has no tokenizer, as that would be too large. Give it tokens.");
@end
  }

  std::string_view text;
  // Of the last token.
  Span span{0, 0};
  int kind = End;

  void next() {
    std::size_t begin = span.end;
    std::size_t offset = begin;
    while (offset < text.size()) {
@if comments
      if (begin == offset && (offset = skip_comment(begin)) > begin) {
        begin = offset;
        continue;
      }
@end
      std::size_t end = scan(offset);
      bool counts = end > offset;
@if modes
      empty_matches_ = counts ? 0 : empty_matches_ + 1;
      counts = counts || (match_ >= 0 && !item(MATCH_CHANGES, match_).empty() && empty_matches_ <= 100);
      if (counts && !change_modes(item(MATCH_CHANGES, match_))) return give(UNKNOWN, begin, end);
@end
      if (!counts) {
        match_ = -1;
        take_group(end = offset);
@if words
        while (is_inside_word(end)) ++end;
@end
        return give(STRAY, begin, end);
      }
      if (item(MATCH_KINDS, match_) >= UNKNOWN) return give(item(MATCH_KINDS, match_), begin, end);
      offset = end;
      if (item(MATCH_KINDS, match_) == SKIP) begin = end;
    }
    give(begin < offset ? UNKNOWN : int{End}, begin, offset);
  }
@if overlap

  // Patterns overlap, so a token that the parser does not expect gives way to the longest that it does.
  template <typename Expects>
  void recut(const Expects& expects) {
    while (kind != End && !expects(kind)) {
      const bool contested = match_ >= 0 && item(MATCH_CLAIMS, match_) > 0;
      std::optional<std::pair<int, std::size_t>> best;
      std::size_t offset = span.begin;
      for (int state = FIRST_STATES[0], group = 1; state != 0 && group != 0;) {
        group = offset < text.size() ? take_group(offset) : 0;
        state = machine_.next[std::size_t(state * GROUP_COUNT + group)];
        for (const int match : item(ALL_MATCHES, state)) {
          const int found = item(MATCH_KINDS, match);
          const std::size_t end = without_context(offset, match);
          if (!contested && item(MATCH_CLAIMS, match) < 2) continue;
          if (end == span.begin || is_inside_word(end) || (found != SKIP && !expects(found))) continue;
          best = {found, end};
          break;
        }
      }
      if (!best) return;
      give(best->first, span.begin, best->second);
      if (kind == SKIP) next();
    }
  }
@end

 private:
  struct Machine {
    Machine() {
      for (std::size_t i = 0; i < RUNS.size(); i += 2) next.insert(next.end(), std::size_t(RUNS[i]), RUNS[i + 1]);
      for (int code = 0; code < 128; ++code) ascii_groups[code] = group_of(code);
    }
    std::vector<int> next;
    int ascii_groups[128];
  };

  static const Machine& machine() {
    static const Machine only;
    return only;
  }

  static int group_of(int code) {
    return GROUPS[std::size_t(std::upper_bound(BOUNDS.begin(), BOUNDS.end(), code) - BOUNDS.begin()) - 1];
  }

  // Of the character at `offset`, which it moves past. A malformed byte counts as U+FFFD.
  int take_group(std::size_t& offset) const {
    const int first = static_cast<unsigned char>(text[offset++]);
    if (first < 128) return machine_.ascii_groups[first];
    const std::size_t more = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : 1;
    int code = first & (0x3F >> more);
    for (std::size_t at = offset; at < offset + more; ++at) {
      if (first < 0xC2 || first > 0xF4 || at == text.size() || (text[at] & 0xC0) != 0x80) return group_of(0xFFFD);
      code = code << 6 | (text[at] & 0x3F);
    }
    offset += more;
    return group_of(code);
  }

  bool is_inside_word(std::size_t offset) const {
    const auto is_of_word = [](char c) {
      return (c & 0x80) != 0 || c == '_' || (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
    };
    return offset < text.size() && is_of_word(text[offset - 1]) && is_of_word(text[offset]);
  }

  std::size_t without_context(std::size_t end, [[maybe_unused]] int match) const {
@if context
    for (int left = item(MATCH_CONTEXTS, match); left > 0 && end > 0;) left -= (text[--end] & 0xC0) != 0x80;
@end
    return end;
  }

  // Sets `match_`, and returns where it ends.
  std::size_t scan(std::size_t offset) {
    const int* next = machine_.next.data();
    const int* matches = MATCHES.data();
    int state = item(FIRST_STATES, modes_.back());
    int match = matches[state];
    std::size_t end = offset;
    for (int group = 1; group != 0;) {
      group = offset < text.size() ? take_group(offset) : 0;
      state = next[state * GROUP_COUNT + group];
      if (state == 0) break;
      if (matches[state] >= 0) {
        match = matches[state];
        end = offset;
      }
    }
    match_ = match;
    return match < 0 ? end : without_context(end, match);
  }

  void give(int found, std::size_t begin, std::size_t end) {
    kind = found;
    span = {begin, end};
  }
@if modes

  bool change_modes(const std::vector<int>& changes) {
    for (std::size_t i = 0; i < changes.size(); i += 2) {
      if (changes[i + 1] < 0 && modes_.size() == 1) return false;
      if (changes[i] > 0) modes_.pop_back();
      if (changes[i + 1] >= 0) modes_.push_back(changes[i + 1]);
    }
    return true;
  }

  int empty_matches_ = 0;
@end
@if comments

  // Returns the offset after the comment that begins here, if one does and is closed.
  std::size_t skip_comment(std::size_t begin) const {
    for (std::size_t i = 0; i < COMMENT_OPENERS.size(); ++i) {
      const std::string_view opener = COMMENT_OPENERS[i];
      const std::string_view closer = COMMENT_CLOSERS[i];
      if (text.substr(begin, opener.size()) != opener) continue;
      for (std::size_t at = begin + opener.size(), depth = 1; at <= text.size();) {
        const bool closes = text.substr(at, closer.size()) == closer;
        const bool opens = !closes && COMMENT_NESTS[i] && text.substr(at, opener.size()) == opener;
        at += closes ? closer.size() : opens ? opener.size() : 1;
        depth += opens;
        if (closes && --depth == 0) return at;
      }
    }
    return begin;
  }
@end

  const Machine& machine_ = machine();
  std::vector<int> modes_{0};
  int match_ = -1;
};

)code"
