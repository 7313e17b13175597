"""`backup` against `dump` of the same memory, through JACK and the simulator with DIN timing. It takes 11 minutes."""

from measure import ROLAND, cost, heading, workspace
from transfers import jack_server, report, running

TARGET = 1.05


def side_by_side() -> None:
    """Two units on ports of their own, against the slower of them alone."""
    with (
        running(ROLAND, "simulate", "sh32", "--din", "--fresh"),
        running(ROLAND, "simulate", "jv1080", "--din", "--fresh"),
    ):
        for name in ("sh32", "jv1080"):
            cost(ROLAND, "get", name, "patch.level")  # so that each port is remembered
        for job, words in (("Save a song from both", ["--playing"]), ("Back up both", [])):
            alone = [cost(ROLAND, "backup", f"alone{len(words)}", name, *words).seconds for name in ("sh32", "jv1080")]
            both = cost(ROLAND, "backup", f"both{len(words)}", "sh32", "jv1080", *words)
            report(job, both, "the slower alone", max(alone), 1.15)
        alone = [cost(ROLAND, "restore", name, "both1").seconds for name in ("sh32", "jv1080")]
        report("Restore the song to both", cost(ROLAND, "restore", "both1"), "the slower alone", max(alone), 1.15)


def main() -> None:
    heading("Job", "Time", "Baseline", "Ratio", "Target", "Peak memory")
    with workspace(), jack_server():
        for device, model in [("sh32", "SH-32"), ("jv1080", "JV-1080")]:
            with running(ROLAND, "simulate", device, "--din", "--fresh"):
                dump = cost(ROLAND, "dump", device, "-o", f"{device}.syx").seconds
                report(f"Back up the {model}", cost(ROLAND, "backup", "folder", device), "`dump`", dump, TARGET)
                report("Again, without naming it", cost(ROLAND, "backup", "folder"), "`dump`", dump, TARGET)
        side_by_side()


if __name__ == "__main__":
    main()
