cmake_minimum_required(VERSION 3.25)
project(
  Stowage
  VERSION 1.0.0
  DESCRIPTION "Decides what goes into a warehouse that cannot hold everything"
  LANGUAGES C CXX)

option(STOWAGE_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(STOWAGE_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)
set(STOWAGE_SHARED_DIR
    "${PROJECT_SOURCE_DIR}/../shared"
    CACHE PATH "Public instances and cases; tests that need them skip without it")

include(cmake/dependencies.cmake)
include(cmake/layer.cmake)

# The architecture. A layer can include only the headers of the layers it uses.
stowage_layer(model)
stowage_layer(settings USES model)
stowage_layer(genetic USES model settings)
stowage_layer(exact USES model)
stowage_layer(solver USES genetic exact)
stowage_layer(io USES model settings LIBRARIES stowage_json)
stowage_layer(app USES solver io LIBRARIES stowage_json)

if(STOWAGE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
