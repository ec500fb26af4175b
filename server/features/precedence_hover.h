#pragma once

#include "features/context.h"
#include "features/markup.h"
#include "grammar/cursor.h"

namespace gls {

/// For a token with a precedence, its level and the conflicts that it settles. For anything else, nothing.
void describe_precedence(const Context& context, const Cursor& cursor, Markup& out);

}  // namespace gls
