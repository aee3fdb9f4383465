# shellcheck shell=bash
# Current compilers from conda-forge. They go into a cache, and leave the system's own alone.
current_clang=21
current_emscripten=4.0.9
tools=${XDG_CACHE_HOME:-$HOME/.cache}/stowage/tools

# need_conda_folder NAME PACKAGE...: fails where micromamba or the packages cannot be had.
need_conda_folder() {
  local folder=$tools/$1
  [[ -f $folder/installed ]] && return
  command -v micromamba >/dev/null || return
  echo "Installing ${*:2} in $folder"
  rm -rf "$folder"
  micromamba create --quiet --yes --prefix "$folder" --channel conda-forge "${@:2}" &&
    touch "$folder/installed"
}

need_current_clang() {
  need_conda_folder "clang-$current_clang" "clangxx=$current_clang" "libcxx-devel=$current_clang"
}

# with_current_clang COMMAND...
with_current_clang() {
  local folder=$tools/clang-$current_clang
  CC=$folder/bin/clang CXX=$folder/bin/clang++ LDFLAGS="-L$folder/lib -Wl,-rpath,$folder/lib" "$@"
}

# The Binaryen that conda-forge installs with this Emscripten is too old for it.
need_current_emscripten() {
  need_conda_folder "emscripten-$current_emscripten" "emscripten=$current_emscripten" &&
    need_conda_folder binaryen-121 binaryen=121
}

# with_current_emscripten COMMAND...
with_current_emscripten() {
  local folder=$tools/emscripten-$current_emscripten
  EMSDK='' CONDA_PREFIX=$folder EM_BINARYEN_ROOT=$tools/binaryen-121 PATH=$folder/bin:$PATH "$@"
}
