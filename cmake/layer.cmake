# stowage_layer(name [USES layer...] [LIBRARIES target...]) builds src/<name> as stowage_<name>.
# Its headers appear as "stowage/<name>/..." only to targets that use it, so an include against
# the direction of the architecture does not compile.
function(stowage_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;LIBRARIES")
  set(folder "${PROJECT_SOURCE_DIR}/src/${name}")
  set(view "${PROJECT_BINARY_DIR}/include/${name}")
  file(MAKE_DIRECTORY "${view}/stowage")
  file(CREATE_LINK "${folder}" "${view}/stowage/${name}" SYMBOLIC)

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  stowage_unite(sources "${folder}" stowage/${name})
  add_library(stowage_${name} STATIC ${sources})
  stowage_compile_options(stowage_${name})
  target_include_directories(stowage_${name} PUBLIC "$<BUILD_INTERFACE:${view}>")
  list(TRANSFORM layer_USES PREPEND stowage_)
  target_link_libraries(stowage_${name} PUBLIC ${layer_USES} PRIVATE ${layer_LIBRARIES})
endfunction()
