# Toolchain file: hands over to Emscripten's own, from an emsdk or from the system's package.
find_program(STOWAGE_EM_CONFIG em-config HINTS "$ENV{EMSDK}/upstream/emscripten"
             NO_CMAKE_FIND_ROOT_PATH REQUIRED)
if(NOT STOWAGE_EMSCRIPTEN_ROOT)
  execute_process(
    COMMAND "${STOWAGE_EM_CONFIG}" EMSCRIPTEN_ROOT
    OUTPUT_VARIABLE root
    OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  set(STOWAGE_EMSCRIPTEN_ROOT "${root}" CACHE PATH "The folder that holds emcc.py")
endif()
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES STOWAGE_EM_CONFIG STOWAGE_EMSCRIPTEN_ROOT)
include("${STOWAGE_EMSCRIPTEN_ROOT}/cmake/Modules/Platform/Emscripten.cmake")

# Debian's Emscripten keeps its Node modules where only Debian's own Node looks.
if(STOWAGE_EMSCRIPTEN_ROOT STREQUAL "/usr/share/emscripten")
  set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs)
endif()
