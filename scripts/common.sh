# shellcheck shell=bash
# Sourced by every script: where things are, and how to install packages and configure a build.

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jobs=${TINSMITH_JOBS:-$(nproc)}

# An active conda environment that has QGIS takes the place of the system's packages.
conda=
if [[ ${CONDA_PREFIX:-} && -x $CONDA_PREFIX/bin/qgis_process ]]; then
    conda=$CONDA_PREFIX
    export CMAKE_PREFIX_PATH=$conda${CMAKE_PREFIX_PATH:+:$CMAKE_PREFIX_PATH}
fi
build=$(realpath -m "${TINSMITH_BUILD:-$root/build${conda:+-conda}}")

# PyQGIS works only with the Python that came with QGIS, which a virtual environment would hide.
export PATH=${conda:-/usr}/bin:$PATH
unset PYTHONHOME

fail() {
    echo "${0##*/}: $*" >&2
    exit 1
}

# install_packages GROUP...: installs what is missing from those groups of packages.txt.
install_packages() {
    [[ ! $conda ]] || return 0
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu: assuming the equivalents of scripts/packages.txt." >&2
        return
    fi
    local group package installed missing=() as_root=()
    installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package}\n')
    while read -r group package; do
        if [[ " $* " == *" $group "* ]] && ! grep -qxF "installed $package" <<<"$installed"; then
            missing+=("$package")
        fi
    done <"$root/scripts/packages.txt"
    ((${#missing[@]})) || return 0

    if ((EUID != 0)); then
        command -v sudo >/dev/null || fail "as root, run: apt-get install ${missing[*]}"
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive
        apt-get -qq -o DPkg::Lock::Timeout=600)
    # One unreachable third-party source fails the update, but need not fail the installation.
    "${apt[@]}" update >&2 || true
    "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" >&2
}

# install_npm NAME@VERSION...: installs what is missing into $build/node.
install_npm() {
    local package
    # Node from elsewhere than the distribution brings an npm that conflicts with the packaged one.
    command -v npm >/dev/null || install_packages node
    for package; do
        grep -qsF "\"version\": \"${package##*@}\"" "$build/node/node_modules/${package%@*}/package.json" ||
            npm install --prefix "$build/node" --ignore-scripts --no-audit --no-fund "$package" >&2
    done
}

# shellcheck source=scripts/laszip.sh
source "$root/scripts/laszip.sh"

# configure FOLDER NAME=VALUE...: runs CMake, unless the folder already has those settings.
configure() {
    local folder=$1 setting current=true laszip
    shift
    laszip=${TINSMITH_LASZIP_SOURCE:-$(laszip_source "$build/laszip")}
    set -- "$@" "TINSMITH_LASZIP_SOURCE=$laszip"
    [[ -f $folder/build.ninja ]] || current=false
    for setting; do
        grep -qsx "${setting%%=*}:[A-Z]*=${setting#*=}" "$folder/CMakeCache.txt" || current=false
    done
    $current || cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING "${@/#/-D}" >&2
}

# compile FOLDER [TARGET...]: under a lock, as stages that run side by side share the folder.
compile() {
    flock "$1" ninja -C "$1" -j "$jobs" "${@:2}" >&2
}

# configure_main ON|OFF: the main build, with or without the tests. Once on, they stay on.
configure_main() {
    local tests=$1
    grep -qsx 'TINSMITH_TESTS:BOOL=ON' "$build/CMakeCache.txt" && tests=ON
    configure "$build" TINSMITH_PLUGIN=ON "TINSMITH_TESTS=$tests"
}
