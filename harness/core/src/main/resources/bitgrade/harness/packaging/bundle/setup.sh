#!/usr/bin/env bash
# Gradescope runs this once, as root on Ubuntu 22.04, to build the image.
set -euo pipefail
source=${AUTOGRADER_ROOT:-/autograder}/source

export DEBIAN_FRONTEND=noninteractive
apt-get update
apt-get install -y --no-install-recommends openjdk-@JDK@-jdk-headless util-linux

chmod 700 "$source"

shopt -s nullglob
packs=()
for jar in "$source"/own/*.jar; do
  packs+=(--pack "$jar")
done
for zip in "$source"/own/*.zip; do
  packs+=(--suite "$zip")
done

# A bundle that cannot work should fail now, and not at the first submission.
LC_ALL=C.UTF-8 java -cp "$source/bitgrade.jar:$source/packs/*" bitgrade.harness.cli.Main \
    list --assignment "$source/assignment.json" "${packs[@]}"
