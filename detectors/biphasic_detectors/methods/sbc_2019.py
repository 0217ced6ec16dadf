"""The detector of slow biphasic complexes published by Mesin and colleagues (2019)."""

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from biphasic_detectors.arrays import Floats, Integers
from biphasic_detectors.blocks import Block, CancelFlag, Progress, map_blocks
from biphasic_detectors.detector import Check, Detector, parameter
from biphasic_detectors.errors import DetectorError
from biphasic_detectors.events import with_events
from biphasic_detectors.filters import chebyshev
from biphasic_detectors.matching import all_matches, winners
from biphasic_detectors.measures import extremes, rms_between
from biphasic_detectors.prototype import sbc_shape, sbc_template
from biphasic_detectors.source import SignalSource
from biphasic_detectors.waves import Wave, Waves

HIGH_PASS_HZ, LOW_PASS_HZ, ENVELOPE_HZ = 0.1, 30.0, 1.0
EVENT_TOLERANCE = 0.2
MARGIN = 120.0
"""The high-pass rings for long: it forgets by a factor of e in 8 s."""
_FLOOR, _STEP, _BINS = 1e-3, 5e-4, 40_000
"""The envelope is counted in bins 0.05% wide, from 1 nV up, so that a day costs no memory."""


@dataclass(frozen=True, kw_only=True)
class Sbc2019(Detector):
    name: ClassVar[str] = "sbc-2019"
    kind: ClassVar[str] = "sbc"
    title: ClassVar[str] = "Slow biphasic complexes, as published in 2019"

    shortest: float = parameter(0.25, "Shortest prototype", unit="s", low=0.1, high=6)
    longest: float = parameter(3.0, "Longest prototype", unit="s", low=0.1, high=6)
    scale_count: int = parameter(10, "Number of scales", low=1, high=50)
    min_correlation: float = parameter(0.9, "Least correlation", low=0.5, high=1)
    low_percentile: float = parameter(20.0, "Envelope percentile for the least RMS", high=100)
    high_percentile: float = parameter(99.0, "Envelope percentile for the greatest RMS", high=100)
    high_factor: float = parameter(1.1, "Factor on the greatest RMS", high=10)
    outlier_deviations: float = parameter(3.0, "Standard deviations that make an outlier", high=20)
    widening: float = parameter(0.25, "Widening on each side", unit="s", high=2)
    min_emergence: float = parameter(1.1, "Least emergence", high=10)

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.shortest > self.longest:
            raise DetectorError(f"{self.name}: shortest must not exceed longest")

    def detect(
        self,
        source: SignalSource,
        progress: Progress | None = None,
        cancel: CancelFlag | None = None,
    ) -> Waves:
        """The amplitude limits come from each whole channel, so they are applied last."""
        found: list[list[Waves]] = [[] for _ in source.channels]
        counts = np.zeros((len(source.channels), _BINS), dtype=np.int64)
        for channels in map_blocks(
            self._search,
            source,
            seconds=self.block_seconds,
            margin=MARGIN,
            progress=progress,
            cancel=cancel,
        ):
            for row, (waves, envelope) in enumerate(channels):
                found[row].append(waves)
                counts[row] += envelope
        kept = map(self._kept, map(Waves.joined, found), counts)
        return with_events(Waves.joined(kept), tolerance=EVENT_TOLERANCE)

    def checks(self, wave: Wave) -> list[Check]:
        value = wave.measurements
        return [
            Check("Shape match", value["correlation"], low=self.min_correlation),
            Check("RMS for the channel", value["rms"], value["least_rms"], value["most_rms"], "µV"),
            Check("No outlier", value["rms"], high=value["outlier_rms"], unit="µV"),
            Check("Emergence", value["emergence"], low=self.min_emergence),
        ]

    def fitted(self, wave: Wave, times: Floats) -> Floats:
        height = wave.polarity * wave.measurements["amplitude"] / 2
        return height * sbc_shape((times - wave.centre) / wave.measurements["scale"])

    def _search(self, block: Block) -> list[tuple[Waves, Integers]]:
        """For each channel, the core's best matches and the histogram of its envelope."""
        lengths = np.linspace(self.shortest, self.longest, self.scale_count)
        templates = [sbc_template(length, block.rate) for length in lengths]
        results: list[tuple[Waves, Integers]] = []
        for channel, samples in zip(block.channels, block.data, strict=True):
            signal = chebyshev(samples, block.rate, "highpass", HIGH_PASS_HZ, order=5)
            signal = chebyshev(signal, block.rate, "lowpass", LOW_PASS_HZ, order=3)
            envelope = chebyshev(np.abs(signal), block.rate, "lowpass", ENVELOPE_HZ, order=6)
            bins = np.log(np.maximum(envelope[block.core], _FLOOR) / _FLOOR) / _STEP
            counts = np.bincount(np.minimum(bins, _BINS - 1).astype(int), minlength=_BINS)
            waves = self._matches(block, channel, signal, templates, lengths)
            results.append((block.own(waves), counts))
        return results

    def _matches(
        self, block: Block, channel: str, signal: Floats, templates: list[Floats], lengths: Floats
    ) -> Waves:
        reach = np.array([len(template) // 2 for template in templates])
        best = winners(all_matches(signal, templates, threshold=self.min_correlation), reach)
        highest, lowest = extremes(signal, best.sample, reach[best.template])
        half, wider = np.maximum(np.abs(highest - lowest), 1), round(self.widening * block.rate)
        start, stop = best.sample - half, best.sample + half + 1
        size = rms_between(signal, start, stop)
        peak = np.where(signal[highest] >= -signal[lowest], highest, lowest)
        return Waves(
            kind=np.full(len(half), self.kind),
            channel=np.full(len(half), channel),
            onset=block.onset + start / block.rate,
            duration=2 * half / block.rate,
            peak=block.onset + np.clip(peak, start, stop - 1) / block.rate,
            polarity=np.sign(best.correlation).astype(np.int8),
            score=np.minimum(np.abs(best.correlation), 1.0),
            event=np.zeros(len(half), dtype=np.int64),
            measurements={
                "amplitude": signal[highest] - signal[lowest],
                "rms": size,
                "correlation": np.abs(best.correlation),
                "scale": lengths[best.template],
                "emergence": size / rms_between(signal, start - wider, stop + wider).clip(1e-9),
            },
        )

    def _kept(self, waves: Waves, envelope: Integers) -> Waves:
        """The waves of one channel that pass, each with the channel's limits."""
        shares = np.array([self.low_percentile, self.high_percentile]) / 100
        bins = np.searchsorted(np.cumsum(envelope), shares * envelope.sum())
        least, most = _FLOOR * np.exp((bins + 0.5) * _STEP) * [1, self.high_factor]
        size = waves.measurement("rms")
        typical = (size >= least) & (size <= most)
        if not typical.any():
            return Waves.of()
        outlier = size[typical].mean() + self.outlier_deviations * size[typical].std()
        emerging = waves.measurement("emergence") > self.min_emergence
        waves = waves.take(typical & (size <= outlier) & emerging)
        limits = {"least_rms": least, "most_rms": most, "outlier_rms": outlier}
        columns = {name: np.full(len(waves), limit) for name, limit in limits.items()}
        return replace(waves, measurements={**waves.measurements, **columns})


DETECTOR = Sbc2019
