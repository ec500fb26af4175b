# Installation, the archive and the .deb, and the notices of the libraries inside the executable.

include(GNUInstallDirs)

# The text of each licence comes from the fetched source, or from the installed package.
set(notices "grammar-ls contains the following libraries.\n")
foreach(entry "fmt;libfmt-dev;MIT" "json;nlohmann-json3-dev;MIT" "cli11;libcli11-dev;BSD-3-Clause"
              "asio;libasio-dev;BSL-1.0" "re2;libre2-dev;BSD-3-Clause")
  list(POP_FRONT entry name package licence)
  string(REGEX REPLACE "^lib|3?-dev$" "" title ${package})
  if(${name}_SOURCE_DIR)
    file(GLOB files "${${name}_SOURCE_DIR}/LICENSE*" "${${name}_SOURCE_DIR}/asio/LICENSE*")
  else()
    file(GLOB files "/usr/share/doc/${package}/copyright" "/usr/share/licenses/${title}*/*"
         "${GLS_${name}_INCLUDE}/../opt/${title}/LICENSE*")
  endif()
  string(APPEND notices "\n==== ${title} (${licence}) ====\n\n")
  if(NOT files)
    message(WARNING "The licence of ${title} was not found. For packages to pass on, set GLS_SELF_CONTAINED.")
  endif()
  foreach(file ${files})
    file(READ "${file}" text)
    string(APPEND notices "${text}")
  endforeach()
endforeach()
string(APPEND notices "\n==== Unicode Character Database (Unicode-DFS-2016) ====\n\n"
       "The table of character properties is derived from it. Copyright Unicode, Inc.\n"
       "Its terms are at https://www.unicode.org/license.txt\n")
file(WRITE "${PROJECT_BINARY_DIR}/THIRD-PARTY-NOTICES.txt" "${notices}")

if(EMSCRIPTEN)
  file(READ /usr/share/doc/emscripten/copyright text)
  file(APPEND "${PROJECT_BINARY_DIR}/THIRD-PARTY-NOTICES.txt" "\n==== Emscripten, with musl and libc++ ====\n\n${text}")
  return()
endif()

install(TARGETS grammar-ls)
install(FILES README.md "${PROJECT_BINARY_DIR}/THIRD-PARTY-NOTICES.txt" TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)
install(DIRECTORY editors/emacs editors/helix editors/neovim DESTINATION "${CMAKE_INSTALL_DOCDIR}/editors")

if(WIN32)
  set(CPACK_GENERATOR ZIP)
  set(CPACK_SYSTEM_NAME windows-x64)
else()
  set(CPACK_GENERATOR TGZ)
  find_program(GLS_SHLIBDEPS dpkg-shlibdeps)
  if(GLS_SHLIBDEPS OR EXISTS /etc/debian_version)
    list(APPEND CPACK_GENERATOR DEB)
  endif()
endif()
set(CPACK_PACKAGE_CONTACT "The grammar-ls project")
set(CPACK_PACKAGE_VENDOR "The grammar-ls project")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
