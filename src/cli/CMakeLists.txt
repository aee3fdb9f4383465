stowage_header_library(stowage_cli11 CLI CLI.hpp)
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/arguments\\.cpp$")
set(view "${PROJECT_BINARY_DIR}/include/cli")
file(MAKE_DIRECTORY "${view}/stowage")
file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}" "${view}/stowage/cli" SYMBOLIC)
stowage_unite(sources "${CMAKE_CURRENT_SOURCE_DIR}" stowage/cli)
add_executable(stowage ${sources} arguments.cpp)
target_include_directories(stowage PRIVATE "${view}")
stowage_compile_options(stowage)
target_link_libraries(stowage PRIVATE stowage_solver stowage_io stowage_cli11 Threads::Threads)
set_target_properties(stowage PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# CLI11 is slow to optimise fully. Less than -O1 would slow everything, because the linker keeps
# this file's copy of each standard function.
set_source_files_properties(
  arguments.cpp PROPERTIES COMPILE_OPTIONS -O1 COMPILE_DEFINITIONS
                           STOWAGE_VERSION="${PROJECT_VERSION}")
add_dependencies(product stowage)
