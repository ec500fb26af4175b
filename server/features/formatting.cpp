#include "rewrite/writing/formatting.h"

#include "features/features.h"
#include "text/diff.h"

namespace gls {

std::vector<lsp::TextEdit> formatting(const Context& context, const lsp::DocumentParams& /*params*/) {
  return context.document_edit(minimal_edits(context.file().text, format_grammar(*context.analysis))).edits;
}

}  // namespace gls
