"""The detector of spikes and spike-and-wave complexes published by Faedda (2020)."""

from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from biphasic_detectors.arrays import Floats, Integers
from biphasic_detectors.blocks import Block, CancelFlag, Progress, map_blocks
from biphasic_detectors.detector import Check, Detector, parameter
from biphasic_detectors.filters import forward_and_back
from biphasic_detectors.matching import winners
from biphasic_detectors.resampled import at_rate
from biphasic_detectors.scalp import electrodes_of, position
from biphasic_detectors.source import SignalSource
from biphasic_detectors.spikes.bank import Bank
from biphasic_detectors.spikes.cleaning import eye_projection, without_muscle
from biphasic_detectors.spikes.templates import PROTOTYPES
from biphasic_detectors.waves import Wave, Waves

RATE = 128.0
"""The study's, on which the one-sample lag of the muscle removal depends."""
WINDOW = 200.0
"""Seconds in which the eyes' sources are found. It is the block too, whatever `block_seconds`."""
MARGIN = 20.0
SHORTEST_CLEANED = 2.0
EVENT_SECONDS = 0.2
DISTANT_WEIGHT = 0.5
"""The weight of a distant channel; a neighbour's is 1."""
NEIGHBOUR_COSINE = 0.7

_LEVELS = np.geomspace(1e-3, 1e6, 20_001)
"""Edges of the histogram of |x| that gives a whole recording's median to 0.1%."""
_CANDIDATE = np.dtype(
    [("row", "i2"), ("peak", "i4"), ("prototype", "i1"), ("fit", "f4"), ("amplitude", "f4")]
)


@dataclass(frozen=True, kw_only=True)
class Spike2020(Detector):
    name: ClassVar[str] = "spike-2020"
    kind: ClassVar[str] = "spike"
    title: ClassVar[str] = "Spikes and spike-and-wave complexes, as published in 2020"

    remove_eyes: bool = parameter(True, "Remove eye artefacts (SOBI)")
    remove_muscle: bool = parameter(True, "Remove muscle (canonical correlation)")
    min_power_ratio: float = parameter(
        10.0, "Least slow over fast power of a kept source", high=100
    )
    min_correlation: float = parameter(0.85, "Least correlation", low=0.5, high=1)
    min_sigmas: float = parameter(5.0, "Least amplitude", unit="σ", low=1, high=50)
    min_channels: int = parameter(2, "Least channels at once", low=1, high=20)

    def detect(
        self,
        source: SignalSource,
        progress: Progress | None = None,
        cancel: CancelFlag | None = None,
    ) -> Waves:
        source = at_rate(source, RATE)
        found, counts = [], np.zeros((len(source.channels), len(_LEVELS)), dtype=np.int64)
        for onset, candidates, histogram in map_blocks(
            self._search, source, seconds=WINDOW, margin=MARGIN, progress=progress, cancel=cancel
        ):
            found.append((onset, candidates))
            counts += histogram
        summed = counts.cumsum(axis=1)
        sigma = _LEVELS[(summed < summed[:, -1:] / 2).sum(axis=1)] / 0.6745
        waves = Waves.joined(self._large(source, *part, sigma) for part in found)
        return self._on_several_channels(waves).in_time_order()

    def cleaned(self, block: Block) -> Floats:
        """One window, with its margins, as the templates meet it."""
        from scipy import signal

        high = signal.cheby2(5, 20, 0.75, "highpass", fs=block.rate, output="sos")
        low = signal.cheby2(6, 20, 44, "lowpass", fs=block.rate, output="sos")
        data, core = forward_and_back(block.data, np.vstack([high, low]), block.rate), block.core
        if data.shape[1] < SHORTEST_CLEANED * block.rate:
            return data
        if self.remove_eyes:
            # A last window of a few seconds learns from the margin before it too.
            start = max(0, min(core.start, core.stop - round(MARGIN * block.rate)))
            data = eye_projection(data[:, start : core.stop]) @ data
        if self.remove_muscle:
            data = without_muscle(
                data, block.rate, min_ratio=self.min_power_ratio, first=block.first
            )
        return data

    def checks(self, wave: Wave) -> list[Check]:
        value = wave.measurements
        return [
            Check("Shape match", value["correlation"], low=self.min_correlation),
            Check("Amplitude", value["amplitude"], low=self.min_sigmas * value["sigma"], unit="µV"),
            Check("Channels at once", value["channels"], low=self.min_channels),
        ]

    def fitted(self, wave: Wave, times: Floats) -> Floats:
        prototype = PROTOTYPES[int(wave.measurements["prototype"])]
        height = wave.measurements["amplitude"] / prototype.sampled(RATE).max()
        return np.asarray(wave.polarity * height * prototype.at(times - wave.peak))

    def _search(self, block: Block) -> tuple[float, NDArray[Any], Integers]:
        """The block's onset, its matches of any size, and its histogram of |x| for each channel."""
        data = self.cleaned(block)
        bank = Bank([prototype.sampled(block.rate) for prototype in PROTOTYPES])
        before, reach = _extents(block.rate)[0], bank.reach
        size = np.abs(data)
        found, histogram = [np.empty(0, _CANDIDATE)], np.zeros((len(data), len(_LEVELS)), np.int32)
        for row, signal in enumerate(data):
            best = winners(bank.matches(signal, threshold=self.min_correlation), reach)
            best = best.take((best.sample >= block.core.start) & (best.sample < block.core.stop))
            first, stop = best.sample - reach[best.template], best.sample + reach[best.template] + 1
            part = np.empty(len(first), _CANDIDATE)
            part["row"], part["prototype"], part["fit"] = row, best.template, best.correlation
            part["peak"] = first + before[best.template]
            edges = np.column_stack([first, stop]).ravel()
            part["amplitude"] = np.maximum.reduceat(np.append(size[row], 0), edges)[::2]
            found.append(part)
            level = np.log(np.clip(size[row, block.core] / _LEVELS[0], 1, _LEVELS[-1] / _LEVELS[0]))
            bins = np.rint(level / np.log(_LEVELS[1] / _LEVELS[0])).astype(int)
            histogram[row] = np.bincount(bins, minlength=len(_LEVELS))
        return block.onset, np.concatenate(found), histogram

    def _large(
        self, source: SignalSource, onset: float, candidates: NDArray[Any], sigma: Floats
    ) -> Waves:
        kept = candidates[candidates["amplitude"] >= self.min_sigmas * sigma[candidates["row"]]]
        before, after = (samples[kept["prototype"]] for samples in _extents(source.rate))
        return Waves(
            kind=np.full(len(kept), self.kind),
            channel=np.array(source.channels)[kept["row"]],
            onset=onset + (kept["peak"] - before) / source.rate,
            duration=(before + after) / source.rate,
            peak=onset + kept["peak"] / source.rate,
            polarity=np.sign(kept["fit"]).astype(np.int8),
            score=np.zeros(len(kept)),
            event=np.zeros(len(kept), dtype=np.int64),
            measurements={
                "amplitude": kept["amplitude"].astype(float),
                "correlation": np.abs(kept["fit"]).astype(float),
                "prototype": kept["prototype"].astype(float),
                "sigma": sigma[kept["row"]],
            },
        )

    def _on_several_channels(self, waves: Waves) -> Waves:
        """The events with enough channels. Any is confident; neighbours raise a wave's score."""
        waves = _without_duplicates(waves)
        event = waves.event
        names, row = np.unique(waves.channel, return_inverse=True)
        present = np.zeros((event.max(initial=-1) + 1, len(names)), dtype=np.float32)
        present[event, row] = 1
        weights = np.zeros((len(names), len(names)), dtype=np.float32)
        for (a, one), (b, other) in combinations(enumerate(names), 2):
            weights[a, b] = weights[b, a] = 1 if _neighbours(one, other) else DISTANT_WEIGHT
        support = np.maximum((present @ weights)[event, row].astype(float), DISTANT_WEIGHT)
        channels = present.sum(axis=1)[event]
        waves = replace(
            waves,
            score=support / (support + DISTANT_WEIGHT),
            measurements={**waves.measurements, "channels": channels},
        ).take(channels >= self.min_channels)
        return replace(waves, event=np.unique(waves.event, return_inverse=True)[1])


def _without_duplicates(waves: Waves) -> Waves:
    """Events of the waves that closely follow a first one, with the best match on each channel."""
    waves = waves.take(np.argsort(waves.peak, kind="stable"))
    following = np.searchsorted(waves.peak, waves.peak + EVENT_SECONDS, side="right")
    event, row = np.zeros(len(waves), dtype=np.int64), 0
    while row < len(waves):
        event[row : following[row]] = row
        row = following[row]
    channel = np.unique(waves.channel, return_inverse=True)[1]
    best_first = np.argsort(-waves.measurement("correlation"), kind="stable")
    firsts = np.unique(np.column_stack([event, channel])[best_first], axis=0, return_index=True)[1]
    return replace(waves, event=np.unique(event, return_inverse=True)[1]).take(best_first[firsts])


def _extents(rate: float) -> tuple[Integers, Integers]:
    before, after = np.transpose([prototype.extent(rate) for prototype in PROTOTYPES])
    return before, after


def _neighbours(one: str, other: str) -> bool:
    """Whether two channels lie no further apart than adjacent electrodes do."""
    cosines = (position(a) @ position(b) for a in electrodes_of(one) for b in electrodes_of(other))
    return any(cosine > NEIGHBOUR_COSINE for cosine in cosines)


DETECTOR = Spike2020
