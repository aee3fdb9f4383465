# Everything that only programs written for an earlier release need. The product never sees it.
set(offered_headers "${PROJECT_BINARY_DIR}/offered" CACHE INTERNAL "")
file(GLOB_RECURSE inputs CONFIGURE_DEPENDS stowage/*.hpp "${PROJECT_SOURCE_DIR}/src/stowage/*.hpp")
add_custom_command(
  OUTPUT "${offered_headers}/stowage/renamed.hpp"
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" "-DOUTPUT=${offered_headers}"
          "-DLAYERS=${library_layers}" -P "${CMAKE_CURRENT_SOURCE_DIR}/write_headers.cmake"
  DEPENDS ${inputs} headers.txt write_headers.cmake "${PROJECT_SOURCE_DIR}/src/stowage/public.txt"
  VERBATIM)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(stowage_compat STATIC ${sources} "${offered_headers}/stowage/renamed.hpp")
stowage_compile_options(stowage_compat)
target_include_directories(stowage_compat BEFORE PUBLIC "$<BUILD_INTERFACE:${offered_headers}>")
target_link_libraries(stowage_compat PUBLIC stowage_solver stowage_io)
