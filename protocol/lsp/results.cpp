#include "lsp/results.h"

namespace gls::lsp {

void write(JsonWriter& json, const AnyJson& any) { json.raw(any.text); }

void write(JsonWriter& json, const Position& position) {
  json.object([&] {
    json.field("line", position.line);
    json.field("character", position.character);
  });
}

void write(JsonWriter& json, const Range& range) {
  json.object([&] {
    json.field("start", range.start);
    json.field("end", range.end);
  });
}

void write(JsonWriter& json, const Location& location) {
  json.object([&] {
    json.field("uri", location.uri);
    json.field("range", location.range);
  });
}

void write(JsonWriter& json, const RelatedInformation& related) {
  json.object([&] {
    json.field("location", related.location);
    json.field("message", related.message);
  });
}

void write(JsonWriter& json, const Diagnostic& diagnostic) {
  json.object([&] {
    json.field("range", diagnostic.range);
    json.field("severity", diagnostic.severity);
    json.field("code", diagnostic.code);
    json.field("source", diagnostic.source);
    json.field("message", diagnostic.message);
    if (diagnostic.unnecessary) json.key("tags").raw("[1]");
    json.optional_field("relatedInformation", diagnostic.related_information);
  });
}

void write(JsonWriter& json, const PublishDiagnosticsParams& params) {
  json.object([&] {
    json.field("uri", params.uri);
    json.optional_field("version", params.version);
    json.field("diagnostics", params.diagnostics);
  });
}

void write(JsonWriter& json, const Hover& hover) {
  json.object([&] {
    json.key("contents").object([&] {
      json.field("kind", hover.markdown ? "markdown" : "plaintext");
      json.field("value", hover.contents);
    });
    json.field("range", hover.range);
  });
}

void write(JsonWriter& json, const TextEdit& edit) {
  json.object([&] {
    json.field("range", edit.range);
    json.field("newText", edit.new_text);
  });
}

void write(JsonWriter& json, const WorkspaceEdit& edit) {
  json.object([&] {
    if (!edit.versioned) {
      json.key("changes").object([&] {
        for (const DocumentEdit& document : edit.documents) json.any_key(document.uri).value(document.edits);
      });
      return;
    }
    json.key("documentChanges").list(edit.documents, [&](const DocumentEdit& document) {
      json.object([&] {
        json.key("textDocument").object([&] {
          json.field("uri", document.uri);
          json.field("version", document.version);
        });
        json.field("edits", document.edits);
      });
    });
  });
}

void write(JsonWriter& json, const Command& command) {
  json.object([&] {
    json.field("title", command.title);
    json.field("command", command.command);
    json.optional_field("arguments", command.arguments);
  });
}

void write(JsonWriter& json, const CodeAction& action) {
  if (action.bare_command) {
    json.value(action.command);
    return;
  }
  json.object([&] {
    json.field("title", action.title);
    json.field("kind", action.kind);
    json.optional_field("diagnostics", action.diagnostics);
    if (action.is_preferred) json.field("isPreferred", true);
    if (!action.disabled_reason.empty())
      json.key("disabled").object([&] { json.field("reason", action.disabled_reason); });
    json.optional_field("edit", action.edit);
    json.optional_field("command", action.command);
    json.optional_field("data", action.data);
  });
}

void write(JsonWriter& json, const Symbol& symbol) {
  json.object([&] {
    json.field("name", symbol.name);
    json.field("kind", symbol.kind);
    if (symbol.shape == Symbol::Shape::flat) {
      json.field("location", symbol.location);
      return;
    }
    if (symbol.shape == Symbol::Shape::call) json.field("uri", symbol.location.uri);
    json.optional_field("detail", symbol.detail);
    json.field("range", symbol.location.range);
    json.field("selectionRange", symbol.selection_range);
  });
}

void write(JsonWriter& json, const Call& call) {
  json.object([&] {
    json.field(call.incoming ? "from" : "to", call.item);
    json.field("fromRanges", call.from_ranges);
  });
}

void write(JsonWriter& json, const DocumentHighlight& highlight) {
  json.object([&] {
    json.field("range", highlight.range);
    json.field("kind", highlight.is_write ? 3 : 2);
  });
}

void write(JsonWriter& json, const FoldingRange& range) {
  json.object([&] {
    json.field("startLine", range.start_line);
    json.field("endLine", range.end_line);
    json.optional_field("kind", range.kind);
  });
}

void write(JsonWriter& json, const PrepareRenameResult& result) {
  json.object([&] {
    json.field("range", result.range);
    json.field("placeholder", result.placeholder);
  });
}

void write(JsonWriter& json, const CompletionItem& item) {
  json.object([&] {
    json.field("label", item.label);
    json.field("kind", item.kind);
    json.optional_field("detail", item.detail);
    json.optional_field("filterText", item.filter_text);
    json.field("textEdit", item.edit);
  });
}

void write(JsonWriter& json, const SemanticTokens& tokens) {
  json.object([&] { json.field("data", tokens.data); });
}

void write(JsonWriter& json, const InlayHint& hint) {
  json.object([&] {
    json.field("position", hint.position);
    json.field("label", hint.label);
    json.optional_field("tooltip", hint.tooltip);
    json.field("paddingLeft", true);
  });
}

void write(JsonWriter& json, const CodeLens& lens) {
  json.object([&] {
    json.field("range", lens.range);
    json.field("command", lens.command);
  });
}

}  // namespace gls::lsp
