set(wrapper "${CMAKE_CURRENT_SOURCE_DIR}/wrapper.js")

add_executable(stowage_api bindings.cpp)
stowage_compile_options(stowage_api)
target_compile_definitions(stowage_api PRIVATE STOWAGE_VERSION="${PROJECT_VERSION}")
target_link_libraries(stowage_api PRIVATE stowage_solver stowage_io embind)
target_link_options(
  stowage_api PRIVATE --no-entry -sMODULARIZE -sEXPORT_NAME=loadStowage -sSINGLE_FILE
  # Node runs this too: the code needs nothing of a browser. Emscripten's own support for Node uses
  # `require` and `__dirname`, which a bundle in ES format lacks, and its assertions refuse Node.
  -sENVIRONMENT=web,worker -sASSERTIONS=0 -sFILESYSTEM=0
  # A library must not need `eval`, which strict pages forbid.
  -sDYNAMIC_EXECUTION=0
  "--extern-post-js=${wrapper}")
set_target_properties(
  stowage_api PROPERTIES OUTPUT_NAME stowage RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
                         LINK_DEPENDS "${wrapper}")
add_dependencies(product stowage_api)
