R"code(def parse_with(make_parser: Callable[[list[ParseError] | None], Parser], errors: list[ParseError] | None) -> Node:
    """The first start symbol that takes the input wins; else the one that gets furthest."""
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(limit + 10 * MAX_DEPTH)
    failures = []
    try:
        for start in range(START_COUNT):
            try:
                return make_parser(None).run(start)
            except ParseError as error:
                failures.append(error)
        furthest = max(failures, key=lambda error: error.position)
        if errors is None:
            raise furthest
        return make_parser(errors).run(failures.index(furthest))
    finally:
        sys.setrecursionlimit(limit)


def parse_text(text: str, errors: list[ParseError] | None = None) -> Node:
    return parse_with(lambda found: Parser([], [], Lexer(text), found), errors)


def parse(tokens: Iterable[Token | str], errors: list[ParseError] | None = None) -> Node:
    def named(word: str) -> Token:
        return Token(KIND_NAMES[KIND_OF_WORD[word]] if word in KIND_OF_WORD else word, word)

    objects = [named(each) if isinstance(each, str) else each for each in tokens] + [Token("$end", "")]
    kinds = [KIND_OF_NAME.get(token.kind, UNKNOWN) for token in objects]
    return parse_with(lambda found: Parser(objects, kinds, None, found), errors)


def tokenize(text: str) -> list[Token]:
    """The last token is the end of input."""
    lexer = Lexer(text)
    tokens = [lexer.next()]
    while lexer.kind > END:
        tokens.append(lexer.next())
    if lexer.kind == UNKNOWN:
        raise ParseError(f"no token begins with {quote(tokens[-1].text)}", len(tokens) - 1, tokens[-1].offset, text)
    return tokens


def evaluate(tree: Node, actions: Mapping[str, Callable[[list[Any], Node], Any]]) -> Any:
    """Calls actions[rule](values, node) for each node, the children first. The value of a token is its text.

    Without an action, a rule has the value of its only child, or else the list of their values.
    """
    stack: list[tuple[Node, list[Any]]] = [(tree, [])]
    while True:
        node, values = stack[-1]
        if len(values) < len(node.children):
            child = node.children[len(values)]
            if isinstance(child, Node):
                stack.append((child, []))
            else:
                values.append(child.text)
            continue
        action = actions.get(node.rule)
        value = action(values, node) if action else values[0] if len(values) == 1 else values
        stack.pop()
        if not stack:
            return value
        stack[-1][1].append(value)
@if main


def show_tree(tree: Node) -> str:
    lines = []
    stack: list[tuple[Node | Token, int]] = [(tree, 0)]
    while stack:
        node, depth = stack.pop()
        margin = f"{'  ' * 40}[{depth}] " if depth > 40 else "  " * depth
        if isinstance(node, Node):
            lines.append(f"{margin}{node.rule}\n")
            stack += [(child, depth + 1) for child in reversed(node.children)]
        else:
            lines.append(f"{margin}{node.kind} {quote(node.text)}\n")
    return "".join(lines)


def main(arguments: list[str]) -> int:
    """Prints the tree of each file, or its first error; with --recover, its tree and all errors.

    With no file, it reads the names of tokens from the standard input. The status is 0 if all was accepted.
    """
    files = [word for word in arguments if word != "--recover"]
    status = 0
    for file in files or [""]:
        errors: list[ParseError] = []
        try:
            with open(file or 0, encoding="utf-8-sig", errors="replace", newline="") as stream:
                text = stream.read()
            if file:
                shown = show_tree(parse_text(text, errors if "--recover" in arguments else None))
            else:
                for position, word in enumerate(text.split()):
                    if word not in KIND_OF_WORD:
                        raise ParseError(f"there is no token {word}", position)
                parse(text.split())
                shown = "accepted\n"
            sys.stdout.buffer.write(shown.encode())
        except ParseError as error:
            errors.append(error)
        except OSError:
            print(f"{file}: cannot be read", file=sys.stderr)
            status = 2
        for each in errors:
            print(f"{file}:{each}" if file else each, file=sys.stderr)
            status = status or 1
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
@end
)code"
