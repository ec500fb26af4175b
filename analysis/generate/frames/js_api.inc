R"code(// The first start symbol that takes the input wins; else the one that gets furthest.
function parseWith(makeParser, errors) {
  let furthest;
  for (let start = 0; start < START_COUNT; start++) {
    try {
      return makeParser(false).run(start);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      if (!furthest || error.position > furthest.error.position) furthest = { error, start };
    }
  }
  return makeParser(true, Array.isArray(errors) ? errors : undefined).run(furthest.start);
}

function parseText(text, errors) {
  return parseWith((...more) => new Parser([], [], new Lexer(text), ...more), errors);
}

function parse(tokens, errors) {
  const named = (word) => ({ kind: KIND_NAMES[KIND_OF_WORD.get(word)] ?? word, text: word });
  const objects = [...tokens.map((each) => (typeof each === "string" ? named(each) : each)), { kind: "$end", text: "" }];
  const kinds = objects.map(({ kind }) => KIND_OF_NAME.get(kind) ?? UNKNOWN);
  return parseWith((...more) => new Parser(objects, kinds, undefined, ...more), errors);
}

// The last token is the end of input.
function tokenize(text) {
  const lexer = new Lexer(text);
  const tokens = [];
  do {
    const token = lexer.next();
    const message = lexer.kind === UNKNOWN && `no token begins with ${quote(token.text)}`;
    if (message) throw new ParseError(message, tokens.length, token.offset, lexer.text);
    tokens.push(token);
  } while (lexer.kind !== END);
  return tokens;
}

// Calls actions[rule](values, node) for each node, the children first. The value of a token is its text.
// Without an action, a rule has the value of its only child, or else the array of their values.
function evaluate(tree, actions) {
  const stack = [{ node: tree, values: [] }];
  for (;;) {
    const { node, values } = stack.at(-1);
    const child = node.children[values.length];
    if (child) {
      if (child.children) stack.push({ node: child, values: [] });
      else values.push(child.text);
      continue;
    }
    const action = actions[node.rule] === Object.prototype[node.rule] ? undefined : actions[node.rule];
    const value = action ? action.call(actions, values, node) : values.length === 1 ? values[0] : values;
    stack.pop();
    if (stack.length === 0) return value;
    stack.at(-1).values.push(value);
  }
}

if (typeof module !== "undefined") module.exports = { parse, tokenize, parseText, evaluate, locate, ParseError };
@if main

function showTree(tree) {
  let text = "";
  for (const stack = [[tree, 0]]; stack.length > 0; ) {
    const [node, depth] = stack.pop();
    text += depth > 40 ? `${"  ".repeat(40)}[${depth}] ` : "  ".repeat(depth);
    text += node.children ? `${node.rule}\n` : `${node.kind} ${quote(node.text)}\n`;
    for (let i = node.children?.length ?? 0; i-- > 0; ) stack.push([node.children[i], depth + 1]);
  }
  return text;
}

// Prints the tree of each file, or its first error; with --recover, its tree and all errors. With no file, it
// reads the names of tokens from the standard input. The status is 0 if all was accepted.
async function main() {
  const { readFileSync } = await import("node:fs");
  const files = process.argv.slice(2).filter((word) => word !== "--recover");
  for (const file of files.length > 0 ? files : [undefined]) {
    const errors = [];
    try {
      const text = readFileSync(file ?? 0, "utf8");
      if (file === undefined) {
        const words = text.split(/\s+/).filter((word) => word !== "");
        const unknown = words.findIndex((word) => !KIND_OF_WORD.has(word));
        if (unknown >= 0) throw new ParseError(`there is no token ${words[unknown]}`, unknown);
        parse(words);
        console.log("accepted");
      } else {
        const list = process.argv.includes("--recover") ? errors : undefined;
        process.stdout.write(showTree(parseText(text.replace(/^\ufeff/, ""), list)));
      }
    } catch (error) {
      if (!(error instanceof ParseError) && !error.syscall) throw error;
      errors.push(error.syscall ? { message: " cannot be read" } : error);
      if (error.syscall) process.exitCode = 2;
    }
    for (const { message } of errors) console.error(file === undefined ? message : `${file}:${message}`);
    if (errors.length > 0) process.exitCode ||= 1;
  }
}

if (typeof require === "undefined" || require.main === module) main();
@end
)code"
