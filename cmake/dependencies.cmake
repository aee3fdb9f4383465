# Finds a header-only library and exposes it, alone, as `target`. The headers are linked into a
# folder of their own, because the system's include folder must stay off Emscripten's path.
function(stowage_header_library target folder header)
  find_path(${target}_INCLUDE_DIR "${folder}/${header}" NO_CMAKE_FIND_ROOT_PATH REQUIRED
            PATHS /usr/include /usr/local/include /opt/homebrew/include)
  set(view "${PROJECT_BINARY_DIR}/include/${target}")
  file(MAKE_DIRECTORY "${view}")
  file(CREATE_LINK "${${target}_INCLUDE_DIR}/${folder}" "${view}/${folder}" SYMBOLIC)
  add_library(${target} INTERFACE)
  target_include_directories(${target} SYSTEM INTERFACE "$<BUILD_INTERFACE:${view}>")
endfunction()
