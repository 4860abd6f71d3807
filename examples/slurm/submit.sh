#!/bin/sh
# Grades a class as a Slurm job array, and merges the shards once all have succeeded.
# The class, the output folder and bitgrade.jar must lie where every node can reach them.
set -eu

if [ $# -lt 3 ]; then
    echo "Usage: $0 SHARDS CLASS OUT [flags of bitgrade grade]" >&2
    exit 2
fi
shards=$1 class=$2 out=$3
shift 3

here=$(CDPATH='' cd -P -- "$(dirname -- "$0")" && pwd)
# The jar and not the launcher, so that no node needs Maven or builds while others grade.
export BITGRADE_JAR="${BITGRADE_JAR:-$here/../../target/bitgrade.jar}"
if [ ! -f "$BITGRADE_JAR" ]; then
    echo "$BITGRADE_JAR is missing. Build it with \"./bitgrade --version\", or set BITGRADE_JAR." >&2
    exit 2
fi

array=$(sbatch --parsable --array="1-$shards" "$here/grade.sbatch" "$shards" "$class" --out "$out" "$@")
array=${array%%;*}

# Of the flags, merge takes only the roster's.
is_value=false
for word in "$@"; do
    shift
    case $is_value,$word in
        true,* | *,--roster=* | *,--roster-column=*) set -- "$@" "$word"; is_value=false ;;
        *,--roster | *,--roster-column) set -- "$@" "$word"; is_value=true ;;
    esac
done
merge=$(sbatch --parsable --dependency="afterok:$array" --kill-on-invalid-dep=yes \
    "$here/merge.sbatch" "$out" --out "$out" "$@")
echo "Job $array grades $shards shards, and job ${merge%%;*} merges them into $out."
