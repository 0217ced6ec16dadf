"""Peak memory and time of `biphasic trends` on simulated recordings of 3 and 24 hours.

    python -m benchmarks.trends [HOURS...]

Each length runs in a process of its own, with an empty cache and then with a full one. The
exit status is 1 if a run takes 500 MB, or if the processor time for an hour grows by a quarter.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.long_edf import write_long_edf

MOST_MB, MOST_GROWTH = 500, 1.25


def run(recording: Path) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of processor time, and the peak resident megabytes."""
    command = [sys.executable, "-m", "biphasic", "trends", recording, "--to", "trends.tsv"]
    environment = {**os.environ, "BIPHASIC_HOME": str(recording.parent)}
    began = time.perf_counter()
    with subprocess.Popen(
        command, cwd=recording.parent, env=environment, stdout=subprocess.DEVNULL
    ) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("biphasic trends failed")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return time.perf_counter() - began, usage.ru_utime + usage.ru_stime, megabytes


def main(lengths: list[float]) -> bool:
    print("| Hours | Peak MB | Seconds | Processor seconds an hour | Ratio | From the cache |")
    print("|---|---|---|---|---|---|")
    costs, met = [], True
    for hours in lengths:
        with tempfile.TemporaryDirectory() as folder:
            recording = write_long_edf(Path(folder) / "long.edf", round(hours * 3600))
            (seconds, processor, megabytes), (cached, _, _) = run(recording), run(recording)
        costs.append(processor / hours)
        ratio = costs[-1] / costs[0]
        met &= megabytes < MOST_MB and ratio < MOST_GROWTH
        print(
            f"| {hours:g} | {megabytes:.0f} | {seconds:.0f} | {costs[-1]:.1f} | {ratio:.2f} "
            f"| {cached:.1f} s |",
            flush=True,
        )
    return met


if __name__ == "__main__":
    sys.exit(not main([float(hours) for hours in sys.argv[1:]] or [3, 24]))
