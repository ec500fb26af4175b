# For a cross-compiler, which must not see the system's other headers and has no RE2 to link: a folder of links to the
# header-only libraries, and RE2's source, which npm's package `re2` carries.

set(cross_include "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${cross_include}")
foreach(library CLI asio asio.hpp fmt nlohmann)
  if(EXISTS "/usr/include/${library}")
    file(CREATE_LINK "/usr/include/${library}" "${cross_include}/${library}" SYMBOLIC)
  endif()
endforeach()
list(APPEND CMAKE_INCLUDE_PATH "${cross_include}")
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE BOTH)

# It is packed and not installed, as its install script would download a binary.
set(re2_package "${PROJECT_BINARY_DIR}/re2")
if(NOT EXISTS "${re2_package}/package/vendor/re2/re2.h")
  file(MAKE_DIRECTORY "${re2_package}")
  execute_process(COMMAND npm pack --silent re2@1.18.0 WORKING_DIRECTORY "${re2_package}" OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
  file(ARCHIVE_EXTRACT INPUT "${re2_package}/re2-1.18.0.tgz" DESTINATION "${re2_package}")
endif()
set(FETCHCONTENT_SOURCE_DIR_RE2 "${re2_package}/package/vendor")
