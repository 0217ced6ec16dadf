"""Criteria that grade a wave instead of passing or failing it."""

import math
from dataclasses import dataclass

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.detector import Check

DOUBTFUL = 0.75
"""The grade under which a criterion counts against a wave, even though it is met."""


@dataclass(frozen=True, eq=False)
class Criterion:
    """A measurement of one wave or many, and its limits. NaN means that it does not apply."""

    name: str
    value: Floats
    softness: Floats | float
    """How far inside a limit the odds of the grade have risen by a factor of e."""
    low: Floats | float = -math.inf
    high: Floats | float = math.inf
    unit: str = ""
    too_low: str = ""
    too_high: str = ""
    merit: str = ""

    @property
    def grade(self) -> Floats:
        """From 0 to 1, and 0.5 at a limit: one failed criterion keeps a wave from confidence."""
        margin = np.minimum(self.value - self.low, self.high - self.value) / self.softness
        # Beyond the limit it falls more slowly than the logistic, so low scores still rank.
        inside, outside = (1 + np.tanh(margin / 2)) / 2, 0.5 / (1 + np.abs(margin) / 4) ** 2
        return np.asarray(np.nan_to_num(np.where(margin < 0, outside, inside), nan=1.0))

    def check(self) -> Check:
        return Check(self.name, float(self.value), float(self.low), float(self.high), self.unit)

    def objection(self) -> str:
        return self.too_low if self.value - self.low < self.high - self.value else self.too_high
