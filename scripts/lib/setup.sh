# shellcheck shell=bash
# What the scripts share. Sourcing it moves to the root of the checkout.
cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
cores=$(getconf _NPROCESSORS_ONLN)

# is_installed EVIDENCE: a command, or a file.
is_installed() {
  [[ $1 == /* && -e $1 ]] || command -v "$1" >/dev/null
}

# ask_user COMMAND...: stops, with the one command that installs what is missing.
ask_user() {
  printf 'Some tools are missing. Install them with this command, and try again:\n\n  %s\n' "$*" >&2
  return 1
}

install_with_apt() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  local by_hand="apt-get update && apt-get install --no-install-recommends $*"
  if [[ $(id -u) != 0 ]]; then
    command -v sudo >/dev/null || ask_user "su -c '$by_hand'" || return
    apt=(sudo "${apt[@]}")
  fi
  echo "Installing $*"
  # One unreachable third-party source must not keep the system's own packages out.
  "${apt[@]}" update || true
  "${apt[@]}" install -y --no-install-recommends "$@" >/dev/null || ask_user "sudo sh -c '$by_hand'"
}

install_with_homebrew() {
  command -v brew >/dev/null || ask_user "brew install $*   # Homebrew is at https://brew.sh" || return
  echo "Installing $*"
  brew install "$@" || ask_user "brew install $*"
}

# need PURPOSE...: installs what scripts/lib/packages.txt lists for these purposes and is missing.
need() {
  local purpose debian homebrew evidence system missing=()
  system=$(uname)
  while read -r purpose debian homebrew evidence; do
    if [[ " $* " != *" $purpose "* ]] || is_installed "$evidence"; then
      continue
    elif [[ $system != Darwin ]]; then
      missing+=("$debian")
    elif [[ $homebrew != - ]] && ! brew list "$homebrew" </dev/null &>/dev/null; then
      missing+=("$homebrew")
    fi
  done <scripts/lib/packages.txt
  ((${#missing[@]})) || return 0

  if [[ $system == Darwin ]]; then
    install_with_homebrew "${missing[@]}"
  elif command -v apt-get >/dev/null; then
    install_with_apt "${missing[@]}"
  else
    echo "If the build fails, install your system's equivalents of these Debian packages:" \
      "${missing[*]}" >&2
  fi
}

need_node_modules() {
  need node
  if ! cmp -s package-lock.json node_modules/installed-lock.json; then
    npm ci --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/installed-lock.json
  fi
}

# configure PRESET
configure() {
  if [[ -f build/$1/build.ninja ]]; then
    ninja -C "build/$1" --quiet build.ninja >/dev/null
  else
    cmake --preset "$1" --log-level=WARNING >/dev/null
  fi
}

# build PRESET [TARGET...]
build() {
  configure "$1"
  ninja -C "build/$1" -j "$cores" "${@:2}"
}
