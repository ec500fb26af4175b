# Flags for all targets, and gls_configure() for those of this project.

if(MSVC)
  set(CMAKE_MSVC_RUNTIME_LIBRARY "MultiThreaded$<$<CONFIG:Debug>:Debug>")
  add_compile_options(/utf-8 /permissive- /bigobj /EHsc)
else()
  string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # Without the first, GCC stops inlining partway through a batch of sources, and reading gets a tenth slower. The
  # second, in KB, lets it collect its own garbage less often.
  add_compile_options(--param=inline-unit-growth=200 --param=ggc-min-heapsize=400000)
endif()
if(WIN32)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _WIN32_WINNT=0x0A00 _CRT_SECURE_NO_WARNINGS)
endif()

if(MINGW)
  add_compile_options(-Wa,-mbig-obj)
endif()
if(EMSCRIPTEN)
  # Less inlining keeps the page small. Never -Os: this compiler then stops inlining, and searches take four times as long.
  add_compile_options(-fwasm-exceptions "SHELL:-mllvm -inline-threshold=75" "SHELL:-mllvm -inlinehint-threshold=150")
  add_link_options(-fwasm-exceptions)
endif()

if(GLS_SANITIZE)
  add_compile_options(-fsanitize=${GLS_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${GLS_SANITIZE})
endif()
if(GLS_FUZZ)
  # Tracing each comparison costs several times the run. The seeds bring the keywords that it would find.
  add_compile_options(-fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,stack-depth)
endif()

function(gls_configure target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W3 $<$<BOOL:${GLS_WARNINGS_AS_ERRORS}>:/WX>)
  else()
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                                             $<$<BOOL:${GLS_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
  # GCC 12 reports overlapping and overlong copies inside std::string that cannot happen.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-array-bounds -Wno-stringop-overread
                                             -Wno-stringop-overflow)
  endif()
endfunction()

# The standard headers are half of the compile time of a typical file.
function(gls_precompile_headers target)
  target_precompile_headers(${target} PRIVATE <algorithm> <any> <array> <atomic> <deque> <functional> <map> <memory> <mutex>
    <numeric> <optional> <set> <span> <stdexcept> <string> <unordered_map> <unordered_set> <vector> ${ARGN})
endfunction()

# A unity build: the sources of one folder are compiled together, so the templates that they share are compiled once.
# Their private names must therefore differ. The sources in GLS_EDITED are compiled alone, which is quicker to repeat.
function(gls_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${GLS_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE path)
    cmake_path(GET path PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "${folder}" group)
    if(NOT path IN_LIST GLS_EDITED)
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()

# A static library of all sources under the current folder, which is also its include path.
function(gls_library target)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(${target} STATIC ${sources})
  gls_compile_by_folder(${target})
  target_include_directories(${target} PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
  gls_configure(${target})
endfunction()
