# stowage_embed(target FUNCTION name BASE folder FILES file...) compiles files into a target as
# `std::span<const stowage::app::Asset> stowage::<name>()`, with paths relative to BASE, in order.
function(stowage_embed target)
  cmake_parse_arguments(PARSE_ARGV 1 embed "" "FUNCTION;BASE" "FILES")
  string(MAKE_C_IDENTIFIER "${embed_FUNCTION}" stem)
  set(output "${PROJECT_BINARY_DIR}/generated/${stem}.cpp")
  set(script "${PROJECT_SOURCE_DIR}/cmake/write_embedded.cmake")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DOUTPUT=${output}" "-DFUNCTION=${embed_FUNCTION}"
            "-DBASE=${embed_BASE}" "-DFILES=${embed_FILES}" -P "${script}"
    DEPENDS ${embed_FILES} "${script}"
    VERBATIM)
  # In a target of its own, the generated source does not make `target` wait for the layers below.
  add_library(${stem} OBJECT "${output}")
  stowage_compile_options(${stem})
  target_sources(${target} PRIVATE $<TARGET_OBJECTS:${stem}>)
endfunction()
