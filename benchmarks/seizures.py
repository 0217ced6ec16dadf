"""The `seizure` detector on public seizures, each joined to three minutes made from its baseline.

    python -m benchmarks.seizures

The pieces were not contiguous, and a baseline is a minute or less played over again, so these
recordings are too short to give a false rate per hour. A candidate that overlaps the seizure by
5 s catches it; any other is false. Recordings without a marked seizure follow.
"""

import sys
from pathlib import Path

import numpy as np

from biphasic import open_recording, run_detector
from biphasic.recording.montages import get_montage
from biphasic.recording.signal import MontageSignal
from biphasic_detectors import ArraySource, Waves
from biphasic_detectors.methods.seizure import Seizure

EEG = Path(__file__).resolve().parents[2] / "shared" / "eeg"
BASELINE_SECONDS, LEAST_OVERLAP = 180, 5


def joined(baseline: Path, ictal: Path) -> ArraySource:
    """The baseline forwards, backwards and forwards again, so that only the last join is a step."""
    parts = []
    for path in (baseline, ictal):
        recording = open_recording(path)
        signal = MontageSignal(recording, get_montage(recording).for_detection())
        parts.append(signal.read(0, 0, signal.stretches[0].samples))
    missing = round(BASELINE_SECONDS * signal.rate) - parts[0].shape[1]
    before = np.pad(parts[0], ((0, 0), (missing, 0)), mode="reflect")
    return ArraySource(np.hstack([before, parts[1]]), signal.rate, signal.channels)


def candidates(waves: Waves) -> list[tuple[float, float]]:
    events = (waves.take(waves.event == event) for event in np.unique(waves.event))
    return [(event.onset.min(), event.end.max()) for event in events]


def judged(source: ArraySource, detector: Seizure) -> tuple[list[float], int]:
    """The delay of each candidate on the seizure, and the count of false ones."""
    found = candidates(detector.detect(source))
    delays = [a - BASELINE_SECONDS for a, b in found if b >= BASELINE_SECONDS + LEAST_OVERLAP]
    return delays, len(found) - len(delays)


def siena(folder: Path) -> dict[str, ArraySource]:
    return {
        path.name.split("_")[0]: joined(path, folder / path.name.replace("baseline", "ictal"))
        for path in sorted(folder.glob("PN*_baseline.edf"))
    }


def main() -> None:
    folder = EEG / "seizures"
    if not folder.is_dir():
        sys.exit(f"{folder} is absent")
    sources = siena(folder)
    child = joined(folder / "chb01_03_NonSeizure.edf", folder / "chb01_03_Seizure.edf")
    print("| Joined recording | Candidates on the seizure | Start after onset | False |")
    print("|---|---|---|---|")
    for name, source in {**sources, "chb01_03": child}.items():
        delays, false = judged(source, Seizure())
        print(f"| {name} | {len(delays)} | {f'{delays[0]:.0f} s' if delays else ''} | {false} |")
    print("\n| Least rise | Siena seizures caught | False |\n|---|---|---|")
    for rise in (1.6, 1.8, 2.0, 2.2, 2.5):
        results = [judged(source, Seizure(min_rise=rise)) for source in sources.values()]
        caught, false = sum(bool(delays) for delays, _ in results), sum(n for _, n in results)
        print(f"| {rise} | {caught} of {len(results)} | {false} |")
    print("\n| No marked seizure | Minutes | Candidates |\n|---|---|---|")
    for pattern in ("healthy/*.edf", "children/*.edf", "spikes/ifcn6*.edf"):
        recordings = [open_recording(path) for path in sorted(EEG.glob(pattern))]
        count = sum(len(candidates(run_detector(r, Seizure()).waves)) for r in recordings)
        print(f"| {pattern} | {sum(r.recorded_seconds for r in recordings) / 60:.0f} | {count} |")


if __name__ == "__main__":
    main()
