# A compiler that we do not test with may warn about more, which must not stop a user's build.
set(tested_compiler OFF)
if("${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" MATCHES "^(GNU 12|Clang 14)\\.")
  set(tested_compiler ${PROJECT_IS_TOP_LEVEL})
endif()
option(STOWAGE_WARNINGS_AS_ERRORS "Stop at a compiler warning" ${tested_compiler})

# x86-64-v2 has SSE4.2 and POPCNT: vectors as wide as WebAssembly's, on any PC made since 2011.
set(baseline "")
if(NOT EMSCRIPTEN AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set(baseline -march=x86-64-v2)
endif()
set(STOWAGE_PROCESSOR_FLAGS "${baseline}" CACHE STRING "Instruction set, such as -march=native")
set(STOWAGE_EXTRA_FLAGS "" CACHE STRING "For the project's own sources, such as a precompiled header")

# The library can go into a shared object. A precompiled header would have to be built the same way.
if(NOT EMSCRIPTEN AND NOT STOWAGE_EXTRA_FLAGS MATCHES "-include-pch")
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  # Otherwise GCC would stop inlining functions that another shared object could replace.
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endif()

find_program(STOWAGE_CCACHE ccache)
if(STOWAGE_CCACHE AND PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # In its depend mode, a miss costs no extra run of the preprocessor.
  set(CMAKE_C_COMPILER_LAUNCHER env CCACHE_DEPEND=1 ${emscripten_environment} "${STOWAGE_CCACHE}")
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_C_COMPILER_LAUNCHER})
endif()

if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
  # Debian 12's libc++ for Emscripten is not optimised, so std::string is compiled here instead.
  add_compile_definitions(_LIBCPP_DISABLE_EXTERN_TEMPLATE)
  add_link_options(-msimd128 -fwasm-exceptions -sALLOW_MEMORY_GROWTH -sWASM_BIGINT
                   -sTOTAL_STACK=5MB)
endif()

# Gives a target the project's language level, warnings and arithmetic.
function(stowage_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  # Fused multiply-add would make a native run differ from the same run in WebAssembly.
  target_compile_options(
    ${target} PRIVATE -Wall -Wextra -Wshadow -ffp-contract=off ${STOWAGE_PROCESSOR_FLAGS}
                      $<$<BOOL:${STOWAGE_WARNINGS_AS_ERRORS}>:-Werror>)
  target_compile_options(${target} PRIVATE ${STOWAGE_EXTRA_FLAGS})
  # GCC 12 warns falsely about "text" + std::string (its bug 105329), and about std::optional.
  target_compile_options(${target} PRIVATE
                         "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized>")
endfunction()
