#pragma once

#include <exception>
#include <new>

namespace gls {

/// The message of an exception, in words also where the library has only a name for it.
inline const char* cause_of(const std::exception& error) {
  return dynamic_cast<const std::bad_alloc*>(&error) != nullptr ? "There is not enough memory." : error.what();
}

}  // namespace gls
