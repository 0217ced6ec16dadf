"""How a classifier did on patients whom it had not seen, beside what chance gives."""

from dataclasses import dataclass

import numpy as np

from biphasic_detectors.arrays import Floats, Integers


@dataclass(frozen=True)
class Validation:
    confusion: tuple[tuple[int, ...], ...]
    """Recordings: a row for each true class, a column for each predicted one."""
    patients: int

    @classmethod
    def of(cls, true: Integers, predicted: Integers, classes: int, patients: int) -> "Validation":
        cells = np.bincount(true * classes + predicted, minlength=classes**2)
        return cls(tuple(map(tuple, cells.reshape(classes, classes).tolist())), patients)

    @property
    def recordings(self) -> int:
        return int(np.sum(self.confusion))

    @property
    def accuracy(self) -> float:
        return float(np.trace(self.confusion) / self.recordings)

    @property
    def chance(self) -> float:
        """The accuracy of always naming the largest class."""
        return float(np.sum(self.confusion, axis=1).max() / self.recordings)

    @property
    def recalls(self) -> Floats:
        """For each class, the share of its recordings that were recognised; NaN if it had none."""
        sizes = np.sum(self.confusion, axis=1)
        return np.asarray(np.diag(self.confusion) / np.where(sizes, sizes, np.nan))

    @property
    def balanced_accuracy(self) -> float:
        return float(np.nanmean(self.recalls))

    @property
    def balanced_chance(self) -> float:
        return 1 / int(np.isfinite(self.recalls).sum())

    @property
    def interval(self) -> tuple[float, float]:
        """The exact (Clopper–Pearson) 95% interval, counting each patient as one trial."""
        from scipy.special import betaincinv

        right, wrong = self.accuracy * self.patients, (1 - self.accuracy) * self.patients
        low = betaincinv(right, wrong + 1, 0.025) if right else 0
        return float(low), float(betaincinv(right + 1, wrong, 0.975) if wrong else 1)
