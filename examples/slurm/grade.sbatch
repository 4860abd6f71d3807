#!/bin/sh
#SBATCH --job-name=bitgrade
#SBATCH --output=bitgrade-%A-%a.log
#SBATCH --cpus-per-task=2
#SBATCH --mem=4G
#SBATCH --time=1:00:00
# One shard. Arguments: the number of shards, then those of "bitgrade grade".
set -eu

# Given, and not taken from the array's size, so that a single task can be submitted again.
shards=$1
shift
export LC_ALL=C.UTF-8
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -Xmx1g -jar "$BITGRADE_JAR" grade "$@" \
    --shard "$SLURM_ARRAY_TASK_ID/$shards" --jobs "$SLURM_CPUS_PER_TASK"
