gls_library(gls_analysis)
target_link_libraries(gls_analysis PUBLIC gls::fmt PRIVATE gls::re2)
