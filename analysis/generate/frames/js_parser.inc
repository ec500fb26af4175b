R"code(// A recursive-descent parser, written by grammar-ls. It needs no other module.
//
// parseText(text) returns a tree of {rule, children, start, end} whose leaves are the tokens
// {kind, text, offset}, or throws a ParseError. parseText(text, errors) puts the errors into an array
// and goes on. parse(tokens) takes tokens or their kinds. evaluate(tree, actions) computes a value.
"use strict";

@insert kinds
const UNKNOWN = -1;
const SKIP = -2;
const MORE = -3;
// Deeper nesting is an error, and not an overflow of the stack.
const MAX_DEPTH = 2000;

class ParseError extends Error {
  // `position` is the index of the token at which parsing failed, and `offset` its place in the text.
  constructor(message, position, offset, text) {
    const place = text === undefined ? undefined : locate(text, offset);
    const token = offset === undefined ? `token ${position + 1}` : `offset ${offset}`;
    super(`${place ? `${place.line}:${place.column}` : token}: ${message}`);
    Object.assign(this, { name: "ParseError", position, offset }, place);
  }
}

// Both count from 1, and the column in characters.
function locate(text, offset) {
  let line = 1;
  let begin = 0;
  for (let end; (end = text.indexOf("\n", begin)) >= 0 && end < offset; begin = end + 1) line++;
  return { line, column: [...text.slice(begin, offset)].length + 1 };
}

function quote(text) {
  const escape = (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `"${text.replace(/[\x00-\x1f\x7f]|["\\]/g, (c) => (c >= " " && c < "\x7f" ? `\\${c}` : escape(c)))}"`;
}

// An array literal costs the collector less than a slice.
function sliceOf(items, begin, end) {
  if (end - begin === 1) return [items[begin]];
  if (end - begin === 2) return [items[begin], items[begin + 1]];
  if (end - begin === 3) return [items[begin], items[begin + 1], items[begin + 2]];
  return items.slice(begin, end);
}

class Parser {
  // With a lexer, tokens are read as they are needed, and the arrays are rings of the last 32.
  constructor(tokens, kinds, lexer, explains, errors) {
    this.tokens = tokens;
    this.kinds = kinds;
    this.lexer = lexer;
    this.ring = lexer ? 31 : -1;
    this.known = tokens.length;
    this.errors = errors;
    this.position = -1;
    this.kind = END;
    this.depth = 0;
    // Keeping these is dear, so only a second run does, which gives the message for the error of the first.
    this.expected = explains ? [] : undefined;
    // The finished children of the open nodes; and for each of those its rule, first child and first token.
    this.children = [];
    this.count = 0;
    this.rules = [];
    this.marks = [];
    this.firsts = [];
    // After an error: the open node to go on after, and the token at which.
    this.lost = false;
    this.target = 0;
    this.resumed = -2;
@if ends
    this.ends = 0;
@end
@if overlap
    this.places = [];
@end
  }

  run(start) {
@if overlap
    this.before(CONTINUATIONS.length - START_COUNT + start);
@end
    this.advance();
@if overlap
    this.done();
@end
    this.start(start);
    while (this.kindAt(this.position) !== END) {
      this.fail(END);
      if (this.kind !== END) this.start(start);
    }
    return this.children[0] ?? { rule: "", children: [], start: 0, end: 0 };
  }
@insert functions

  tokenAt(position) {
    return this.tokens[position & this.ring];
  }

  kindAt(position) {
    return position < this.known ? this.kinds[position & this.ring] : END;
  }

  keep(token) {
    this.tokens[this.known & this.ring] = token;
    this.kinds[this.known++ & this.ring] = this.lexer.kind;
  }

  advance() {
    const position = ++this.position;
@if overlap
    if (this.lexer) this.readAnew(position, (kind) => this.expects(kind));
@end
    if (position === this.known) this.keep(this.lexer.next());
    this.kind = this.kindAt(position);
    if (this.expected) this.expected = [];
  }
@if peeks

  peek(ahead) {
    const position = this.position + ahead;
    while (this.lexer && position >= this.known && this.kindAt(this.known - 1) !== END) this.keep(this.lexer.next());
    return this.kindAt(position);
  }
@end
@if peeks in context

  peek(ahead, place) {
    const position = this.position + ahead;
    if (this.lexer) this.readAnew(position, (kind) => CONTINUATIONS[place].includes(kind));
    return this.kindAt(position);
  }
@end
@if overlap

  readAnew(position, expects) {
    const last = position > 0 && this.tokenAt(position - 1);
    this.lexer.offset = last ? last.offset + last.text.length : 0;
    this.known = position;
    this.keep(this.lexer.recut(this.lexer.next(), expects));
  }

  before(place) {
    this.places.push(place);
  }

  done() {
    this.places.pop();
  }

  expects(kind) {
    for (let i = this.places.length; i-- > 0; ) {
      if (CONTINUATIONS[this.places[i]].includes(kind)) return true;
      if (!CAN_END[this.places[i]]) break;
    }
    return false;
  }
@end

  // Notes tokens that could have come here, for the error message.
  could(...kinds) {
    this.expected?.push(...kinds);
  }

  at(...kinds) {
    for (let i = 0; i < kinds.length; i++) if (kinds[i] === this.kind) return true;
    this.expected?.push(...kinds);
    return false;
  }

  expect(kind) {
    if (kind !== this.kind && !this.at(...arguments)) return this.fail();
    this.children[this.count++] = this.tokenAt(this.position);
@if ends
    // A rule may match the end of input, but not for ever.
    if (this.kind === END) return void (++this.ends === 4 && (this.kind = UNKNOWN));
@end
    this.advance();
  }

  error(message) {
    return new ParseError(message, this.position, this.tokenAt(this.position).offset, this.lexer?.text);
  }

  fail(...kinds) {
    if (this.lost) return;
    const show = (kind) => (kind === END ? "the end of input" : KIND_NAMES[kind]);
    const expected = [...new Set([...(this.expected ?? []), ...kinds])].sort((a, b) => a - b).map(show);
    const list = expected.length > 1 ? `${expected.slice(0, -1).join(", ")} or ${expected.at(-1)}` : expected[0];
    const { kind, text } = this.tokenAt(this.position);
    const name = show(this.kindAt(this.position));
    const found = !this.lexer || name?.includes(text) ? (name ?? kind) : `${name ?? "the text"} ${quote(text)}`;
    const error = Object.assign(this.error(`expected ${list ?? "nothing"}, found ${found}`), { expected, found });
    if (!this.errors) throw error;
    // One that comes right after another is likely its consequence.
    if (this.position > this.resumed + 1) this.errors.push(error);
    this.recover();
  }

  // Passes over tokens until one can follow an open rule. All that is within that rule then sees no token.
  recover() {
    const open = this.rules.length;
    let again = this.position === this.resumed;
    for (let level = again ? Math.min(this.target, open) : open; ; level = open, again = false) {
      const kind = this.kindAt(this.position);
      while (level > 0 && kind !== END && !FOLLOW_OF.get(this.rules[level - 1]).includes(kind)) level--;
      this.target = Math.max(level - 1, 0);
      if (level > 0 || kind === END || (open === 0 && !again && OPENING.includes(kind))) break;
      this.advance();
    }
    this.resumed = this.position;
    this.lost = open > 0;
    if (this.lost) this.kind = UNKNOWN;
  }

  enter(rule) {
    if (++this.depth > MAX_DEPTH) throw this.error("the input is nested too deeply");
    this.rules.push(rule);
    this.marks.push(this.count);
    this.firsts.push(this.tokenAt(this.position));
  }

  leave() {
    const all = this.children;
    const mark = this.marks.pop();
    const first = this.firsts.pop();
    const children = sliceOf(all, mark, this.count);
    const start = first.offset;
    const last = start !== undefined && first !== this.tokenAt(this.position) && this.tokenAt(this.position - 1);
    all[mark] = { rule: this.rules.pop(), children, start, end: last ? last.offset + (last.text?.length ?? 0) : start };
    this.count = mark + 1;
    this.depth--;
    if (!this.lost) return;
    if (children.length === 0 && this.rules.length > 0) this.count--;
    this.lost = this.rules.length > this.target;
    if (!this.lost) this.kind = this.kindAt(this.position);
  }
@if wraps

  // For left recursion: the node so far becomes the first child of a new one.
  wrap(rule) {
    if (this.lost) return;
    const mark = this.marks.at(-1);
    const first = this.firsts.at(-1);
    this.leave();
    this.depth++;
    this.rules.push(rule);
    this.marks.push(mark);
    this.firsts.push(first);
  }
@end
@if chains

  // A rule that ends in another returns it, so that a list nests in the tree and not in the calls.
  chain(next) {
    const open = this.rules.length;
    const depth = this.depth;
    do {
      this.depth = depth;
      next = next.call(this);
    } while (next && !this.lost);
    while (this.rules.length > open) this.leave();
    this.depth = depth;
  }
@end
}

@insert sets
const FOLLOW_OF = new Map(RULES.map((rule, index) => [rule, FOLLOW[index]]));
const KIND_OF_WORD = new Map(WORDS.map((word, index) => [word, WORD_KINDS[index]]));
const KIND_OF_NAME = new Map(KIND_NAMES.map((name, kind) => [name, kind]));

)code"
