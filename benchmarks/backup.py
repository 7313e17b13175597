"""`backup` against `dump` of the same memory, through JACK and the simulator with DIN timing. It takes 7 minutes."""

from measure import ROLAND, cost, heading, workspace
from transfers import jack_server, report, running

TARGET = 1.05


def main() -> None:
    heading("Job", "Time", "Baseline", "Ratio", "Target", "Peak memory")
    with workspace(), jack_server():
        for device, model in [("sh32", "SH-32"), ("jv1080", "JV-1080")]:
            with running(ROLAND, "simulate", device, "--din", "--fresh"):
                dump = cost(ROLAND, "dump", device, "-o", f"{device}.syx").seconds
                report(f"Back up the {model}", cost(ROLAND, "backup", "folder", device), "`dump`", dump, TARGET)
                report("Again, without naming it", cost(ROLAND, "backup", "folder"), "`dump`", dump, TARGET)


if __name__ == "__main__":
    main()
