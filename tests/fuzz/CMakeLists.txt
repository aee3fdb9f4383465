# Each *_fuzzer.cpp is a libFuzzer target, which scripts/fuzz builds with the fuzz preset and runs.
# Other builds only compile them, so that they keep up with the code.
option(STOWAGE_FUZZ "Link the fuzzers with libFuzzer" OFF)

file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzzer.cpp)
add_custom_target(fuzzers)
foreach(source IN LISTS fuzzers)
  cmake_path(GET source STEM name)
  if(STOWAGE_FUZZ)
    add_executable(${name} ${source})
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${name} OBJECT ${source})
  endif()
  stowage_compile_options(${name})
  target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}/tests")
  target_link_libraries(${name} PRIVATE stowage_io)
  add_dependencies(fuzzers ${name})
endforeach()
