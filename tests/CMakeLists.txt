# The naive reference and the generators of test input, which the fuzz targets use too.
file(GLOB reference_sources CONFIGURE_DEPENDS reference/*.cpp)
add_library(gls_reference STATIC ${reference_sources})
target_include_directories(gls_reference PUBLIC .)
target_link_libraries(gls_reference PUBLIC gls_analysis)
gls_configure(gls_reference)
gls_compile_by_folder(gls_reference)

if(GLS_FUZZ)
  foreach(name reader rewrites automata frames)
    add_executable(fuzz_${name} fuzz/${name}.cpp)
    target_link_libraries(fuzz_${name} PRIVATE gls_reference gls_protocol)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    gls_configure(fuzz_${name})
  endforeach()
  return()
endif()

# Compiled in every build, so that they cannot rot and the linter sees them.
file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.cpp)
add_library(gls_fuzz_targets OBJECT ${fuzz_sources})
target_link_libraries(gls_fuzz_targets PRIVATE gls_reference gls_protocol)
gls_configure(gls_fuzz_targets)

add_library(gls_test_main OBJECT support/main.cpp)
target_link_libraries(gls_test_main PUBLIC Catch2::Catch2)

file(GLOB test_sources CONFIGURE_DEPENDS analysis/*.cpp protocol/*.cpp server/*.cpp support/*.cpp)
list(FILTER test_sources EXCLUDE REGEX "/main\\.cpp$")
if(GLS_SANITIZE STREQUAL "thread") # Only the server has threads.
  list(FILTER test_sources EXCLUDE REGEX "/analysis/[^/]*$")
endif()
add_executable(unit_tests ${test_sources})
target_link_libraries(unit_tests PRIVATE gls_test_main gls_reference gls_server rapidcheck)
target_compile_definitions(unit_tests PRIVATE GLS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
gls_configure(unit_tests)
gls_compile_by_folder(unit_tests)
gls_precompile_headers(unit_tests support/catch.h)
if(NOT MSVC)
  # Compiled together, the constants of one file would count as shadowed by the variables of the next.
  target_compile_options(unit_tests PRIVATE -Wno-shadow)
endif()
if(NOT MSVC AND NOT GLS_SANITIZE)
  target_compile_options(unit_tests PRIVATE -O0) # Their time is spent in the libraries.
  target_compile_options(gls_test_main PRIVATE -O0)
endif()

foreach(area reading tools sets incremental rewrite explain run present limits protocol server cli docs)
  add_test(NAME ${area} COMMAND unit_tests "[${area}]" --warn NoAssertions)
  string(APPEND other_areas "~[${area}]")
endforeach()
add_test(NAME other COMMAND unit_tests "${other_areas}" --warn NoAssertions)

# What only the real executable can show: its streams, its files, and the parsers that it writes.
find_program(GLS_NODE node REQUIRED)
set(process_tests stdio files writing generated generated-text released)
# A sanitizer cannot start under a limit on addresses.
if(NOT GLS_SANITIZE)
  list(APPEND process_tests memory)
endif()
foreach(name ${process_tests})
  add_test(NAME ${name} COMMAND "${GLS_NODE}" "${CMAKE_CURRENT_SOURCE_DIR}/process/${name}.test.mjs")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "GLS_EXECUTABLE=$<TARGET_FILE:grammar-ls>" TIMEOUT 900)
endforeach()
