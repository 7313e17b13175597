"""Checks, against the package index, that the product installs from wheels alone on every system and Python."""

import subprocess
import sys
import tempfile
from importlib.metadata import requires

from packaging.requirements import Requirement

PYTHONS = ["3.10", "3.11", "3.12", "3.13", "3.14"]
SYSTEMS = {  # sys.platform, and the tags of the wheels that fit
    "Linux x86-64": ("linux", ["manylinux_2_28_x86_64", "manylinux_2_17_x86_64", "manylinux2014_x86_64"]),
    "Linux ARM64": ("linux", ["manylinux_2_28_aarch64", "manylinux_2_17_aarch64", "manylinux2014_aarch64"]),
    "macOS Intel": ("darwin", ["macosx_13_0_x86_64"]),
    "macOS ARM64": ("darwin", ["macosx_13_0_arm64"]),
    "Windows x86-64": ("win32", ["win_amd64"]),
    "Windows ARM64": ("win32", ["win_arm64"]),
}
OLDEST = {"Windows ARM64": "3.12"}


def needed(platform, python):
    """pip would judge the markers by this machine, so they are judged here."""
    environment = {"sys_platform": platform, "python_version": python, "extra": "pdf"}
    wanted = map(Requirement, requires("roland-cli"))
    return [f"{each.name}{each.specifier}" for each in wanted if not each.marker or each.marker.evaluate(environment)]


def main():
    failed = False
    with tempfile.TemporaryDirectory() as folder:
        for system, (platform, tags) in SYSTEMS.items():
            for python in PYTHONS[PYTHONS.index(OLDEST.get(system, PYTHONS[0])) :]:
                words = [sys.executable, "-m", "pip", "download", "--only-binary=:all:", f"--dest={folder}"]
                words += [f"--python-version={python}", *(f"--platform={tag}" for tag in tags)]
                result = subprocess.run([*words, *needed(platform, python)], capture_output=True, text=True)
                errors = [line for line in result.stderr.splitlines() if line.startswith("ERROR")]
                print(f"{system}, Python {python}: {errors[-1:] if result.returncode else 'ok'}", flush=True)
                failed = failed or bool(result.returncode)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
