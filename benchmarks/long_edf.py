"""A simulated EDF of any length: the 19 scalp electrodes at 256 Hz, written in pieces.

    python -m benchmarks.long_edf FILE.edf HOURS

A day takes 840 MB. It is simulated minutes in random order, whose level drifts as with sleep.
"""

import sys
from pathlib import Path

import edfio
import numpy as np

from biphasic.training.background import background, eye_movements, muscle
from biphasic.training.fields import ELECTRODES
from biphasic_detectors.scalp import SCALP_ELECTRODES

RATE = 256
_RANGE = 3276.7
_MINUTES = 8
_CYCLE_SECONDS = 5400
_RECORD_COUNT = slice(236, 244)


def write_long_edf(path: Path, seconds: int, *, seed: int = 0) -> Path:
    rng = np.random.default_rng(seed)
    rows = [list(ELECTRODES).index(name) for name in SCALP_ELECTRODES]
    samples = 60 * RATE
    minutes = [
        background(rng, samples, RATE, slowing=slowing)
        + eye_movements(rng, samples, RATE)
        + muscle(rng, samples, RATE)
        for slowing in np.linspace(0, 0.7, _MINUTES)
    ]
    with path.open("wb") as file:
        file.write(_header(seconds))
        for start in range(0, seconds, 60):
            depth = (1 - np.cos(2 * np.pi * start / _CYCLE_SECONDS)) / 2
            minute = minutes[round((0.8 * depth + 0.2 * rng.random()) * (_MINUTES - 1))][rows]
            minute = np.roll(minute, rng.integers(samples), axis=1) * (0.8 + 0.5 * depth)
            records = minute.reshape(len(rows), 60, RATE).swapaxes(0, 1)[: seconds - start]
            file.write((records * 32767 / _RANGE).round().astype("<i2").tobytes())
    return path


def _header(seconds: int) -> bytes:
    """edfio holds a whole file in memory, so it writes one second and the count is changed."""
    signals = [
        edfio.EdfSignal(
            np.zeros(RATE),
            RATE,
            label=name,
            physical_dimension="uV",
            physical_range=(-_RANGE, _RANGE),
            digital_range=(-32767, 32767),
        )
        for name in SCALP_ELECTRODES
    ]
    edf = edfio.Edf(signals, data_record_duration=1)
    header = bytearray(edf.to_bytes()[: edf.bytes_in_header_record])
    header[_RECORD_COUNT] = f"{seconds:<8}".encode()
    return bytes(header)


if __name__ == "__main__":
    print(write_long_edf(Path(sys.argv[1]), round(float(sys.argv[2]) * 3600)))
