# shellcheck shell=bash
# Sourced by the scripts that take sources, or another processor's libraries, from Debian. apt
# keeps its state for that in the build folder, so the system stays as it is.
# shellcheck source=scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# archive deb|deb-src ARCHITECTURE RELEASE ARGUMENT...: runs apt-get on that index, as on an empty
# system.
archive() {
    local state=$build/apt/$1-$2-$3 mirror
    local apt=(apt-get -qq -o "APT::Architecture=$2" -o "APT::Architectures=$2"
        -o "APT::Sandbox::User=$(id -un)" -o "Dir::Etc::SourceList=$state/sources.list"
        -o "Dir::Etc::SourceParts=$state/none" -o "Dir::State::Lists=$state/lists"
        -o Dir::State::Status=/dev/null -o "Dir::Cache=$state")
    mirror=$(debian_mirrors | sed -n 1p)
    [[ $mirror ]] || fail "found no Debian mirror; name one in TINSMITH_MIRROR"
    mkdir -p "$state"/{none,lists/partial,archives/partial}
    echo "$1 $mirror $3 main" >"$state/sources.list"
    "${apt[@]}" update >&2
    "${apt[@]}" "${@:4}" >&2
}

# unpack_source PACKAGE[/RELEASE] FOLDER: puts the upstream part of Debian's source package into
# FOLDER/source, unless it is there. The release is this system's by default.
unpack_source() (
    [[ ! -d $2/source ]] || return 0
    IFS=/ read -r package release <<<"$1"
    mkdir -p "$2/partial"
    cd "$2"
    archive deb-src "$(dpkg --print-architecture)" "${release:-$(debian_release)}" \
        source --download-only --tar-only "$package"
    tar xf "$package"_*.orig.tar.* -C partial --no-same-owner --exclude='*/tests/testdata'
    # Most archives have a single folder at the top, but not all.
    top=(partial/*)
    ((${#top[@]} == 1)) || top=(partial)
    mv "${top[0]}" source
)

# unpack_libraries ARCHITECTURE FOLDER PACKAGE...: unpacks them there with all that they depend on,
# unless the folder exists.
unpack_libraries() {
    local package release
    [[ ! -d $2 ]] || return 0
    release=$(debian_release)
    archive deb "$1" "$release" install --yes --download-only --no-install-recommends "${@:3}"
    mkdir -p "$2.partial"
    for package in "$build/apt/deb-$1-$release"/archives/*.deb; do
        dpkg-deb --extract "$package" "$2.partial"
    done
    mv "$2.partial" "$2"
}
