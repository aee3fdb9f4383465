# stowage_layer(name [USES layer...] [LIBRARIES target...]) builds src/stowage/<name> as
# stowage_<name>. scripts/lib/layers.mjs checks the includes against these calls.
function(stowage_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;LIBRARIES")
  set(folder "${PROJECT_SOURCE_DIR}/src/stowage/${name}")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  stowage_unite(sources "${folder}" stowage/${name})
  add_library(stowage_${name} STATIC ${sources})
  stowage_compile_options(stowage_${name})
  list(TRANSFORM layer_USES PREPEND stowage_)
  target_link_libraries(stowage_${name} PUBLIC ${layer_USES} PRIVATE ${layer_LIBRARIES})
endfunction()
