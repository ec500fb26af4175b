R"code("""A recursive-descent parser, written by grammar-ls. It needs Python 3.9 and nothing else.

parse_text(text) returns a tree of Node whose leaves are Token, or raises ParseError.
parse_text(text, errors) puts the errors into a list and goes on. parse(tokens) takes tokens or
their kinds. evaluate(tree, actions) computes a value.
"""

from __future__ import annotations

import re
import sys
from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, Optional

@insert kinds
UNKNOWN = -1
SKIP = -2
MORE = -3
# Deeper nesting is an error, and not an overflow of the stack.
MAX_DEPTH = 2000

Next = Optional[Callable[[], Any]]


class Token(NamedTuple):
    kind: str
    text: str
    offset: int = -1


class Node(NamedTuple):
    rule: str
    children: list[Node | Token]
    start: int
    end: int


class ParseError(Exception):
    """`position` is the index of the token at which parsing failed, and `offset` its place in the text."""

    def __init__(self, message: str, position: int, offset: int = -1, text: str | None = None) -> None:
        self.position = position
        self.offset = offset
        self.line, self.column = (0, 0) if text is None else locate(text, offset)
        self.expected: list[str] = []
        self.found = ""
        place = f"token {position + 1}" if text is None else f"{self.line}:{self.column}"
        super().__init__(f"{place}: {message}")


def locate(text: str, offset: int) -> tuple[int, int]:
    """The line and the column, both from 1."""
    return text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset)


def quote(text: str) -> str:
    plain = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + re.sub(r"[\x00-\x1f\x7f]", lambda found: f"\\x{ord(found[0]):02x}", plain) + '"'


class Parser:
    def __init__(
        self, tokens: list[Token], kinds: list[int], lexer: Lexer | None, errors: list[ParseError] | None
    ) -> None:
        # With a lexer, these two are filled as they are needed.
        self.tokens = tokens
        self.kinds = kinds
        self.lexer = lexer
        self.errors = errors
        self.position = -1
        self.kind: int = END
        self.depth = 0
        self.expected: list[int] = []
        # The finished children of the open nodes; and for each of those its rule, first child and first token.
        self.children: list[Node | Token] = []
        self.open: list[tuple[str, int, int]] = []
        # After an error: the open node to go on after, and the token at which.
        self.lost = False
        self.target = 0
        self.resumed = -2
@if ends
        self.ends = 0
@end
@if overlap
        self.places: list[int] = []
@end

    def run(self, start: int) -> Node:
@if overlap
        self.before(len(CONTINUATIONS) - START_COUNT + start)
@end
        self.advance()
@if overlap
        self.done()
@end
        self.start(start)
        while self.kinds[self.position] != END:
            self.fail(END)
            if self.kind != END:
                self.start(start)
        root = self.children[0] if self.children else None
        return root if isinstance(root, Node) else Node("", [], 0, 0)
@insert functions

    def advance(self) -> None:
        position = self.position = self.position + 1
        lexer = self.lexer
@if overlap
        self.read_anew(position, self.expects)
@end
        if lexer and position == len(self.kinds):
            self.tokens.append(lexer.next())
            self.kinds.append(lexer.kind)
        self.kind = self.kinds[position]
        self.expected = []
@if peeks

    def peek(self, ahead: int) -> int:
        position = self.position + ahead
        while self.lexer and position >= len(self.kinds) and self.kinds[-1] != END:
            self.tokens.append(self.lexer.next())
            self.kinds.append(self.lexer.kind)
        return self.kinds[position] if position < len(self.kinds) else END
@end
@if peeks in context

    def peek(self, ahead: int, place: int) -> int:
        position = self.position + ahead
        self.read_anew(position, lambda kind: kind in CONTINUATIONS[place])
        return self.kinds[position] if position < len(self.kinds) else END
@end
@if overlap

    def read_anew(self, position: int, expects: Callable[[int], bool]) -> None:
        if self.lexer:
            del self.tokens[position:], self.kinds[position:]
            self.lexer.offset = self.tokens[-1].offset + len(self.tokens[-1].text) if self.tokens else 0
            self.tokens.append(self.lexer.recut(self.lexer.next(), expects))
            self.kinds.append(self.lexer.kind)

    def before(self, place: int) -> None:
        self.places.append(place)

    def done(self) -> None:
        self.places.pop()

    def expects(self, kind: int) -> bool:
        for place in reversed(self.places):
            if kind in CONTINUATIONS[place]:
                return True
            if not CAN_END[place]:
                break
        return False
@end

    def could(self, *kinds: int) -> None:
        """Notes tokens that could have come here, for the error message."""
        self.expected += kinds

    def at(self, *kinds: int) -> bool:
        if self.kind in kinds:
            return True
        self.expected += kinds
        return False

    def expect(self, *kinds: int) -> None:
        if self.kind not in kinds:
            self.fail(*kinds)
            return
        self.children.append(self.tokens[self.position])
@if ends
        if self.kind == END:
            # A rule may match the end of input, but not for ever.
            self.ends += 1
            self.kind = END if self.ends < 4 else UNKNOWN
            return
@end
        self.advance()

    def error(self, message: str) -> ParseError:
        text = self.lexer.text if self.lexer else None
        return ParseError(message, self.position, self.tokens[self.position].offset, text)

    def fail(self, *kinds: int) -> None:
        if self.lost:
            return
        names = ["the end of input", *KIND_NAMES[1:]]
        expected = [names[kind] for kind in sorted({*self.expected, *kinds})]
        listed = f"{', '.join(expected[:-1])} or {expected[-1]}" if len(expected) > 1 else "".join(expected)
        token, kind = self.tokens[self.position], self.kinds[self.position]
        found = names[kind] if kind >= 0 else "the text" if self.lexer else token.kind
        if self.lexer and (kind < 0 or token.text not in found):
            found += " " + quote(token.text)
        error = self.error(f"expected {listed or 'nothing'}, found {found}")
        error.expected, error.found = expected, found
        if self.errors is None:
            raise error
        # One that comes right after another is likely its consequence.
        if self.position > self.resumed + 1:
            self.errors.append(error)
        self.recover()

    def recover(self) -> None:
        """Passes over tokens until one can follow an open rule. All within that rule then sees no token."""
        again = self.position == self.resumed
        level = min(self.target, len(self.open)) if again else len(self.open)
        while True:
            kind = self.kinds[self.position]
            while level > 0 and kind != END and kind not in FOLLOW_OF[self.open[level - 1][0]]:
                level -= 1
            if level > 0 or kind == END or (not self.open and not again and kind in OPENING):
                break
            self.advance()
            level, again = len(self.open), False
        self.target = max(level - 1, 0)
        self.resumed = self.position
        self.lost = bool(self.open)
        if self.lost:
            self.kind = UNKNOWN

    def enter(self, rule: str) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.error("the input is nested too deeply")
        self.open.append((rule, len(self.children), self.position))

    def leave(self) -> None:
        rule, mark, first = self.open.pop()
        children = self.children[mark:]
        start = end = self.tokens[first].offset
        if self.position > first and start >= 0:
            last = self.tokens[self.position - 1]
            end = last.offset + len(last.text)
        self.children[mark:] = [make(Node, (rule, children, start, end))]
        self.depth -= 1
        if self.lost:
            if not children and self.open:
                self.children.pop()
            self.lost = len(self.open) > self.target
            self.kind = UNKNOWN if self.lost else self.kinds[self.position]
@if wraps

    def wrap(self, rule: str) -> None:
        """For left recursion: the node so far becomes the first child of a new one."""
        if not self.lost:
            _, mark, first = self.open[-1]
            self.leave()
            self.depth += 1
            self.open.append((rule, mark, first))
@end
@if chains

    def chain(self, first: Callable[[], Next]) -> None:
        """A rule that ends in another returns it, so that a list nests in the tree and not in the calls."""
        count, depth = len(self.open), self.depth
        following = first()
        while following and not self.lost:
            self.depth = depth
            following = following()
        while len(self.open) > count:
            self.leave()
        self.depth = depth
@end


@insert sets
FOLLOW_OF = {rule: FOLLOW[index] for index, rule in enumerate(RULES)}
KIND_OF_WORD = {word: WORD_KINDS[index] for index, word in enumerate(WORDS)}
KIND_OF_NAME = {name: kind for kind, name in enumerate(KIND_NAMES)}

)code"
