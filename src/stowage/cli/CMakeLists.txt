stowage_header_library(stowage_cli11 CLI CLI.hpp)
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/arguments\\.cpp$")
stowage_unite(sources "${CMAKE_CURRENT_SOURCE_DIR}" stowage/cli)
add_executable(stowage ${sources} arguments.cpp)
stowage_compile_options(stowage)
target_link_libraries(stowage PRIVATE stowage_solver stowage_io stowage_cli11 Threads::Threads)
set_target_properties(stowage PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
include(GNUInstallDirs)
file(RELATIVE_PATH page "${CMAKE_INSTALL_FULL_BINDIR}"
     "${CMAKE_INSTALL_FULL_DATADIR}/stowage/index.html")
target_compile_definitions(stowage PRIVATE STOWAGE_PAGE_FROM_COMMAND="${page}")
# CLI11 is slow to optimise fully. Less than -O1 would slow everything, because the linker keeps
# this file's copy of each standard function.
set_source_files_properties(
  arguments.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1> COMPILE_DEFINITIONS
                           STOWAGE_VERSION="${PROJECT_VERSION}")
add_dependencies(product stowage)
