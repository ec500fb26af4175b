gls_library(gls_server)
gls_precompile_headers(gls_server <filesystem>)
# The server mostly hands work on to the other two libraries. Optimising it less saves GCC a third of its time here.
target_compile_options(gls_server PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-O1>)
target_link_libraries(gls_server PUBLIC gls_analysis gls_protocol PRIVATE gls::asio gls::cli11)
target_compile_definitions(gls_server PRIVATE GLS_VERSION="${PROJECT_VERSION}")
# Windows' headers make macros of plain words, such as `pascal`.
set_source_files_properties(platform/windows.cpp session/stdio.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(EMSCRIPTEN)
  # The server alone is what a browser downloads. The other has the command line too.
  set_source_files_properties(session/stdio.cpp PROPERTIES HEADER_FILE_ONLY ON)
  foreach(module server command)
    add_executable(${module} wasm/main.cpp)
    target_link_libraries(${module} PRIVATE gls_server)
    target_link_options(${module} PRIVATE --no-entry -sMODULARIZE -sENVIRONMENT=worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
                                          -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8MB -sINCOMING_MODULE_JS_API=instantiateWasm)
    gls_configure(${module})
  endforeach()
  target_compile_definitions(command PRIVATE GLS_COMMAND_LINE)
  return()
endif()

if(NOT WIN32)
  find_package(Iconv REQUIRED)
  target_link_libraries(gls_server PRIVATE Iconv::Iconv)
endif()

add_executable(grammar-ls main.cpp)
target_link_libraries(grammar-ls PRIVATE gls_server)
gls_configure(grammar-ls)

# The executable travels inside the editor extension, so it must need no library that a plain system lacks.
# Clang's libc++ does not link in this way, so a build with it is for its own machine.
if(MINGW)
  target_link_options(grammar-ls PRIVATE -static -s)
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT GLS_SANITIZE AND NOT CMAKE_CXX_FLAGS MATCHES "-stdlib=libc")
  target_link_options(grammar-ls PRIVATE -static-libstdc++ -static-libgcc -Wl,--gc-sections)
endif()
