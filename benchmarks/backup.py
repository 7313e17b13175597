"""`backup` against `dump` of the same memory, through JACK and the simulator with DIN timing. It takes 7 minutes."""

import os

from measure import ROLAND, cost, heading, workspace
from transfers import report, running

TARGET = 1.05


def main() -> None:
    name = "roland-backup-benchmark"
    os.environ.update(JACK_DEFAULT_SERVER=name, JACK_NO_AUDIO_RESERVATION="1", ROLAND_API="jack")
    server = ["jackd", "-n", name, "-r", "-S", "-p", "64", "-d", "dummy", "-r", "48000", "-p", "128"]
    heading("Job", "Time", "Baseline", "Ratio", "Target", "Peak memory")
    with workspace(), running(*server):
        for device, model in [("sh32", "SH-32"), ("jv1080", "JV-1080")]:
            with running(ROLAND, "simulate", device, "--din", "--fresh"):
                dump = cost(ROLAND, "dump", device, "-o", f"{device}.syx").seconds
                report(f"Back up the {model}", cost(ROLAND, "backup", "folder", device), "`dump`", dump, TARGET)
                report("Again, without naming it", cost(ROLAND, "backup", "folder"), "`dump`", dump, TARGET)


if __name__ == "__main__":
    main()
