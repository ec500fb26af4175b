gls_library(gls_server)
target_link_libraries(gls_server PUBLIC gls_analysis gls_protocol PRIVATE gls::asio gls::cli11)
target_compile_definitions(gls_server PRIVATE GLS_VERSION="${PROJECT_VERSION}")
if(NOT WIN32)
  find_package(Iconv REQUIRED)
  target_link_libraries(gls_server PRIVATE Iconv::Iconv)
endif()

add_executable(grammar-ls main.cpp)
target_link_libraries(grammar-ls PRIVATE gls_server)
set_target_properties(grammar-ls PROPERTIES UNITY_BUILD OFF)
gls_configure(grammar-ls)

# The executable travels inside the editor extension, so it must need no library that a plain system lacks.
if(MINGW)
  target_link_options(grammar-ls PRIVATE -static)
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT GLS_SANITIZE)
  target_link_options(grammar-ls PRIVATE -static-libstdc++ -static-libgcc -Wl,--gc-sections)
endif()
