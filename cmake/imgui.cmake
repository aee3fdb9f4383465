stowage_fetch(
  imgui
  VERSION 1.90.1
  DEBIAN imgui=1.90.1+ds-1
  DEBIAN_SHA256 ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c
  URL https://github.com/ocornut/imgui/archive/refs/tags/v1.90.1.tar.gz
  URL_SHA256 21dcc985bb2ae8fe48047c86135dbc438d6980a8f2e08babbda5be820592f282)

set(sources imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp
            backends/imgui_impl_opengl3.cpp)
list(TRANSFORM sources PREPEND "${imgui_SOURCE_DIR}/")
add_library(stowage_imgui STATIC ${sources})
target_include_directories(stowage_imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}"
                                                       "${imgui_SOURCE_DIR}/backends")
# WebGL 1 cannot offset vertices, so a chart of many points needs 32-bit indices.
target_compile_definitions(
  stowage_imgui
  PUBLIC "ImDrawIdx=unsigned" IMGUI_DEFINE_MATH_OPERATORS IMGUI_DISABLE_DEBUG_TOOLS
         IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_OBSOLETE_FUNCTIONS)
target_compile_options(stowage_imgui PRIVATE -Os -w)
