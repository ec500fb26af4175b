#include "present/railroad.h"

#include <set>
#include <utility>

#include "grammar/terms.h"
#include "present/escaping.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

constexpr int radius = 10;
constexpr int half_box = 12;
constexpr int track_gap = 10;
constexpr int letter = 8;
constexpr std::size_t most_branches = 500;
/// The width after which a sequence goes on in a new row.
constexpr int usual_room = 640;
constexpr int narrowest_room = 240;

/// A figure of track that enters at (0, 0) and leaves at (width, 0).
struct Figure {
  int width = 0;
  int up = 0;
  int down = 0;
  std::string svg;

  void place(const Figure& inner, int x, int y) {
    if (!inner.svg.empty()) svg += formatted("<g transform=\"translate({} {})\">{}</g>\n", x, y, inner.svg);
    up = std::max(up, inner.up - y);
    down = std::max(down, inner.down + y);
  }
  void rail(const std::string& path, bool conflict = false) {
    svg += formatted("<path class=\"rail{}\" d=\"{}\"{}/>", conflict ? " conflict" : "", path,
                     conflict ? R"( stroke="#d1242f" stroke-dasharray="5 3")" : "");
  }
};

std::string turn(int dx, int dy, bool clockwise) {
  return formatted("a{0} {0} 0 0 {1} {2} {3}", radius, int{clockwise}, dx * radius, dy * radius);
}

/// `target` is the rule that a click leads to.
Figure box(const std::string& label, bool rule, std::string_view target = {}) {
  const int width = letter * static_cast<int>(display_width(label)) + 2 * track_gap;
  return {width, half_box, half_box,
          formatted("<g class=\"{}\"{}><rect y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{}\" fill=\"{}\"/><text x=\"{}\" "
                    "y=\"4\" fill=\"#1f2328\" stroke=\"none\" text-anchor=\"middle\">{}</text></g>",
                    rule ? "nonterminal" : "terminal",
                    target.empty() ? "" : formatted(" data-rule=\"{}\"", xml_text(target)), -half_box, width,
                    2 * half_box, rule ? 2 : half_box, rule ? "#ddf4ff" : "#fff8c5", width / 2, xml_text(label))};
}

Figure in_series(std::span<const Figure> figures) {
  Figure whole;
  for (const Figure& figure : figures) {
    if (whole.width > 0)
      whole.rail(formatted("M{} 0h{}", std::exchange(whole.width, whole.width + track_gap), track_gap));
    whole.place(figure, whole.width, 0);
    whole.width += figure.width;
  }
  return whole;
}

/// In rows of at most `room`, each with a rail back to the start of the next. The last leads up to the exit.
Figure in_rows(const std::vector<Figure>& figures, int room) {
  std::vector<Figure> rows;
  for (std::size_t first = 0, end = 0; first < figures.size(); first = end) {
    int width = figures[end++].width;
    while (end < figures.size() && (width += track_gap + figures[end].width) <= room) ++end;
    rows.push_back(in_series(std::span(figures).subspan(first, end - first)));
  }
  if (rows.size() <= 1) return rows.empty() ? Figure() : rows[0];
  const int left = 2 * radius;
  const int right = left + greatest(rows, [](const Figure& row) { return row.width; })->width;
  Figure whole{right + 3 * radius, 0, 0, {}};
  whole.rail(formatted("M0 0H{}", left));
  for (int y = 0; const Figure& row : rows) {
    whole.place(row, left, y);
    if (&row == &rows.back()) {
      whole.rail(formatted("M{} {}H{}{}V{}{}", left + row.width, y, right + radius, turn(1, -1, false), radius,
                           turn(1, -1, true)));
      break;
    }
    const int back = std::max(whole.down + track_gap, y + 2 * radius);
    const int next = std::max(back + track_gap + (&row + 1)->up, back + 2 * radius);
    whole.rail(formatted("M{} {}H{}{}V{}{}H{}{}V{}{}", left + row.width, y, right, turn(1, 1, true), back - radius,
                         turn(-1, 1, true), left, turn(-1, 1, false), next - radius, turn(1, 1, false)));
    y = next;
  }
  return whole;
}

struct Branch {
  Figure figure;
  bool conflict = false;
};

/// The first branch runs straight on, and the others below it.
Figure in_parallel(const std::vector<Branch>& branches) {
  if (branches.size() == 1) return branches[0].figure;
  Figure whole;
  for (const Branch& branch : branches) whole.width = std::max(whole.width, branch.figure.width + 4 * radius);
  std::string marked;  // Drawn last, over the rails that it shares.
  for (int y = 0; const Branch& branch : branches) {
    const bool first = &branch == branches.data();
    if (!first) y = std::max(whole.down + track_gap + branch.figure.up, y + 2 * radius);
    const int end = 2 * radius + branch.figure.width;
    Figure track;
    track.rail(first ? formatted("M0 0h{}", 2 * radius)
                     : formatted("M0 0{}V{}{}", turn(1, 1, true), y - radius, turn(1, 1, false)),
               branch.conflict);
    track.rail(first ? formatted("M{} 0H{}", end, whole.width)
                     : formatted("M{} {}H{}{}V{}{}", end, y, whole.width - 2 * radius, turn(1, -1, false), radius,
                                 turn(1, -1, true)),
               branch.conflict && branch.figure.width == 0);
    (branch.conflict ? marked : whole.svg) += track.svg;
    whole.place(branch.figure, 2 * radius, y);
  }
  whole.svg += marked;
  return whole;
}

/// With a way back under it, which leads through `separator`, and a note on how often it may be taken.
Figure with_return(const Figure& body, const Figure& separator, const std::string& note, bool conflict) {
  Figure whole{std::max({body.width, separator.width, letter * static_cast<int>(note.size())}) + 2 * radius, 0, 0, {}};
  const int y = std::max(body.down + track_gap + separator.up, 2 * radius);
  const int gap = (whole.width - separator.width) / 2;
  whole.rail(formatted("M0 0h{}M{} 0H{}", radius, radius + body.width, whole.width));
  whole.rail(formatted("M{} 0{}V{}{}H{}M{} {}H{}{}V{}{}", whole.width - radius, turn(1, 1, true), y - radius,
                       turn(-1, 1, true), gap + separator.width, gap, y, radius, turn(-1, -1, true), radius,
                       turn(1, -1, true)),
             conflict);
  whole.place(body, radius, 0);
  whole.place(separator, gap, y);
  whole.down += note.empty() ? 0 : 16;
  if (!note.empty())
    whole.svg +=
        formatted(R"(<text class="title" x="{}" y="{}" fill="#1f2328" stroke="none" text-anchor="middle">{}</text>)",
                  whole.width / 2, y + 14, note);
  return whole;
}

Figure legend(bool with_conflict) {
  Figure whole;
  const auto add = [&](const Figure& figure) {
    whole.place(figure, whole.width, 0);
    whole.width += figure.width + track_gap;
  };
  add(box("rule", true));
  add(box("terminal", false));
  if (with_conflict) {
    Figure sample{4 * track_gap + 8 * letter, 0, 0, {}};
    sample.rail(formatted("M0 0h{}", 3 * track_gap), true);
    sample.svg += formatted(R"(<text x="{}" y="4" fill="#1f2328" stroke="none">conflict</text>)", 4 * track_gap);
    add(sample);
  }
  whole.svg = formatted(R"(<g class="legend" opacity="0.7">{}</g>)", whole.svg);
  return whole;
}

class Drawer {
 public:
  Drawer(const Analysis& analysis, SymbolId rule) : grammar_(analysis.grammar()) {
    for (const Finding& finding : analysis.findings_of(rule)) {
      for (const std::uint32_t way : finding.is_conflict() ? finding.ways : std::vector<std::uint32_t>()) {
        const Production& production = grammar_.definition(finding.decision).productions[way];
        clashing_.insert({production.part, production.node});
      }
    }
    for (const SymbolId symbol : analysis.sets().cycle(rule) ? grammar_.with_helpers(rule) : std::vector<SymbolId>()) {
      const Definition& definition = grammar_.definition(symbol);
      for (const Production& production : definition.productions) {
        const auto recurs = [&](SymbolId first) { return analysis.sets().cycle(first) == analysis.sets().cycle(rule); };
        if (any_of(analysis.sets().left_edge(definition.body(production)), recurs))
          clashing_.insert({production.part, production.node});
      }
    }
  }

  Figure choice(const Alternatives& alternatives, int room) const {
    const int inner = std::max(room - 4 * radius, narrowest_room);
    std::vector<Branch> branches;
    for (const Alternative& alternative : std::span(alternatives).first(std::min(alternatives.size(), most_branches))) {
      std::vector<Figure> figures;
      for (std::size_t i = 0; i < alternative.terms.size(); ++i)
        add_term(std::span(alternative.terms).first(i + 1), inner, figures);
      branches.push_back({in_rows(figures, inner), clashing_.contains(alternative.slot)});
    }
    if (alternatives.size() > most_branches)
      branches.push_back({box(formatted("… {} more", alternatives.size() - most_branches), false)});
    return in_parallel(branches);
  }

 private:
  /// Adds the last of `terms` to the figures of the others. `x (',' x)*` becomes one loop, with the comma on its way
  /// back.
  void add_term(std::span<const Term> terms, int room, std::vector<Figure>& figures) const {
    const Term& last = terms.back();
    if (last.kind == Term::Kind::attachment) return;
    const bool loop =
        last.kind == Term::Kind::repeat && last.min == 0 && last.max == unbounded && last.alternatives.size() == 1;
    const std::span<const Term> round = loop ? last.alternatives[0].terms : std::span<const Term>();
    const bool folds = round.size() == 2 && terms.size() > 1 && round[0].kind != Term::Kind::attachment &&
                       round[1].kind == Term::Kind::symbol && terms[terms.size() - 2].is_symbol(round[1].symbol) &&
                       is_one_step(round[0]);
    if (folds) {
      figures.back() = with_return(figures.back(), term(round[0], room), "", clashing_.contains(last.origin));
    } else {
      figures.push_back(term(last, room));
    }
  }

  /// Only such a separator reads the same from right to left.
  static bool is_one_step(const Term& term) {
    return term.kind != Term::Kind::repeat && all_of(term.alternatives, [](const Alternative& way) {
             return way.terms.size() == 1 && !way.terms[0].is_nested();
           });
  }

  Figure term(const Term& term, int room) const {
    if (term.kind == Term::Kind::symbol && grammar_.is_rule(term.symbol))
      return box(abbreviated(grammar_.name(term.symbol)), true, grammar_.name(term.symbol));
    if (!term.is_nested())
      return box(
          abbreviated(on_one_line(term.origin.syntax().decorated ? term.origin.syntax().mark.in(term.origin.item().text)
                                                                 : term.origin.text())),
          false);
    Figure body = choice(term.alternatives, room);
    const bool conflict = term.kind == Term::Kind::repeat && clashing_.contains(term.origin);
    if (term.max > 1) {
      const std::string note = term.max != unbounded
                                   ? (term.min == term.max ? formatted("{} times", term.max)
                                                           : formatted("{} to {} times", term.min, term.max))
                               : term.min > 1 ? formatted("{} or more", term.min)
                                              : "";
      body = with_return(body, {}, note, conflict);
    }
    return term.min == 0 ? in_parallel({{{}, conflict}, {std::move(body), conflict}}) : body;
  }

  const Grammar& grammar_;
  std::set<Origin> clashing_;
};

}  // namespace

std::string draw_railroads(const Analysis& analysis, Symbols rules) {
  constexpr int margin = 16;
  const Grammar& grammar = analysis.grammar();
  Figure page;
  std::vector<std::string> names;
  for (const SymbolId rule : rules) {
    const std::string name = abbreviated(show_rule(grammar, rule), 100);
    const Figure body = Drawer(analysis, rule).choice(read_rule(grammar, rule), usual_room);
    Figure track{body.width + 4 * track_gap, half_box, half_box, {}};
    track.rail(formatted("M0 -8v16M4 -8v16M4 0H{}M{} 0H{}m0 -8v16m4 -16v16", 2 * track_gap, 2 * track_gap + body.width,
                         track.width - 4));
    track.place(body, 2 * track_gap, 0);
    const int top = page.down + margin;
    page.svg +=
        formatted(R"(<text class="title" x="{}" y="{}" fill="#1f2328" stroke="none" font-weight="bold">{}</text>)",
                  margin, top + 12, xml_text(name));
    page.place(track, margin, top + 22 + track.up);
    page.width = std::max({page.width, track.width, letter * static_cast<int>(display_width(name))});
    if (names.size() < 3) names.push_back(name);
    if (page.svg.size() > 4 * limits::file_bytes)
      throw LimitExceeded("The diagram is over the limit of 64 MB: name one rule.");
  }
  const Figure key = legend(includes(page.svg, "rail conflict"));
  page.place(key, margin, page.down + margin + key.up);
  page.width = std::max(page.width, key.width);
  const std::string head = formatted(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\" "
      "font-family=\"monospace\" font-size=\"13\" "
      "fill=\"none\" stroke=\"#57606a\" stroke-width=\"1.5\" role=\"group\">\n<title>Railroad diagram of "
      "{2}{3}</title>\n"
      "<rect class=\"background\" width=\"{0}\" height=\"{1}\" fill=\"#ffffff\" stroke=\"none\"/>\n",
      page.width + 2 * margin, page.down + margin, xml_text(join(names, ", ")),
      rules.size() > names.size() ? " and more" : "");
  // In place, as it may be tens of megabytes.
  return std::move(page.svg.insert(0, head).append("</svg>\n"));
}

}  // namespace gls
