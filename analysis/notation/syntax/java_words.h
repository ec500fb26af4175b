#pragma once

#include <string_view>

namespace gls {

/// What cannot be a name in a parser that is written in Java.
inline constexpr std::string_view java_words =
    "public private protected abstract assert boolean break byte case catch char class const continue "
    "default "
    "do double else enum extends false final finally float for goto if implements import instanceof int interface long "
    "native new "
    "null "
    "package return short static strictfp super switch synchronized this throw transient true try void volatile while";

}  // namespace gls
