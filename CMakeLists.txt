cmake_minimum_required(VERSION 3.22)
project(grammar-ls VERSION 0.1.0 DESCRIPTION "A language server for grammar files" LANGUAGES CXX)

option(GLS_TESTS "Build the tests" OFF)
option(GLS_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)
option(GLS_WARNINGS_AS_ERRORS "Fail on compiler warnings" OFF)
option(GLS_SELF_CONTAINED "Fetch the pinned libraries even where they are installed, for packages" OFF)
option(GLS_UNITY_BUILD "Compile the sources of each folder together" ON)
set(GLS_EDITED "" CACHE STRING "Sources to compile alone, as paths from the project's root")
set(GLS_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}/bin>")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)

# Each library's include path is its own folder, so `analysis` and `protocol` cannot include each other.
add_subdirectory(analysis)
add_subdirectory(protocol)
add_subdirectory(server)
include(cmake/packaging.cmake)

if(GLS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
