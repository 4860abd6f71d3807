#!/bin/sh
#SBATCH --job-name=bitgrade-merge
#SBATCH --output=bitgrade-merge-%j.log
#SBATCH --mem=2G
#SBATCH --time=0:15:00
# Puts the shards together. Arguments: those of "bitgrade merge".
set -eu

export LC_ALL=C.UTF-8
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -Xmx1g -jar "$BITGRADE_JAR" merge "$@"
