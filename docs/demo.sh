# What `make demo` runs: the five jobs on the simulator, in a folder that is removed afterwards.
set -eu
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
cd "$folder"
export ROLAND_HOME="$folder"

show() {
    printf '\n$ roland %s --sim\n' "$*"
    roland "$@" --sim
}

show identify sh32
show set sh32 patch.filter_type BPF
show get sh32 patch.filter_type
show dump sh32 -o backup.syx
show set sh32 user.patch.A11-A13.level -=6
show restore sh32 backup.syx --yes
show get sh32 user.patch.A11.level
