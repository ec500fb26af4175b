#include <array>

#include "features/features.h"
#include "output/version.h"
#include "present/escaping.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

lsp::Diagnostic make_diagnostic(const Context& context, const Finding& finding) {
  // An editor goes by a file's ending, and other programs use the same ones: GameMaker's `.yy` files are JSON.
  const bool is_other_format = context.file().tree.detection().foreign.kind == Foreign::Kind::no_grammar;
  lsp::Diagnostic diagnostic{context.range(context.analysis->locate(finding.place).range),
                             static_cast<int>(is_other_format ? Severity::hint : finding.severity),
                             name_of(finding.code),
                             program_name,
                             plain_message(finding.full_message()),
                             context.client->diagnostic_tags &&
                                 (finding.code == Code::unreachable_rule || finding.code == Code::unused_symbol),
                             {}};
  if (!context.client->related_information) return diagnostic;
  diagnostic.related_information.reserve(finding.related.size());
  for (const Related& related : finding.related) {
    if (auto location = context.location(related.place))
      diagnostic.related_information.push_back({std::move(*location), plain_message(related.message)});
  }
  return diagnostic;
}

std::vector<lsp::Diagnostic> make_diagnostics(const Context& context, std::vector<const Finding*> findings) {
  std::erase_if(findings, [&](const Finding* finding) { return is_aside_for_lr(context.grammar(), *finding); });
  const std::size_t most = context.settings->max_findings;
  const std::size_t all = findings.size();
  if (all > most) {
    // A syntax error goes before all: it is what is being typed, and the cause of others.
    const auto rank = [](const Finding* finding) {
      return finding->code == Code::syntax ? 0 : static_cast<std::size_t>(finding->severity);
    };
    std::array<std::size_t, 5> room{};
    for (const Finding* finding : findings) ++room[rank(finding)];
    for (std::size_t left = most; std::size_t & count : room) left -= count = std::min(count, left);
    std::erase_if(findings,
                  [&](const Finding* finding) { return room[rank(finding)] == 0 || (--room[rank(finding)], false); });
  }
  std::vector<lsp::Diagnostic> diagnostics;
  diagnostics.reserve(findings.size() + 1);
  for (const Finding* finding : findings) diagnostics.push_back(make_diagnostic(context, *finding));
  if (all > most) {
    diagnostics.push_back(
        {{},
         static_cast<int>(Severity::information),
         name_of(Code::limit),
         program_name,
         formatted("{} left out: the {} most severe are shown. The setting grammar-ls.maxFindings shows more.",
                   counted(all - most, "more finding") + (all - most == 1 ? " is" : " are"), most)});
  }
  return diagnostics;
}

}  // namespace gls
