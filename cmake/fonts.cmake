# Cuts Inter down to the scripts that the page draws, and compiles it into stowage_ui.
find_path(STOWAGE_INTER_DIR Inter-SemiBold.otf NO_CMAKE_FIND_ROOT_PATH REQUIRED
          PATHS /usr/share/fonts/opentype/inter /usr/share/fonts/inter "$ENV{HOME}/Library/Fonts"
                "$ENV{HOME}/.local/share/fonts")

function(stowage_has_fonttools verdict python)
  execute_process(COMMAND "${python}" -c "import fontTools" RESULT_VARIABLE failed ERROR_QUIET)
  if(failed)
    set(${verdict} FALSE PARENT_SCOPE)
  endif()
endfunction()
find_program(STOWAGE_FONTTOOLS_PYTHON python3 VALIDATOR stowage_has_fonttools REQUIRED
             PATHS /opt/homebrew/opt/fonttools/libexec/bin /usr/local/opt/fonttools/libexec/bin)

set(fonts "")
foreach(face Regular SemiBold)
  set(subset "${PROJECT_BINARY_DIR}/generated/Inter-${face}.otf")
  add_custom_command(
    OUTPUT "${subset}"
    COMMAND "${STOWAGE_FONTTOOLS_PYTHON}" "${CMAKE_CURRENT_LIST_DIR}/subset_font.py"
            "${STOWAGE_INTER_DIR}/Inter-${face}.otf" "${subset}"
    DEPENDS "${CMAKE_CURRENT_LIST_DIR}/subset_font.py"
    VERBATIM)
  list(APPEND fonts "${subset}")
endforeach()
stowage_embed(stowage_ui FUNCTION ui::embedded_fonts BASE "${PROJECT_BINARY_DIR}/generated"
              FILES ${fonts})
