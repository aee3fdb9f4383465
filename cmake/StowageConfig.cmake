# Found by find_package(Stowage). Link to Stowage::stowage.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/StowageTargets.cmake")
