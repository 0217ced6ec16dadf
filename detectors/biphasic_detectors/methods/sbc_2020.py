"""The detector of slow biphasic complexes published by Barbagini (2020)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from biphasic_detectors.arrays import Floats, Integers
from biphasic_detectors.blocks import Block, CancelFlag, Progress, map_blocks
from biphasic_detectors.complexes.settings import PADDING, PrototypeDetector
from biphasic_detectors.detector import Check, parameter
from biphasic_detectors.events import with_events
from biphasic_detectors.filters import butterworth
from biphasic_detectors.matching import Matches, all_matches, correlations, winners
from biphasic_detectors.measures import extremes, rms, rms_between, share_below, turning_points
from biphasic_detectors.prototype import sbc_shape, sbc_template
from biphasic_detectors.source import SignalSource
from biphasic_detectors.waves import Wave, Waves

SHORT_FLANK, LONG_FLANK = 0.39, 1.0
SLOW_HZ = 5.0
EVENT_TOLERANCE = 0.2
MARGIN = 20.0


@dataclass(frozen=True, eq=False)
class Bands:
    """One channel in the three bands that the checks look at."""

    channel: str
    onset: float
    rate: float
    wide: Floats
    slow: Floats
    smooth: Floats


@dataclass(frozen=True, kw_only=True)
class Sbc2020(PrototypeDetector):
    name: ClassVar[str] = "sbc-2020"
    title: ClassVar[str] = "Slow biphasic complexes, as published in 2020"

    high_pass_hz: float = parameter(0.5, "High-pass", unit="Hz", low=0.3, high=2)
    low_pass_hz: float = parameter(7.5, "Low-pass", unit="Hz", low=3, high=30)
    min_emergence: float = parameter(1.4, "Least emergence", high=10)
    min_emergence_fast: float = parameter(1.8, "Least emergence amid fast activity", high=10)
    fast_share: float = parameter(0.4, "Share above 5 Hz that makes a flank fast", high=1)
    min_slowness: float = parameter(0.75, "Least share of power below 5 Hz", high=1)
    max_turning_points: int = parameter(3, "Most turning points", low=2, high=20)
    turning_step: float = parameter(0.1, "Least step between turning points", high=1)

    def detect(
        self,
        source: SignalSource,
        progress: Progress | None = None,
        cancel: CancelFlag | None = None,
    ) -> Waves:
        found = map_blocks(
            self._passing,
            source,
            seconds=self.block_seconds,
            margin=MARGIN,
            progress=progress,
            cancel=cancel,
        )
        return with_events(Waves.joined(found), tolerance=EVENT_TOLERANCE)

    def examine(self, block: Block, onset: float, duration: float) -> Wave | None:
        """Measure the best match near the middle of a span of the block's first channel.

        It is returned whether or not it passes, so that a reader can see why it was not detected.
        """
        bands = next(self._bands(block))
        first, last = (round((onset + duration * p - bands.onset) * bands.rate) for p in (0.3, 0.7))
        first = max(first, 0)
        fits = np.array(list(correlations(bands.slow, self._templates(bands.rate))))
        fits = fits[:, first : max(last + 1, 0)]
        fits[(self.lengths < duration / 2) | (self.lengths > duration * 2)] = 0
        if not fits.any():
            return None
        scale, offset = np.unravel_index(np.abs(fits).argmax(), fits.shape)
        best = Matches(np.array([first + offset]), np.array([scale]), fits[[scale], [offset]])
        return next(self._measured(bands, best))

    def checks(self, wave: Wave) -> list[Check]:
        value, duration = wave.measurements, wave.duration
        least, most = self.amplitude_range(duration)
        fast = value["flank_fast_share"] >= self.fast_share
        return [
            Check("Shape match", value["correlation"], low=self.min_correlation),
            Check(
                "Duration",
                round(duration * 1000, 6),
                self.min_duration * 1000,
                self.max_duration * 1000,
                "ms",
            ),
            Check(
                "Amplitude",
                value["amplitude"],
                float(least),
                float(most),
                "µV",
            ),
            Check("Emergence", value["emergence"], low=self.min_emergence),
            Check("Amid fast activity", value["emergence"], low=self.min_emergence_fast)
            if fast
            else Check(
                "Fast surroundings",
                value["flank_fast_share"] * 100,
                high=self.fast_share * 100,
                unit="%",
            ),
            Check("Slowness", value["slowness"] * 100, low=self.min_slowness * 100, unit="%"),
            Check("Turning points", value["turning_points"], high=self.max_turning_points),
        ]

    def fitted(self, wave: Wave, times: Floats) -> Floats:
        length = self.prototype_length * wave.measurements["scale"]
        height = wave.polarity * wave.measurements["amplitude"] / 2
        return height * sbc_shape((times - wave.centre) / length, self.prototype)

    def _passing(self, block: Block) -> Waves:
        candidates = (wave for bands in self._bands(block) for wave in self._candidates(bands))
        return block.own(Waves.of(w for w in candidates if all(c.passed for c in self.checks(w))))

    def _bands(self, block: Block) -> Iterator[Bands]:
        for channel, samples in zip(block.channels, block.data, strict=True):
            wide = butterworth(samples, block.rate, "highpass", self.high_pass_hz, order=2)
            slow = butterworth(wide, block.rate, "lowpass", self.low_pass_hz, order=6)
            smooth = butterworth(slow, block.rate, "lowpass", SLOW_HZ, order=6)
            yield Bands(channel, block.onset, block.rate, wide, slow, smooth)

    def _templates(self, rate: float) -> list[Floats]:
        return [
            sbc_template(n, rate, padding=PADDING, samples=self.prototype) for n in self.lengths
        ]

    def _reach(self, rate: float) -> Integers:
        """Samples from the centre of each scaled prototype to the end of its second phase."""
        return np.round(self.lengths * rate / 2).astype(int)

    def _candidates(self, bands: Bands) -> Iterator[Wave]:
        templates, reach = self._templates(bands.rate), self._reach(bands.rate)
        best = winners(all_matches(bands.slow, templates, threshold=self.min_correlation), reach)
        half, amplitude, emergence = self._sizes(bands, best)
        least, most = self.amplitude_range(2 * half / bands.rate)
        # Most matches are background waves: spare them the measurements that go one by one.
        likely = (amplitude >= least) & (amplitude <= most) & (emergence >= self.min_emergence)
        return self._measured(bands, best.take(likely))

    def _sizes(self, bands: Bands, matches: Matches) -> tuple[Integers, Floats, Floats]:
        """Each match's half duration in samples, its amplitude and its emergence."""
        slow, rate = bands.slow, bands.rate
        highest, lowest = extremes(slow, matches.sample, self._reach(rate)[matches.template])
        half = np.maximum(np.abs(highest - lowest), 1)
        start, stop = matches.sample - half, matches.sample + half + 1
        long = 2 * half / rate >= LONG_FLANK
        flank = np.where(long, round(LONG_FLANK * rate), round(SHORT_FLANK * rate))
        edges = np.array([start - flank, start, stop, stop + flank])
        before, own, after = rms_between(slow, edges[:-1], edges[1:])
        sides = np.maximum(np.sum([start > 0, stop < len(slow)], axis=0), 1)
        return half, slow[highest] - slow[lowest], own / np.maximum((before + after) / sides, 1e-9)

    def _measured(self, bands: Bands, matches: Matches) -> Iterator[Wave]:
        rate, second = bands.rate, round(LONG_FLANK * bands.rate)
        columns = matches.sample, matches.template, matches.correlation
        for centre, scale, fit, half, amplitude, emergence in zip(
            *(column.tolist() for column in (*columns, *self._sizes(bands, matches))), strict=True
        ):
            start, stop = max(centre - half, 0), centre + half + 1
            piece = bands.slow[start:stop]
            flanks = bands.wide[max(start - second, 0) : start], bands.wide[stop : stop + second]
            slowest = max((share_below(f, rate, SLOW_HZ) for f in flanks if len(f)), default=1.0)
            yield Wave(
                kind=self.kind,
                channel=bands.channel,
                onset=bands.onset + (centre - half) / rate,
                duration=2 * half / rate,
                peak=bands.onset + (start + int(np.abs(piece).argmax())) / rate,
                polarity=1 if fit > 0 else -1,
                score=min(abs(fit), 1.0),
                measurements={
                    "amplitude": amplitude,
                    "rms": rms(piece),
                    "correlation": abs(fit),
                    "scale": self.scales[scale],
                    "emergence": emergence,
                    "flank_fast_share": 1 - slowest,
                    "slowness": share_below(piece, rate, SLOW_HZ),
                    "turning_points": turning_points(
                        bands.smooth[start:stop], min_step=self.turning_step * amplitude
                    ),
                },
            )


DETECTOR = Sbc2020
