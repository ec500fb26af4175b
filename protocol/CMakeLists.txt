gls_library(gls_protocol)
target_link_libraries(gls_protocol PUBLIC gls::json)
