# shellcheck shell=bash
# Part of common.sh: provides LASzip, which decodes LAZ.

# Debian 13's source package, which builds on Debian 12 too.
laszip_archive=pool/main/l/laszip/laszip_3.5.0.orig.tar.xz
laszip_sha256=b95adc812795b373d418ee7851938131bc33a54c452924183fe72597b5283907

debian_release() {
    sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# The package sources that this system takes its own release from.
debian_mirrors() {
    [[ -z ${TINSMITH_MIRROR:-} ]] || echo "$TINSMITH_MIRROR"
    apt-get update --print-uris |
        sed -nE "s,^'(.*)/dists/($(debian_release)|(old)*stable)/InRelease'.*,\\1,p"
}

# fetch_laszip FOLDER: unpacks the sources there. apt does the download, so its proxies and
# certificates apply, and refuses a file with another hash.
fetch_laszip() {
    local mirror partial
    echo "Fetching LASzip's sources" >&2
    mkdir -p "${1%/*}"
    partial=$(mktemp -d "$1.XXXXXX")
    for mirror in $(debian_mirrors); do
        if /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User="$(id -un)" download-file \
            "$mirror/$laszip_archive" "$partial/archive" "SHA256:$laszip_sha256" >&2 &&
            tar xf "$partial/archive" -C "$partial" --no-same-owner; then
            mv -T "$partial"/LASzip-* "$1"
            break
        fi
    done
    rm -rf "$partial"
}

# laszip_source FOLDER: prints the folder of LASzip's sources, or nothing if the system has it.
laszip_source() {
    local folder=$1
    [[ ! $conda ]] || return 0
    if [[ ! -d $folder ]]; then
        # Elsewhere than on Debian or Ubuntu, it is for CMake to find.
        command -v apt-get >/dev/null || return 0
        [[ ! -f /usr/include/laszip/laszip_api.h && ! -f /usr/local/include/laszip/laszip_api.h ]] ||
            return 0
        if LC_ALL=C apt-cache policy liblaszip-dev | grep 'Candidate: [0-9]' >/dev/null; then
            install_packages laszip
            return
        fi
        fetch_laszip "$folder"
    fi
    if [[ -d $folder ]]; then
        echo "$folder"
    else
        echo "LASzip could not be fetched, so LAZ may be refused: see docs/install.md." >&2
    fi
}
