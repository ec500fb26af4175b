R"code(@insert table

const NEXT = new Int32Array(MATCHES.length * GROUP_COUNT);
for (let i = 0, at = 0; i < RUNS.length; i += 2) NEXT.fill(RUNS[i + 1], at, (at += RUNS[i]));
const ASCII_GROUPS = Int32Array.from({ length: 128 }, (_, code) => groupOf(code));

function groupOf(code) {
  let low = 0;
  for (let high = BOUNDS.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (BOUNDS[middle] <= code) low = middle;
    else high = middle;
  }
  return GROUPS[low];
}

const isInsideWord = (text, offset) => /^[\w\x80-\uffff]{2}$/.test(text.slice(offset - 1, offset + 1));
@if context

function stepBack(text, offset, characters) {
  for (; characters > 0; characters--) offset -= text.codePointAt(offset - 2) > 0xffff ? 2 : 1;
  return offset;
}
@end

// The longest match wins.
class Lexer {
  constructor(text) {
@if no tokenizer
    throw new Error("This parser has no tokenizer, as that would be too large. Give it tokens.");
@end
    this.text = String(text);
    this.offset = 0;
    // Of the last token.
    this.kind = END;
    this.match = -1;
    this.mode = 0;
@if modes
    this.outerModes = [];
    this.emptyMatches = 0;
@end
  }

  // Sets `match`, and returns where it ends.
  scan(offset) {
    const text = this.text;
    let state = FIRST_STATES[this.mode];
    let match = MATCHES[state];
    let end = offset;
    while (offset < text.length) {
      let code = text.charCodeAt(offset++);
      if (code >= 0xd800 && (code = text.codePointAt(offset - 1)) > 0xffff) offset++;
      state = NEXT[state * GROUP_COUNT + (code < 128 ? ASCII_GROUPS[code] : groupOf(code))];
      if (state === 0) break;
      if (MATCHES[state] >= 0) {
        match = MATCHES[state];
        end = offset;
      }
    }
    if (state !== 0 && MATCHES[NEXT[state * GROUP_COUNT]] >= 0) {
      match = MATCHES[NEXT[state * GROUP_COUNT]];
      end = offset;
    }
    this.match = match;
@if context
    if (match >= 0) end = stepBack(text, end, MATCH_CONTEXTS[match]);
@end
    return end;
  }

  token(kind, begin, end) {
    this.kind = kind;
    this.offset = end;
    return { kind: kind < 0 ? null : KIND_NAMES[kind], text: this.text.slice(begin, end), offset: begin };
  }

  next() {
    const text = this.text;
    let begin = this.offset;
    let offset = begin;
    while (offset < text.length) {
@if comments
      if (begin === offset && (offset = this.skipComment(begin)) > begin) {
        begin = offset;
        continue;
      }
@end
      let end = this.scan(offset);
      let counts = end > offset;
@if modes
      this.emptyMatches = counts ? 0 : this.emptyMatches + 1;
      counts ||= this.match >= 0 && MATCH_CHANGES[this.match].length > 0 && this.emptyMatches <= 100;
      if (counts && !this.changeModes(MATCH_CHANGES[this.match])) return this.token(UNKNOWN, begin, end);
@end
      if (!counts) {
        this.match = -1;
        end = offset + (text.codePointAt(offset) > 0xffff ? 2 : 1);
@if words
        while (isInsideWord(text, end)) end++;
@end
        return this.token(STRAY, begin, end);
      }
      const kind = MATCH_KINDS[this.match];
      if (kind >= UNKNOWN) return this.token(kind, begin, end);
      offset = end;
      if (kind === SKIP) begin = end;
    }
    return this.token(begin < offset ? UNKNOWN : END, begin, offset);
  }
@if modes

  changeModes(changes) {
    for (let i = 0; i < changes.length; i += 2) {
      if (changes[i] === 0) this.outerModes.push(this.mode);
      if (changes[i + 1] < 0 && this.outerModes.length === 0) return false;
      this.mode = changes[i + 1] < 0 ? this.outerModes.pop() : changes[i + 1];
    }
    return true;
  }
@end
@if comments

  // Returns the offset after the comment that begins here, if one does and is closed.
  skipComment(begin) {
    for (const [index, opener] of COMMENT_OPENERS.entries()) {
      if (!this.text.startsWith(opener, begin)) continue;
      const closer = COMMENT_CLOSERS[index];
      for (let at = begin + opener.length, depth = 1; at <= this.text.length; ) {
        const closes = this.text.startsWith(closer, at);
        const opens = !closes && COMMENT_NESTS[index] && this.text.startsWith(opener, at);
        at += closes ? closer.length : opens ? opener.length : 1;
        if ((depth += closes ? -1 : opens ? 1 : 0) === 0) return at;
      }
    }
    return begin;
  }
@end
@if overlap

  // Patterns overlap, so a token that the parser does not expect gives way to the longest that it does.
  recut(token, expects) {
    const text = this.text;
    while (this.kind !== END && !expects(this.kind)) {
      let best;
      let state = FIRST_STATES[0];
      for (let offset = token.offset; state !== 0 && offset <= text.length; ) {
        const code = text.codePointAt(offset);
        state = NEXT[state * GROUP_COUNT + (code === undefined ? 0 : groupOf(code))];
        offset += code > 0xffff ? 2 : 1;
        for (const match of ALL_MATCHES[state]) {
          let end = Math.min(offset, text.length);
@if context
          end = stepBack(text, end, MATCH_CONTEXTS[match]);
@end
          const kind = MATCH_KINDS[match];
          if (!MATCH_CLAIMS[this.match] && MATCH_CLAIMS[match] < 2) continue;
          if (end === token.offset || isInsideWord(text, end) || (kind !== SKIP && !expects(kind))) continue;
          best = { kind, end };
          break;
        }
      }
      if (!best) break;
      this.offset = best.end;
      token = best.kind === SKIP ? this.next() : this.token(best.kind, token.offset, best.end);
    }
    return token;
  }
@end
}

)code"
