gls_library(gls_analysis)
gls_precompile_headers(gls_analysis support/containers.h support/format.h text/strings.h)
target_link_libraries(gls_analysis PUBLIC gls::fmt PRIVATE gls::re2)
