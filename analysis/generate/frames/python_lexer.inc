R"code(@insert table
NEXT = [RUNS[i + 1] for i in range(0, len(RUNS), 2) for _ in range(RUNS[i])]
# By state, the next states for the characters that have been seen.
KNOWN: list[dict[str, int]] = [{} for _ in MATCHES]
# Half the cost of a named tuple's own constructor.
make = tuple.__new__


def step(state: int, character: str) -> int:
    group = GROUPS[bisect_right(BOUNDS, ord(character)) - 1] if character else 0
    KNOWN[state][character] = NEXT[state * GROUP_COUNT + group]
    return KNOWN[state][character]


def is_inside_word(text: str, offset: int) -> bool:
    return re.fullmatch("[0-9A-Za-z_\x80-\U0010ffff]{2}", text[offset - 1 : offset + 1]) is not None


class Lexer:
    """The longest match wins."""

    def __init__(self, text: str) -> None:
@if no tokenizer
        raise ValueError("This parser has no tokenizer, as that would be too large. Give it tokens.")
@end
        self.text = text
        self.offset = 0
        # Of the last token.
        self.kind: int = END
        self.match = -1
        self.modes = [0]
@if modes
        self.empty_matches = 0
@end

    def scan(self, offset: int) -> int:
        """Sets `match`, and returns where it ends."""
        text, known, matches = self.text, KNOWN, MATCHES
        state = FIRST_STATES[self.modes[-1]]
        match, end = matches[state], offset
        while True:
            try:
                state = known[state][text[offset]]
            except KeyError:
                state = step(state, text[offset])
            except IndexError:
                if matches[step(state, "")] >= 0:
                    match, end = matches[step(state, "")], offset
                break
            if not state:
                break
            offset += 1
            if matches[state] >= 0:
                match, end = matches[state], offset
        self.match = match
@if context
        end -= MATCH_CONTEXTS[match] if match >= 0 else 0
@end
        return end

    def token(self, kind: int, begin: int, end: int) -> Token:
        self.kind = kind
        self.offset = end
        return make(Token, (KIND_NAMES[kind] if kind >= 0 else "", self.text[begin:end], begin))

    def next(self) -> Token:
        begin = offset = self.offset
        while offset < len(self.text):
@if comments
            if begin == offset and (offset := self.skip_comment(begin)) > begin:
                begin = offset
                continue
@end
            end = self.scan(offset)
            counts = end > offset
@if modes
            self.empty_matches = 0 if counts else self.empty_matches + 1
            counts = counts or (self.match >= 0 and bool(MATCH_CHANGES[self.match]) and self.empty_matches <= 100)
            if counts and not self.change_modes(MATCH_CHANGES[self.match]):
                return self.token(UNKNOWN, begin, end)
@end
            if not counts:
                self.match = -1
                end = offset + 1
@if words
                while is_inside_word(self.text, end):
                    end += 1
@end
                return self.token(STRAY, begin, end)
            kind = MATCH_KINDS[self.match]
            if kind >= UNKNOWN:
                return self.token(kind, begin, end)
            offset = end
            if kind == SKIP:
                begin = end
        return self.token(UNKNOWN if begin < offset else END, begin, offset)
@if modes

    def change_modes(self, changes: list[int]) -> bool:
        for i in range(0, len(changes), 2):
            entered = [changes[i + 1]] if changes[i + 1] >= 0 else []
            if not entered and len(self.modes) == 1:
                return False
            self.modes[len(self.modes) - changes[i] :] = entered
        return True
@end
@if comments

    def skip_comment(self, begin: int) -> int:
        """Returns the offset after the comment that begins here, if one does and is closed."""
        for index, opener in enumerate(COMMENT_OPENERS):
            closer = COMMENT_CLOSERS[index]
            at, depth = begin + len(opener), 1
            while at <= len(self.text) and self.text.startswith(opener, begin):
                closes = self.text.startswith(closer, at)
                opens = not closes and COMMENT_NESTS[index] and self.text.startswith(opener, at)
                at += len(closer) if closes else len(opener) if opens else 1
                depth += -1 if closes else 1 if opens else 0
                if depth == 0:
                    return at
        return begin
@end
@if overlap

    def recut(self, token: Token, expects: Callable[[int], bool]) -> Token:
        """Patterns overlap, so a token that the parser does not expect gives way to the longest that it does."""
        text = self.text
        while self.kind != END and not expects(self.kind):
            contested = self.match >= 0 and MATCH_CLAIMS[self.match] > 0
            best = None
            state, offset = FIRST_STATES[0], token.offset
            while state and offset <= len(text):
                state = step(state, text[offset : offset + 1])
                offset += 1
                for match in ALL_MATCHES[state]:
                    kind, end = MATCH_KINDS[match], min(offset, len(text))
@if context
                    end -= MATCH_CONTEXTS[match]
@end
                    may_win = (contested or MATCH_CLAIMS[match] == 2) and (kind == SKIP or expects(kind))
                    if may_win and end > token.offset and not is_inside_word(text, end):
                        best = kind, end
                        break
            if best is None:
                break
            self.offset = best[1]
            token = self.next() if best[0] == SKIP else self.token(best[0], token.offset, best[1])
        return token
@end


)code"
