"""Our detector of epileptiform discharges: sharp, standing out, with a field, and no mimic."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar

import numpy as np

from biphasic_detectors.arrays import Flags, Floats
from biphasic_detectors.blocks import Block, CancelFlag, Progress, map_blocks
from biphasic_detectors.detector import Check, Detector, parameter
from biphasic_detectors.resampled import at_rate
from biphasic_detectors.scalp import electrodes_of
from biphasic_detectors.source import SignalSource
from biphasic_detectors.spikes.mimics import (
    beside_flat_line,
    eye_share,
    on_a_beat,
    shared_slow_wave,
    spread,
)
from biphasic_detectors.spikes.moments import INVOLVED, Moments
from biphasic_detectors.spikes.shape import Shapes
from biphasic_detectors.spikes.sharpness import RATE, Sharpness
from biphasic_detectors.waves import CONFIDENT, Wave, Waves

MARGIN = 22.0
LONGEST_BLOCK = 180.0
"""A longer block would only cost memory."""
LIKENESS = (0.25, 0.5)
"""Between these, a neighbour goes from being no repeat to being a full one."""
CLEAR = (4.0, 6.0)
"""Between these prominences, a wave comes to vouch for its like. Faint ones agree by chance."""
WITNESS_ISOLATION, WITNESS_RELIEF = 3.5, 1.25
"""The least for a wave that vouches for others, since alpha and delta repeat too."""
REPEATS = 2.0
"""The clear repeats with which a discharge no longer counts as lone."""
MIMIC_SCORE = 0.4
"""The most that is left to a wave with a reason against it."""
LARGEST_QRS = 200.0
"""Microvolts that the heart reaches on the scalp; the spikes of an absence are often larger."""
FULL_MONTAGE = 14
"""Electrodes. Fewer lie twice as far apart, and a focal field barely reaches the next one."""


@dataclass(frozen=True, kw_only=True)
class Spike(Detector):
    name: ClassVar[str] = "spike"
    kind: ClassVar[str] = "spike"
    title: ClassVar[str] = "Spikes, sharp waves and periodic discharges"

    lone_prominence: float = parameter(
        7.0, "Height over background, if alone", unit="×", low=4, high=30
    )
    repeated_prominence: float = parameter(
        3.5, "Height over background, if repeated", unit="×", low=3, high=30
    )
    lone_isolation: float = parameter(3.0, "Height over nearby waves, if alone", unit="×", high=10)
    repeated_isolation: float = parameter(
        2.0, "Height over nearby waves, if repeated", unit="×", high=10
    )
    min_amplitude: float = parameter(15.0, "Least amplitude", unit="µV", high=1000)
    min_spread: float = parameter(0.35, "Least share seen beyond one electrode", high=1)
    max_eye_share: float = parameter(0.75, "Largest share of the field that fits the eyes", high=1)
    max_muscle: float = parameter(0.25, "Most muscle activity, as a share of the wave", high=10)
    min_score: float = parameter(0.3, "Least score kept", high=1)

    def detect(
        self,
        source: SignalSource,
        progress: Progress | None = None,
        cancel: CancelFlag | None = None,
    ) -> Waves:
        parts, count = [], 0
        for waves in map_blocks(
            self._discharges,
            at_rate(source, RATE),
            seconds=min(self.block_seconds, LONGEST_BLOCK),
            margin=MARGIN,
            progress=progress,
            cancel=cancel,
        ):
            moments, event = np.unique(waves.event, return_inverse=True)
            parts.append(replace(waves, event=event + count).in_time_order())
            count += len(moments)
        return Waves.joined(parts).in_time_order()

    def checks(self, wave: Wave) -> list[Check]:
        """The six IFCN criteria. They describe the wave; the score does not count them."""
        value = wave.measurements
        ratio = wave.duration / value["background_period"]
        checks = [
            Check("Sharp or spiky", wave.duration * 1000, 20, 200, "ms"),
            Check("Duration unlike background", max(ratio, 1 / ratio), low=1.25, unit="×"),
            Check("Asymmetric slopes", value["asymmetry"], low=1.25, unit="×"),
            Check("Slow after-wave", 100 * value["after_wave"] / value["amplitude"], 33, unit="%"),
            Check("Disrupts background", value["prominence"], self.repeated_prominence, unit="×"),
        ]
        if "spread" in value:
            shares = 100 * value["spread"], 100 * self._least_spread(value)
            checks.append(Check("Field beyond one electrode", *shares, unit="%"))
        return checks

    def reasons(self, wave: Wave) -> list[str]:
        value = wave.measurements
        against = [reason for reason, holds in self._doubts(value).items() if holds]
        weighed = {
            "Stands out sharply from the background": wave.score >= CONFIDENT,
            "Stands out too little from the background": wave.score < CONFIDENT,
            "Like clear discharges nearby in shape and field": value["repeats"] >= 1,
        }
        return against or [reason for reason, holds in weighed.items() if holds]

    def _doubts(self, value: Mapping[str, Any]) -> dict[str, Any]:
        """Whether each reason against holds, for one wave's measurements or for columns of them."""
        least_isolation = _eased(value, self.lone_isolation, self.repeated_isolation)
        return {
            "Field of a blink or an eye movement": value["eye_share"] > self.max_eye_share,
            "One electrode only": value.get("spread", np.nan) < self._least_spread(value),
            "Amid muscle activity": value["muscle"] > self.max_muscle,
            "Part of a rhythm, such as alpha or mu": value["isolation"] < least_isolation,
            "Brief and regular, like the ECG": value["heartbeat"] > 0,
            "Beside a loss of signal": value["beside_flat_line"] > 0,
            "Very low voltage": value["event_amplitude"] < self.min_amplitude,
        }

    def _doubted(self, value: Mapping[str, Any]) -> Flags:
        return np.asarray(np.any(list(self._doubts(value).values()), axis=0))

    def _least_spread(self, value: Mapping[str, Any]) -> Any:
        return self.min_spread / (1 + 2 * value["sparse_montage"])

    def _discharges(self, block: Block) -> Waves:
        if block.data.shape[1] < RATE / 2 or not block.channels:
            return Waves.of()
        sharpness = Sharpness.of(block)
        moments = Moments.of(sharpness, least_prominence=INVOLVED)
        shapes = Shapes.of(sharpness, moments)
        likeness = moments.likeness(sharpness)
        value = _evidence(block, sharpness, moments, shapes, likeness)
        apart = ~moments.overshadowed()
        witnesses = apart & ~self._doubted(value | {"repeats": 0})
        witnesses &= value["isolation"] >= WITNESS_ISOLATION
        witnesses &= moments.relief(sharpness) >= WITNESS_RELIEF
        clarity = witnesses * np.interp(moments.overall, CLEAR, (0, 1))
        value["repeats"] = np.interp(likeness, LIKENESS, (0, 1)) @ clarity
        needed = _eased(value, self.lone_prominence, self.repeated_prominence)
        doubted = self._doubted(value)
        score = 1 / (1 + (needed / moments.overall) ** 3)
        score = np.where(doubted, np.minimum(score, MIMIC_SCORE * np.sqrt(score)), score)
        owned = (moments.sample >= block.core.start) & (moments.sample < block.core.stop)
        kept = (owned & apart & (score >= self.min_score))[shapes.moment] & (shapes.amplitude > 0)
        return self._waves(block, moments, shapes, score, value).take(kept)

    def _waves(
        self,
        block: Block,
        moments: Moments,
        shapes: Shapes,
        score: Floats,
        value: dict[str, Floats],
    ) -> Waves:
        row, moment = shapes.row, shapes.moment
        measurements = {
            "amplitude": shapes.amplitude,
            "prominence": moments.prominence[row, moment],
            "asymmetry": shapes.asymmetry,
            "background_period": shapes.background_period / block.rate,
            "after_wave": shapes.after_wave,
            **{name: values[moment] for name, values in value.items()},
        }
        # The leading channel scores a shade higher, so that a reader is taken to it first.
        side = np.where(score >= CONFIDENT, CONFIDENT, 0)[moment]
        shade = np.where(row == moments.lead[moment], 1, 0.99)
        return Waves(
            kind=np.full(len(row), self.kind),
            channel=np.array(block.channels)[row],
            onset=block.onset + shapes.start / block.rate,
            duration=(shapes.stop - shapes.start) / block.rate,
            peak=block.onset + shapes.peak / block.rate,
            polarity=shapes.polarity.astype(np.int8),
            score=side + (score[moment] - side) * shade,
            event=moment,
            measurements={name: values.astype(np.float32) for name, values in measurements.items()},
        )


def _eased(value: Mapping[str, Any], lone: float, repeated: float) -> Any:
    """A limit that gives way as clear discharges of the same kind stand nearby."""
    return np.interp(value["repeats"], (0, REPEATS), (lone, repeated))


def _evidence(
    block: Block, sharpness: Sharpness, moments: Moments, shapes: Shapes, likeness: Floats
) -> dict[str, Any]:
    """For each moment, the measurements that tell a discharge from its mimics."""
    leads = shapes.row == moments.lead[shapes.moment]
    amplitude, alike = shapes.amplitude[leads], likeness >= LIKENESS[1]
    brief = moments.typical(moments.briefness) > 1
    slow_wave = shared_slow_wave(moments, alike, sharpness.signal)
    like_qrs = brief & (amplitude < LARGEST_QRS) & (slow_wave < 0.25 * amplitude)
    electrodes = {name for channel in block.channels for name in electrodes_of(channel)}
    return {
        "event_amplitude": amplitude,
        "isolation": moments.typical(moments.isolation),
        "muscle": moments.typical(moments.muscle),
        "spread": spread(moments, block.channels),
        "sparse_montage": np.full(len(amplitude), 0 < len(electrodes) < FULL_MONTAGE),
        # No eye moves as fast as a spike.
        "eye_share": eye_share(moments, block.channels) * ~brief,
        "heartbeat": like_qrs & on_a_beat(moments, alike),
        "beside_flat_line": beside_flat_line(moments, block.data),
    }


DETECTOR = Spike
