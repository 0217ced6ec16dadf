"""Kills a saving program at random moments, and checks what its review file then holds.

python -m benchmarks.kills [COUNT]
"""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from biphasic import open_study
from biphasic.training.demo import write_demo

WRITER = """
import sys
from biphasic import open_study
from biphasic_detectors import Wave

study = open_study(sys.argv[1], "simulated reader")
while True:
    study.review.mark(Wave(kind="sbc", channel="Fz-Cz", onset=1.0, duration=0.5, peak=1.1))
    study.save()
    print(study.review.contents.log[-1].id, flush=True)
"""


def kill_while_saving(recording: Path, count: int, *, seed: int = 0) -> tuple[int, int, int]:
    """The actions reported as saved, those lost, and the kills that fell inside a write."""
    rng, saved, lost = random.Random(seed), set(), set()
    for _ in range(count):
        command = [sys.executable, "-c", WRITER, recording]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as writer:
            first = writer.stdout.readline()
            time.sleep(rng.uniform(0, 0.06))
            writer.kill()
            saved |= {int(line) for line in (first, *writer.stdout) if line.endswith(b"\n")}
        lost |= saved - {action.id for action in open_study(recording).review.contents.log}
    return len(saved), len(lost), len(list(recording.parent.glob(".*biphasic-part*")))


if __name__ == "__main__":
    kills = int(sys.argv[1]) if sys.argv[1:] else 200
    with tempfile.TemporaryDirectory() as folder:
        write_demo(Path(folder, "simulated.edf"), seconds=20)
        actions, missing, torn = kill_while_saving(Path(folder, "simulated.edf"), kills)
    print(f"{kills} kills, {torn} of them between creating and renaming the temporary file.")
    print(f"The file opened every time; {missing} of {actions} saved actions were lost.")
