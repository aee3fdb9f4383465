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

# Debian's Emscripten expects Debian's own Python and Node modules, whatever is first on the PATH.
if(STOWAGE_EMSCRIPTEN_ROOT STREQUAL "/usr/share/emscripten")
  set(emscripten_environment EMSDK_PYTHON=/usr/bin/python3 NODE_PATH=/usr/share/nodejs)
  set(CMAKE_CXX_LINKER_LAUNCHER env ${emscripten_environment})
endif()
