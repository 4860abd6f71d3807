"""Classroom 50 runs this in a student's checkout. It exits with 0 whenever there is a score."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKER = str(Path(__file__).resolve().parent / "bitgrade-check.jar")
JAVA = str(Path(os.environ["JAVA_HOME"], "bin", "java")) if os.environ.get("JAVA_HOME") else "java"
FULL_MARKS, POINTS_LOST = 0, 1


def java(*arguments):
    command = [JAVA, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", *arguments]
    try:
        return subprocess.run(command, env={**os.environ, "LC_ALL": "C.UTF-8"}, check=False).returncode
    except FileNotFoundError:
        sys.exit('No Java was found. Give the assignment the runtime {"java": "@JDK@"}.')


def main():
    # What the student committed under these names must not pass for ours.
    for stale in map(Path, ["result.json", "release-body.md", "bitgrade-report.html"]):
        if stale.is_dir() and not stale.is_symlink():
            shutil.rmtree(stale)
        else:
            stale.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as out:
        code = java("-jar", CHECKER, "check", ".", "--out", out)
        if code not in (FULL_MARKS, POINTS_LOST):
            return code
        return java("-cp", CHECKER, "bitgrade.harness.packaging.bundle.Classroom50Main", out, "@LANGUAGE@")


if __name__ == "__main__":
    sys.exit(main())
