"""The detector of paroxysmal slow wave events described by Amara (2024)."""

import math
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from biphasic_detectors.arrays import Flags, Floats, Integers
from biphasic_detectors.blocks import Block, CancelFlag, Progress, map_blocks
from biphasic_detectors.detector import Check, Detector, parameter
from biphasic_detectors.filters import butterworth
from biphasic_detectors.matching import FLAT_RMS
from biphasic_detectors.median_frequency import median_power_frequency
from biphasic_detectors.pswe_features import WINDOW_FEATURES, window_features
from biphasic_detectors.resampled import at_rate
from biphasic_detectors.scalp import electrodes_of
from biphasic_detectors.source import SignalSource
from biphasic_detectors.waves import Wave, Waves

RATE = 250.0
"""The study's; curve length and the nonlinear energy would change with any other."""
FILTER_MARGIN = 15.0
LEAST_AVERAGED = 4
"""The mean of fewer electrodes is no reference: it copies each one's signal into the others."""


@dataclass(frozen=True, eq=False)
class Piece:
    """The part of one wave that lies in one block."""

    channel: str
    second: int
    mpf: Floats
    """Of each of its seconds."""
    sums: Floats
    """Each feature, summed over the two-second windows that start in the piece."""
    electrodes: int


@dataclass(frozen=True, kw_only=True)
class Pswe(Detector):
    name: ClassVar[str] = "pswe"
    kind: ClassVar[str] = "pswe"
    title: ClassVar[str] = "Paroxysmal slow wave events, as published in 2024"
    montage: ClassVar[str | None] = "average"

    high_pass_hz: float = parameter(1.0, "High-pass", unit="Hz", low=0.5, high=3)
    low_pass_hz: float = parameter(45.0, "Low-pass", unit="Hz", low=15, high=100)
    max_mpf_hz: float = parameter(6.0, "Median power frequency below", unit="Hz", low=2, high=13)
    min_duration: int = parameter(5, "Shortest event", unit="s", low=2, high=60)
    min_electrodes: int = parameter(2, "Least electrodes at once", low=1, high=19)
    average_reference: bool = parameter(True, "Refer single electrodes to their average")

    def detect(
        self,
        source: SignalSource,
        progress: Progress | None = None,
        cancel: CancelFlag | None = None,
    ) -> Waves:
        runs: list[list[Piece]] = []
        latest: dict[str, list[Piece]] = {}
        for pieces in map_blocks(
            self._pieces,
            at_rate(source, RATE),
            seconds=self.block_seconds,
            margin=self.min_duration + FILTER_MARGIN,
            progress=progress,
            cancel=cancel,
        ):
            for piece in pieces:
                run = latest.get(piece.channel)
                if run is None or run[-1].second + len(run[-1].mpf) != piece.second:
                    run = latest[piece.channel] = []
                    runs.append(run)
                run.append(piece)
        waves = Waves.of(map(self._wave, runs)).in_time_order()
        # Waves that overlap are one event.
        reached = np.maximum.accumulate(np.concatenate([[-np.inf], waves.end]))[:-1]
        return replace(waves, event=np.cumsum(waves.onset >= reached) - 1)

    def checks(self, wave: Wave) -> list[Check]:
        value = wave.measurements
        return [
            Check("Highest median frequency", value["mpf_max"], high=self.max_mpf_hz, unit="Hz"),
            Check("Duration", wave.duration, low=self.min_duration, unit="s"),
            Check("Channels at once", value["electrodes"], low=self.min_electrodes),
        ]

    def reasons(self, wave: Wave) -> list[str]:
        if len(electrodes_of(wave.channel)) == 2:
            return ["Measured on pairs of electrodes, not on the published average reference"]
        return []

    def _pieces(self, block: Block) -> list[Piece]:
        seconds, starts = _whole_seconds(block)
        if len(seconds) < self.min_duration:
            return []
        windows = self._windows(block, starts)
        mpf = median_power_frequency(windows, round(block.rate))
        slow = self._in_events(mpf < self.max_mpf_hz)
        electrodes = slow.sum(axis=0)
        own = slow & (starts >= block.core.start) & (starts < block.core.stop)
        pieces = []
        for row, channel in enumerate(block.channels):
            paired = np.flatnonzero(own[row, :-1] & slow[row, 1:])
            features = np.zeros((len(seconds), len(WINDOW_FEATURES)))
            doubled = np.hstack([windows[row, paired], windows[row, paired + 1]])
            features[paired] = window_features(doubled, round(block.rate))
            edges = np.flatnonzero(np.diff(own[row], prepend=False, append=False))
            pieces += [
                Piece(
                    channel=channel,
                    second=int(seconds[start]),
                    mpf=mpf[row, start:stop].copy(),
                    sums=features[start:stop].sum(axis=0),
                    electrodes=int(electrodes[start:stop].max()),
                )
                for start, stop in edges.reshape(-1, 2)
            ]
        return pieces

    def _windows(self, block: Block, starts: Integers) -> Floats:
        """The filtered signal as channels by seconds by samples."""
        data = butterworth(block.data, block.rate, "highpass", self.high_pass_hz, order=4)
        data = butterworth(data, block.rate, "lowpass", self.low_pass_hz, order=4)
        length = round(block.rate)
        # Judged before filtering, which rings on into a channel that has gone dead.
        live = sliding_window_view(block.data, length, axis=1)[:, starts].std(axis=2) > FLAT_RMS
        windows = sliding_window_view(data, length, axis=1)[:, starts] * live[..., None]
        if self.average_reference and not any("-" in name for name in block.channels):
            count = live.sum(axis=0)
            mean = windows.sum(axis=0) / np.maximum(count, 1)[:, None]
            windows -= mean * (live & (count >= LEAST_AVERAGED))[..., None]
        return np.asarray(windows)

    def _in_events(self, slow: Flags) -> Flags:
        """The seconds inside a span throughout which enough channels are slow together."""
        length = math.ceil(self.min_duration)
        spans = sliding_window_view(slow, length, axis=1).all(axis=2)
        spans &= spans.sum(axis=0) >= self.min_electrodes
        padded = np.pad(spans, ((0, 0), (length - 1, length - 1)))
        return np.asarray(sliding_window_view(padded, length, axis=1).any(axis=2))

    def _wave(self, run: list[Piece]) -> Wave:
        mpf = np.concatenate([piece.mpf for piece in run])
        features = np.sum([piece.sums for piece in run], axis=0) / (len(mpf) - 1)
        return Wave(
            kind=self.kind,
            channel=run[0].channel,
            onset=run[0].second,
            duration=len(mpf),
            peak=run[0].second + int(mpf.argmin()) + 0.5,
            # The method has no score: every event is confident, and the slower ones rank first.
            score=1 - 0.5 * float(mpf.mean()) / self.max_mpf_hz,
            measurements={
                "electrodes": max(piece.electrodes for piece in run),
                "mpf_mean": float(mpf.mean()),
                "mpf_sd": float(mpf.std()),
                "mpf_median": float(np.median(mpf)),
                "mpf_max": float(mpf.max()),
                **dict(zip(WINDOW_FEATURES, features.tolist(), strict=True)),
            },
        )


def _whole_seconds(block: Block) -> tuple[Integers, Integers]:
    """The seconds of the clock that the block holds in full, and their first samples."""
    length = block.data.shape[1]
    seconds = np.arange(math.floor(block.onset), math.ceil(block.onset + length / block.rate))
    starts = np.floor((seconds - block.onset) * block.rate + 0.499).astype(int)
    held = (starts >= 0) & (starts + round(block.rate) <= length)
    return seconds[held], starts[held]


DETECTOR = Pswe
