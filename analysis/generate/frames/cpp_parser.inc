R"code(class Parser {
  struct Next {
    Next(std::nullptr_t) {}
    Next(Next (Parser::*next)()) : function(next) {}
    Next (Parser::*function)() = nullptr;
  };

 public:
  Parser(const std::vector<Token>& tokens, std::vector<ParseError>* errors) : tokens_(tokens), errors_(errors) {}
  Parser(std::string_view text, std::vector<ParseError>* errors)
      : lexer_(std::in_place, text), tokens_(parsed_.tokens), errors_(errors) {}

  Parsed run(int index) {
@if overlap
    before(int(CONTINUATIONS.size()) - START_COUNT + index);
@end
    arrive();
@if overlap
    done();
@end
    start(index);
    while (kind_at(position_) != End) {
      fail({End});
      if (kind_ != End) start(index);
    }
    return std::move(parsed_);
  }

 private:
@insert functions

  using Kinds = std::initializer_list<Kind>;

  int kind_at(std::size_t position) const { return position < tokens_.size() ? tokens_[position].kind : End; }
  Span span_at(std::size_t position) const { return last_spans_[position % std::size(last_spans_)]; }

  // Guesses the last size from how much of the text is read, which saves most of the copying of a doubling vector.
  template <typename Item>
  void make_room(std::vector<Item>& items) const {
    if (items.size() < items.capacity()) return;
    const double factor = 1.1 * double(lexer_->text.size()) / double(lexer_->span.end + 1);
    items.reserve(std::size_t(double(items.size() + 1) * std::clamp(factor, 1.5, 16.0)));
  }

  void keep_token() {
    const Span span = lexer_->span;
    make_room(parsed_.tokens);
    last_spans_[parsed_.tokens.size() % std::size(last_spans_)] = span;
    Token& token = parsed_.tokens.emplace_back();
    token.kind = Kind(lexer_->kind);
    if (span.end - span.begin == 1) token.text.push_back(lexer_->text[span.begin]);
    else token.text.append(lexer_->text.data() + span.begin, span.end - span.begin);
  }

  // At the token `position_`.
  void arrive() {
@if overlap
    read_anew(position_, [&](int kind) { return expects(kind); });
@end
    if (lexer_ && position_ == tokens_.size()) {
      lexer_->next();
      keep_token();
    }
    kind_ = kind_at(position_);
    expected_.clear();
  }
@if peeks

  int peek(std::size_t ahead) {
    while (lexer_ && position_ + ahead >= tokens_.size() && tokens_.back().kind != End) {
      lexer_->next();
      keep_token();
    }
    return kind_at(position_ + ahead);
  }
@end
@if peeks in context

  int peek(std::size_t ahead, int place) {
    read_anew(position_ + ahead, [&](int kind) { return has(item(CONTINUATIONS, place), kind); });
    return kind_at(position_ + ahead);
  }
@end
@if overlap

  template <typename Expects>
  void read_anew(std::size_t position, const Expects& expects) {
    if (!lexer_) return;
    parsed_.tokens.resize(position);
    lexer_->span = position > 0 ? span_at(position - 1) : Span{0, 0};
    lexer_->next();
    lexer_->recut(expects);
    keep_token();
  }

  void before(int place) { places_.push_back(place); }
  void done() { places_.pop_back(); }

  bool expects(int kind) const {
    for (auto place = places_.rbegin(); place != places_.rend(); ++place) {
      if (has(item(CONTINUATIONS, *place), kind)) return true;
      if (!item(CAN_END, *place)) break;
    }
    return false;
  }
@end

  // Notes tokens that could have come here, for the error message.
  void could(Kinds kinds) {
    for (const Kind each : kinds) expected_.push_back(each);
  }

  bool at(Kinds kinds) {
    for (const Kind each : kinds) {
      if (each == kind_) return true;
    }
    could(kinds);
    return false;
  }

  void expect(Kinds kinds) {
    if (!at(kinds)) return fail({});
    children_.push_back(add(nullptr, position_, span_at(position_)));
@if ends
    if (kind_ == End) {
      // A rule may match the end of input, but not for ever.
      if (++ends_ == 4) kind_ = UNKNOWN;
      return;
    }
@end
    ++position_;
    arrive();
  }

  ParseError error(const std::string& message) const {
    return {position_, message, lexer_ ? locate(lexer_->text, span_at(position_).begin) : Location()};
  }

  void fail(Kinds kinds) {
    if (lost_) return;
    could(kinds);
    const std::set<Kind> sorted(expected_.begin(), expected_.end());
    std::string list = sorted.empty() ? "nothing" : "";
    for (const Kind each : sorted) {
      if (!list.empty()) list += each == *sorted.rbegin() ? " or " : ", ";
      list += kind_names[each];
    }
    const int kind = kind_at(position_);
    std::string found = kind < 0 ? "the text" : kind_names[kind];
    if (lexer_ && (kind < 0 || found.find(tokens_[position_].text) == std::string::npos))
      found += " " + quote(tokens_[position_].text);
    ParseError failure = error("expected " + list + ", found " + found);
    failure.expected.assign(sorted.begin(), sorted.end());
    failure.found = found;
    if (errors_ == nullptr) throw failure;
    // One that comes right after another is likely its consequence.
    if (!resumed_ || position_ > *resumed_ + 1) errors_->push_back(failure);
    recover();
  }

  bool can_follow(std::size_t node, int kind) const {
    const auto rule = std::find(RULES.begin(), RULES.end(), std::string_view(parsed_.tree[node].rule));
    return has(FOLLOW[std::size_t(rule - RULES.begin())], kind);
  }

  // Passes over tokens until one can follow an open rule. All that is within that rule then sees no token.
  void recover() {
    bool again = resumed_ == position_;
    for (std::size_t level = again ? std::min(target_, open_.size()) : open_.size();; level = open_.size()) {
      const int kind = kind_at(position_);
      while (level > 0 && kind != End && !can_follow(open_[level - 1].node, kind)) --level;
      target_ = level > 0 ? level - 1 : 0;
      if (level > 0 || kind == End || (open_.empty() && !again && has(OPENING, kind))) break;
      again = false;
      ++position_;
      arrive();
    }
    resumed_ = position_;
    lost_ = !open_.empty();
    if (lost_) kind_ = UNKNOWN;
  }

  std::size_t add(const char* rule, std::size_t token, Span span) {
    if (lexer_) {
      make_room(parsed_.tree);
      make_room(parsed_.spans);
      parsed_.spans.push_back(span);
    }
    Node& node = parsed_.tree.emplace_back();
    node.rule = rule;
    node.token = token;
    return parsed_.tree.size() - 1;
  }

  void enter(const char* rule) {
    if (++depth_ > max_depth) throw error("the input is nested too deeply");
    open_.push_back({add(rule, position_, span_at(position_)), children_.size()});
  }

  // Gives a node the children from `mark` on, and puts it in their place.
  void finish(std::size_t node, std::size_t mark) {
    parsed_.tree[node].children.assign(children_.begin() + std::ptrdiff_t(mark), children_.end());
    children_.resize(mark);
    children_.push_back(node);
    if (!lexer_) return;
    Span& span = parsed_.spans[node];
    span.end = position_ > parsed_.tree[node].token ? span_at(position_ - 1).end : span.begin;
  }

  void leave() {
    const Open closed = open_.back();
    open_.pop_back();
    finish(closed.node, closed.mark);
    --depth_;
    if (!lost_) return;
    if (parsed_.tree[closed.node].children.empty() && !open_.empty()) children_.pop_back();
    lost_ = open_.size() > target_;
    if (!lost_) kind_ = kind_at(position_);
  }
@if wraps

  // For left recursion: the node so far becomes the first child of a new one, which takes its index.
  void wrap(const char* rule) {
    if (lost_) return;
    const Open outer = open_.back();
    Node& node = parsed_.tree[outer.node];
    finish(add(std::exchange(node.rule, rule), node.token, lexer_ ? parsed_.spans[outer.node] : Span()), outer.mark);
  }
@end
@if chains

  // A rule that ends in another returns it, so that a list nests in the tree and not in the calls.
  void chain(Next next) {
    const std::size_t count = open_.size();
    const std::size_t depth = depth_;
    do {
      depth_ = depth;
      next = (this->*next.function)();
    } while (next.function != nullptr && !lost_);
    while (open_.size() > count) leave();
    depth_ = depth;
  }
@end

  struct Open {
    std::size_t node;
    // Where its finished children begin in `children_`.
    std::size_t mark;
  };

  Parsed parsed_;
  // With a lexer, the tokens are read as they are needed.
  std::optional<Lexer> lexer_;
  const std::vector<Token>& tokens_;
  // Of the last tokens that were read, as a ring.
  Span last_spans_[32] = {};
  std::vector<ParseError>* errors_;
  std::size_t position_ = 0;
  int kind_ = End;
  std::size_t depth_ = 0;
  std::vector<Kind> expected_;
  std::vector<Open> open_;
  std::vector<std::size_t> children_;
  // After an error: the open node to go on after, and the token at which.
  bool lost_ = false;
  std::size_t target_ = 0;
  std::optional<std::size_t> resumed_;
@if ends
  int ends_ = 0;
@end
@if overlap
  std::vector<int> places_;
@end
};

// The first start symbol that takes the input wins; else the one that gets furthest.
template <typename Input>
Parsed parse_input(const Input& input, std::vector<ParseError>* errors) {
  std::optional<std::pair<ParseError, int>> furthest;
  for (int start = 0; start < START_COUNT; ++start) {
    try {
      return Parser(input, nullptr).run(start);
    } catch (const ParseError& error) {
      if (!furthest || error.position > furthest->first.position) furthest.emplace(error, start);
    }
  }
  if (errors == nullptr) throw furthest->first;
  return Parser(input, errors).run(furthest->second);
}

}  // namespace detail

)code"
