# The build step of stowage_embed: writes FILES into the C++ source OUTPUT.
set(rows "")
list(LENGTH FILES count)
foreach(file IN LISTS FILES)
  file(RELATIVE_PATH path "${BASE}" "${file}")
  file(SIZE "${file}" size)
  file(READ "${file}" bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND rows "      {\"${path}\", {\"${bytes}\", ${size}}},\n")
endforeach()

string(REGEX MATCH "^(.*)::(.*)$" qualified "stowage::${FUNCTION}")
file(WRITE "${OUTPUT}" "#include <array>

#include \"stowage/app/platform/assets.hpp\"

namespace ${CMAKE_MATCH_1} {
std::span<const stowage::app::Asset> ${CMAKE_MATCH_2}() {
  static constexpr std::array<stowage::app::Asset, ${count}> files{{
${rows}  }};
  return files;
}
}
")
