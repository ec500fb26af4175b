#include "output/version.h"

namespace gls {

std::string_view program_version() { return GLS_VERSION; }

}  // namespace gls
