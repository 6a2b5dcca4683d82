# shellcheck shell=bash
# Sourced by the scripts that try the project on another system: minimal Debian roots, and running
# a command in one. They need root's rights.
# shellcheck source=scripts/archive.sh
source "$(dirname "${BASH_SOURCE[0]}")/archive.sh"

roots=$(realpath -m "${TINSMITH_ROOTS:-$build/roots}")

# make_root SUITE: bootstraps a minimal Debian into $roots/SUITE, unless it is there.
make_root() {
    ((EUID == 0)) || fail "needs root's rights, for debootstrap and chroot"
    local folder=$roots/$1
    [[ ! -d $folder ]] || return 0
    install_packages roots
    mkdir -p "$roots"
    rm -rf --one-file-system "$folder.partial"
    unshare --mount debootstrap --variant=minbase "$1" "$folder.partial" \
        ${TINSMITH_MIRROR:+"$TINSMITH_MIRROR"} >&2
    # It reaches the mirrors as this system does, and starts no service that a package brings.
    [[ ! -d /usr/local/share/ca-certificates ]] ||
        cp -rL /usr/local/share/ca-certificates "$folder.partial/usr/local/share/"
    apt-config dump | sed -n '/^Acquire::\(Check-\|https\?::Proxy\)/p' \
        >"$folder.partial/etc/apt/apt.conf.d/50host"
    echo force-unsafe-io >"$folder.partial/etc/dpkg/dpkg.cfg.d/no-sync"
    install /dev/stdin "$folder.partial/usr/sbin/policy-rc.d" <<<$'#!/bin/sh\nexit 101'
    mv "$folder.partial" "$folder"
}

# in_root FOLDER [NAME=VALUE...] COMMAND...: runs it there with a clean environment. The checkout
# is at /src/tinsmith, read-only, and mounts and processes end with the command.
in_root() {
    local folder=$1
    shift
    cp --remove-destination -L /etc/hosts /etc/resolv.conf "$folder/etc/"
    # shellcheck disable=SC2016
    unshare --mount --pid --kill-child bash -ec '
        mount --bind "$1" "$1"
        mount -t proc proc "$1/proc"
        mount --rbind /dev "$1/dev"
        mount --bind --mkdir -o ro "$2" "$1/src/tinsmith"
        [[ ! -d $2/../shared ]] || mount --bind --mkdir -o ro "$2/../shared" "$1/src/shared"
        chroot "$1" "${@:3}"' - "$folder" "$root" \
        env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin TINSMITH_JOBS="$jobs" "$@"
}
