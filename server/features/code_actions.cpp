#include "checks/file_checks.h"
#include "features/features.h"
#include "present/escaping.h"
#include "rewrite/draft.h"
#include "rewrite/search/actions.h"
#include "rpc/message.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/hash.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

std::string_view kind_of(Action::Kind kind) {
  switch (kind) {
    case Action::Kind::extract:
      return "refactor.extract";
    case Action::Kind::inlining:
      return "refactor.inline";
    case Action::Kind::rewrite:
      return "refactor.rewrite";
    case Action::Kind::make_ll1:
      return "source.makeLL1";
    default:
      return "quickfix";
  }
}

bool is_wanted(std::string_view kind, const std::vector<std::string>& only) {
  return only.empty() || any_of(only, [&](const std::string& prefix) {
           return prefix.empty() || kind == prefix || kind.starts_with(prefix + ".");
         });
}

/// Of the text, so that another process of the same server can make an action that this one has listed. It has 31
/// bits, as Neovim's JSON rounds long numbers.
std::uint64_t fingerprint_of(const Context& context) {
  return mix(context.file().text.size(), std::hash<std::string>()(context.file().text)) >> 33U;
}

lsp::AnyJson key_of(const Context& context, lsp::Range range, std::uint64_t revision, const Action& action,
                    const RuleChanges* changes = nullptr, std::string_view summary = {}) {
  JsonWriter json;
  json.object([&] {
    json.key("textDocument").object([&] { json.field("uri", context.uri); });
    json.field("range", range);
    json.field("revision", revision);
    json.field("title", action.title);
    if (changes == nullptr) return;
    json.field("rewritten", changes->rewritten);
    json.field("added", changes->added);
    json.field("deleted", changes->deleted);
    json.field("summary", summary);
  });
  return {json.take()};
}

void read_key(const JsonView& json, ActionKey& key) {
  key = {lsp::decode<lsp::RangeParams>(json), static_cast<std::uint64_t>(json["revision"].integer()),
         json["title"].string()};
}

lsp::CodeAction describe(const Context& context, const Action& action) {
  lsp::CodeAction described{action.title, std::string(kind_of(action.kind))};
  if (action.finding != nullptr) described.diagnostics.push_back(make_diagnostic(context, *action.finding));
  described.is_preferred = action.preferred && context.client->code_action_preferred;
  return described;
}

std::vector<Action> actions_at(const Context& context, lsp::Range range) {
  return find_actions(*context.analysis, context.bytes(range), context.review ? context.review->lr() : nullptr,
                      context.cancelled);
}

/// Throws Refusal.
Action::Outcome run_action(const Action& action, const FixOptions& options) try {
  if (!action.obstacle.empty()) throw Refusal(action.obstacle);
  return action.run(options);
} catch (const LimitExceeded& limit) {
  throw Refusal(limit.what());
}

/// A small fix shows in the text. What was chosen for the user, or happened out of sight, needs words.
std::string summary_of_outcome(const Action& action, const Action::Outcome& outcome) {
  const bool out_of_sight =
      action.finding != nullptr && (outcome.changes.rewritten.size() > 1 || !outcome.changes.deleted.empty());
  if (outcome.remark.empty() && action.kind != Action::Kind::make_ll1 && !out_of_sight) return "";
  return std::string(trim(formatted("{} {}", outcome.changes.in_words(), outcome.remark)));
}

/// No edit can change how a file is stored, so this fix is a command of the client's.
std::optional<lsp::CodeAction> offer_other_encoding(const Context& context, const lsp::CodeActionParams& params) {
  if (!contains(context.client->experimental, "changeEncoding") || params.range.start.line > 0 ||
      !is_wanted("quickfix", params.only) || !tool_refuses_encoding(context.grammar()))
    return std::nullopt;
  lsp::CodeAction action{"Save with the encoding UTF-8…", "quickfix"};
  action.command = {action.title, "grammar-ls.changeEncoding", {}};
  action.bare_command = true;  // There is nothing to resolve.
  return action;
}

}  // namespace

void read(const JsonView& json, ResolveParams& params) { read_key(json["data"], params); }

void read(const JsonView& json, ExecuteCommandParams& params) {
  if (json["command"].string() != apply_action_command) throw JsonError("there is no such `command`");
  read_key(json["arguments"].at(0), params);
}

std::vector<lsp::CodeAction> code_actions(const Context& context, const lsp::CodeActionParams& params) {
  const lsp::ClientCapabilities& client = *context.client;
  std::vector<lsp::CodeAction> listed;
  if (auto action = offer_other_encoding(context, params)) listed.push_back(std::move(*action));
  const std::uint64_t revision = fingerprint_of(context);
  for (const Action& action : actions_at(context, params.range)) {
    if (!is_wanted(kind_of(action.kind), params.only)) continue;
    lsp::CodeAction described = describe(context, action);
    described.bare_command = !client.code_action_literals;
    const bool searches = action.kind == Action::Kind::make_ll1;
    // The whole search in a large file is not made on the chance that it will be wanted.
    const bool costly = searches && client.apply_edit && context.analysis->text().size() > 20'000;
    const bool by_command = described.bare_command || (costly && !client.code_action_resolve);
    const bool with_edit = !by_command && !client.code_action_resolve;
    if (by_command) {
      described.command = {
          described.title, std::string(apply_action_command), {key_of(context, params.range, revision, action)}};
    } else if (!with_edit) {
      described.data = key_of(context, params.range, revision, action);
    }
    try {
      // No light bulb shows a source action.
      if (with_edit || !(searches && params.automatic) || !action.obstacle.empty()) {
        const Action::Outcome outcome =
            run_action(action, {.first_step_only = !with_edit, .cancelled = context.cancelled});
        if (with_edit) described.edit = context.workspace_edit(outcome.edits);
      }
    } catch (const Refusal& refusal) {
      described.disabled_reason = plain_message(refusal.what());
      described.is_preferred = false;
    }
    if (described.disabled_reason.empty() || (client.code_action_disabled && !described.bare_command))
      listed.push_back(std::move(described));
  }
  return listed;
}

namespace {

lsp::CodeAction carry_out(const Context& context, const ActionKey& key) {
  for (const Action& action :
       key.revision == fingerprint_of(context) ? actions_at(context, key.range) : std::vector<Action>()) {
    if (action.title != key.title) continue;
    lsp::CodeAction described = describe(context, action);
    try {
      const Action::Outcome outcome =
          run_action(action, {.cancelled = context.cancelled, .progress = context.progress});
      const std::string summary = summary_of_outcome(action, outcome);
      // Only the client knows whether the edit is applied, as it may show a preview first.
      if (!summary.empty() && !contains(context.client->experimental, "summaryInData")) context.show_message(summary);
      described.edit = context.workspace_edit(outcome.edits);
      described.data = key_of(context, key.range, key.revision, action, &outcome.changes, summary);
    } catch (const Refusal& refusal) {
      context.show_message(formatted("Nothing was changed. {}", refusal.what()));
    }
    return described;
  }
  throw rpc::Error(rpc::ErrorCode::content_modified, "The text has changed since this action was offered.");
}

}  // namespace

lsp::CodeAction resolve_code_action(const Context& context, const ResolveParams& params) {
  return carry_out(context, params);
}

std::optional<lsp::WorkspaceEdit> execute_command(const Context& context, const ExecuteCommandParams& params) {
  const lsp::CodeAction action = carry_out(context, params);
  if (!action.edit) return std::nullopt;
  if (context.client->apply_edit) {
    context.apply_edit(action.title, *action.edit);
    return std::nullopt;
  }
  context.show_message("This editor does not let the server edit a file. `grammar-ls fix --write` makes such changes.");
  return action.edit;
}

}  // namespace gls
