cmake_minimum_required(VERSION 3.25)
project(
  Stowage
  VERSION 1.0.0
  DESCRIPTION "Decides what goes into a warehouse that cannot hold everything"
  LANGUAGES C CXX)

option(STOWAGE_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
set(STOWAGE_SHARED_DIR
    "${PROJECT_SOURCE_DIR}/../shared"
    CACHE PATH "Public instances and cases; tests that need them skip without it")

include(cmake/compiler.cmake)
include(cmake/fetch.cmake)
include(cmake/dependencies.cmake)
include(cmake/embed.cmake)
include(cmake/layer.cmake)
include(cmake/spreadsheets.cmake)

# The architecture. A layer can include only the headers of the layers it uses.
stowage_layer(model)
stowage_layer(settings USES model)
stowage_layer(genetic USES model settings)
stowage_layer(exact USES model)
stowage_layer(solver USES genetic exact)
stowage_layer(io USES model settings LIBRARIES stowage_json stowage_zlib stowage_pugixml)
stowage_layer(app USES solver io LIBRARIES stowage_json)

# What users get, without the tests: the command natively, the page and the solver for the web.
add_custom_target(product)

file(GLOB_RECURSE assets CONFIGURE_DEPENDS assets/examples/* assets/lessons/*)
stowage_embed(stowage_app FUNCTION app::embedded_assets BASE "${PROJECT_SOURCE_DIR}/assets"
              FILES ${assets})

if(EMSCRIPTEN)
  include(cmake/imgui.cmake)
  stowage_layer(ui USES app imgui)
  include(cmake/fonts.cmake)
  add_subdirectory(src/wasm/page)
else()
  add_subdirectory(src/cli)
endif()

if(STOWAGE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
