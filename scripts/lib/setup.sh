# shellcheck shell=bash
# What the scripts share. Sourcing it moves to the root of the checkout.
cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
cores=$(getconf _NPROCESSORS_ONLN)

# need PURPOSE...: installs what scripts/lib/packages.txt lists for these purposes and is missing.
need() {
  local purpose package evidence missing=() as_root=()
  while read -r purpose package evidence; do
    if [[ " $* " == *" $purpose "* && ! -e $evidence ]] && ! command -v "$evidence" >/dev/null; then
      missing+=("$package")
    fi
  done <scripts/lib/packages.txt
  ((${#missing[@]})) || return 0

  if ! command -v apt-get >/dev/null; then
    echo "Going on without these Debian packages; install their like if the build fails:" \
      "${missing[*]}" >&2
    return 0
  fi
  echo "Installing ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  # One unreachable third-party source must not keep Debian's own packages out.
  "${apt[@]}" update || true
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null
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
