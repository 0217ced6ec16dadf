"""The learned prototype, how the marks measure against it, and the thresholds that keep them."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from biphasic.analysis.profiles import Profile
from biphasic.analysis.progress import advance
from biphasic.analysis.prototypes.examples import Example, Gathered, gather
from biphasic.analysis.prototypes.fitting import Fit, fewest_scales, fit_shape, require_enough
from biphasic.analysis.prototypes.outlines import outline
from biphasic.errors import BiphasicError
from biphasic_detectors import Waves
from biphasic_detectors.arrays import Floats
from biphasic_detectors.blocks import CancelFlag, Progress
from biphasic_detectors.methods.sbc_2020 import Sbc2020

USUAL_KEEP = 0.95
THRESHOLDS = {"correlation": (0.5, 1.0), "emergence": (0.0, 10.0), "slowness": (0.0, 1.0)}
"""The measurements that get a lower limit, and the range that the detector allows for it."""


@dataclass(frozen=True, eq=False)
class Learning:
    marks: int
    recordings: int
    fit: Fit
    form: dict[str, Any]
    """The prototype with its length and scales, as a detector's parameters."""
    waves: Waves
    """The marks that are no outliers, as `sbc-2020` measures them with this prototype."""
    line: tuple[float, float]
    """Their amplitude against duration: microvolts per second, and microvolts."""

    def profile(self, keep: float = USUAL_KEEP) -> Profile:
        """Each threshold, or pair of limits, keeps this share of the marks."""
        waves, amplitude = self.waves, self.waves.measurement("amplitude")
        settings = dict(self.form)
        for name, limits in THRESHOLDS.items():
            least = np.quantile(waves.measurement(name), 1 - keep, method="lower")
            settings[f"min_{name}"] = float(np.clip(np.floor(least * 1000) / 1000, *limits))
        shortest, longest = np.clip(_middle(waves.duration, keep), 0.05, 4).tolist()
        low, high = _middle(amplitude / np.polyval(self.line, waves.duration), keep)
        settings |= {
            "min_duration": shortest,
            "max_duration": longest,
            "min_amplitude": float(np.clip(np.floor(_middle(amplitude, keep)[0]), 10, 1000)),
            "lower_line": tuple(round(low * part, 2) for part in self.line),
            "upper_line": tuple(round(high * part, 2) for part in self.line),
        }
        return Profile(marks=len(waves), recordings=self.recordings, settings=settings)

    def share_kept(self, measurement: str, threshold: Floats | float) -> Floats:
        values = np.sort(self.waves.measurement(measurement))
        return np.asarray(1 - np.searchsorted(values, threshold) / len(values))

    def share_passing(self, profile: Profile) -> float:
        """The share of the marks that pass every check of `sbc-2020` at once."""
        detector = profile.detector("sbc-2020")
        return float(np.mean([all(c.passed for c in detector.checks(w)) for w in self.waves]))


def learn_from_reviews(
    reviews: Sequence[Path],
    *,
    accepted: bool = False,
    progress: Progress | None = None,
    cancel: CancelFlag | None = None,
) -> tuple[Gathered, Learning]:
    report = progress or (lambda _: None)
    gathered = gather(reviews, accepted=accepted, progress=lambda s: report(s / 2), cancel=cancel)
    try:
        return gathered, learn(gathered.examples, lambda share: report((1 + share) / 2), cancel)
    except BiphasicError as error:
        raise BiphasicError(" ".join([str(error), *gathered.faults[:1]])) from error


def learn(
    examples: Sequence[Example], progress: Progress | None = None, cancel: CancelFlag | None = None
) -> Learning:
    outlined = []
    for done, example in enumerate(examples):
        advance(0.3 * done / len(examples), progress, cancel)
        if found := outline(example):
            outlined.append((example, found))
    fit = fit_shape([own for _, own in outlined])
    typical = [pair for pair, kept in zip(outlined, fit.typical, strict=True) if kept]
    durations = np.array([own.duration for _, own in typical])
    length = float(np.clip(np.median(durations).round(3), 0.1, 2))
    shape = tuple(fit.shape.round(2).tolist())
    least, most = np.clip(np.percentile(durations, (1, 99)) / length, 0.1, 10)
    scales = tuple(fewest_scales(shape, least, most).round(3).tolist())
    detector = Sbc2020(prototype=shape, prototype_length=length, scales=scales)
    measured = []
    for done, (example, own) in enumerate(typical):
        advance(0.3 + 0.7 * done / len(typical), progress, cancel)
        if wave := detector.examine(example.block, own.onset, own.duration):
            measured.append(wave)
    waves = Waves.of(measured)
    require_enough(len(waves))
    return Learning(
        marks=len(examples),
        recordings=len({example.recording for example, _ in typical}),
        fit=fit,
        form={"prototype": shape, "prototype_length": length, "scales": scales},
        waves=waves,
        line=_amplitude_line(waves.duration, waves.measurement("amplitude")),
    )


def _middle(values: Floats, keep: float) -> tuple[float, float]:
    """Limits around the middle share of the values, rounded outwards."""
    low = np.quantile(values, (1 - keep) / 2, method="lower")
    high = np.quantile(values, (1 + keep) / 2, method="higher")
    return float(np.floor(low * 1000) / 1000), float(np.ceil(high * 1000) / 1000)


def _amplitude_line(duration: Floats, amplitude: Floats) -> tuple[float, float]:
    """Least squares; level where the durations give no rising line above zero."""
    if np.ptp(duration) > 0:
        slope, offset = np.polyfit(duration, amplitude, 1)
        if slope > 0 and slope * duration.min() + offset > 0:
            return float(slope), float(offset)
    return 0.0, float(amplitude.mean())
