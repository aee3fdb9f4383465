# A project of someone else's that uses the library: installed, or from git if given a repository.
cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(Stowage GIT_REPOSITORY "${REPOSITORY}" GIT_TAG "${COMMIT}")
  FetchContent_MakeAvailable(Stowage)
else()
  find_package(Stowage 1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Stowage::stowage)

add_executable(version_1 version_1.cpp)
target_link_libraries(version_1 PRIVATE Stowage::stowage)

# The library in a shared object, for a program that has the system's pugixml and minizip.
find_library(PUGIXML pugixml)
find_library(MINIZIP minizip)
if(PUGIXML AND MINIZIP)
  add_library(plugin SHARED plugin.cpp)
  target_link_libraries(plugin PRIVATE Stowage::stowage)
  add_executable(host host.cpp)
  target_link_libraries(host PRIVATE plugin "${PUGIXML}" "${MINIZIP}")
endif()
