#include "grammar/terms.h"

#include <unordered_set>

#include "support/containers.h"
#include "support/hash.h"

namespace gls {
namespace {

Term read_term(const Part& part, NodeId id);

void read_choice(const Part& part, NodeId choice, Alternatives& into) {
  for (const NodeId sequence : part.item->children(choice)) {
    Alternative alternative{{}, {&part, sequence}};
    for (const NodeId child : part.item->children(sequence)) {
      if (part.matches_something(child) || (*part.item)[child].kind == NodeKind::attachment)
        alternative.terms.push_back(read_term(part, child));
    }
    into.push_back(std::move(alternative));
  }
}

Term read_term(const Part& part, NodeId id) {
  const Node& node = (*part.item)[id];
  Term term;
  term.origin = {&part, id};
  if (node.kind == NodeKind::attachment) {
    term.kind = Term::Kind::attachment;
  } else if (node.kind == NodeKind::choice) {
    term.kind = Term::Kind::group;
    read_choice(part, id, term.alternatives);
  } else if (node.comma_separated) {
    term.kind = Term::Kind::opaque;
  } else if (node.kind == NodeKind::repeat) {
    term.kind = Term::Kind::repeat;
    term.min = node.min;
    term.max = node.max;
    if ((*part.item)[node.first_child].kind == NodeKind::choice) {
      read_choice(part, node.first_child, term.alternatives);
    } else {
      term.alternatives.emplace_back();
      if (part.matches_something(node.first_child))
        term.alternatives[0].terms.push_back(read_term(part, node.first_child));
    }
  } else {
    term.symbol = part.symbols[id];
    if (term.symbol == no_symbol) term.kind = Term::Kind::opaque;
  }
  return term;
}

}  // namespace

Term symbol_term(SymbolId symbol) {
  Term term;
  term.symbol = symbol;
  return term;
}

Term rank_term(const Term& token) { return {.kind = Term::Kind::attachment, .origin = token.origin}; }

Term group_term(Alternatives alternatives) {
  Term term;
  term.kind = Term::Kind::group;
  term.alternatives = std::move(alternatives);
  return term;
}

Term repeat_term(Alternatives body, std::uint32_t min, std::uint32_t max) {
  Term term = group_term(std::move(body));
  term.kind = Term::Kind::repeat;
  term.min = min;
  term.max = max;
  return term;
}

Alternatives read_rule(const Grammar& grammar, SymbolId rule) {
  Alternatives alternatives;
  for (const auto& part : grammar.definition(rule).parts) read_choice(*part, part->item->body, alternatives);
  return alternatives;
}

Terms joined(Terms head, const Terms& tail, std::size_t from) {
  head.insert(head.end(), tail.begin() + static_cast<std::ptrdiff_t>(from), tail.end());
  return head;
}

std::uint64_t shape_of(const Term& term) {
  std::uint64_t hash = mix(mix(mix(static_cast<std::uint64_t>(term.kind), term.symbol), term.min), term.max);
  if (term.origin && term.origin.syntax().lazy) hash = mix(hash, 1);
  if (!term.is_nested() && term.origin && (term.symbol == no_symbol || term.origin.syntax().decorated)) {
    hash = mix(hash, std::hash<std::string_view>()(term.origin.text()));
  }
  for (const Alternative& alternative : term.alternatives) hash = mix(hash, shape_of(alternative.terms));
  return hash;
}

std::uint64_t shape_of(const Terms& terms) {
  std::uint64_t hash = 7;
  for (const Term& term : terms) hash = mix(hash, shape_of(term));
  return hash;
}

void drop_idle_brackets(Alternatives& alternatives, bool any_at_top) {
  const auto is_idle = [](const Term& term, bool even_if_kept) {
    const auto has_attachment = [](const Alternative& way) {
      return any_of(way.terms, [](const Term& each) { return each.kind == Term::Kind::attachment; });
    };
    return term.kind == Term::Kind::group && !any_of(term.alternatives, has_attachment) &&
           (!term.origin || (!term.origin.syntax().decorated && (term.modified || even_if_kept)));
  };
  Alternatives result;
  for (Alternative& way : alternatives) {
    Terms terms;
    for (Term& term : way.terms) {
      if (!term.origin || term.modified) drop_idle_brackets(term.alternatives, !term.origin);
      if (is_idle(term, false) && term.alternatives.size() == 1) {
        append(terms, term.alternatives[0].terms);
      } else {
        terms.push_back(std::move(term));
      }
    }
    if (terms.size() == 1 && is_idle(terms[0], any_at_top)) {
      if (way.slot) terms[0].alternatives[0].slot = way.slot;
      append(result, terms[0].alternatives);
    } else {
      result.push_back({std::move(terms), way.slot});
    }
  }
  alternatives = std::move(result);
}

void remove_duplicates(Alternatives& alternatives) {
  std::unordered_set<std::uint64_t> seen;
  std::erase_if(alternatives,
                [&](const Alternative& alternative) { return !seen.insert(shape_of(alternative.terms)).second; });
}

std::size_t size_of(const Alternatives& alternatives) {
  std::size_t size = alternatives.size();
  for_each_term(alternatives, [&](const Term& term) { size += std::max<std::size_t>(term.alternatives.size(), 1); });
  return size;
}

Alternatives* open_choice(Alternatives& alternatives, Origin wanted) {
  for (Alternative& alternative : alternatives) {
    for (Term& term : alternative.terms) {
      if (!term.is_nested() || term.origin.part != wanted.part) continue;
      const bool here =
          term.origin == wanted || (term.kind == Term::Kind::repeat && term.origin.syntax().first_child == wanted.node);
      if (Alternatives* found = here ? &term.alternatives : open_choice(term.alternatives, wanted)) {
        term.modified = true;
        return found;
      }
    }
  }
  return nullptr;
}

}  // namespace gls
