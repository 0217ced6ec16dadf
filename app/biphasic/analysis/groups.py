"""Events grouped by shape and place, so that one decision can cover many."""

import math
from dataclasses import dataclass

import numpy as np

from biphasic.analysis.shapes import Shapes
from biphasic_detectors.arrays import Floats, Integers
from biphasic_detectors.waves import CONFIDENT

_MOST_GROUPS = 24
_SCORE_WEIGHT = 2.0


@dataclass(frozen=True, eq=False)
class Group:
    shapes: Shapes
    members: Integers
    """Rows of `shapes`, the most typical first, so that exceptions gather at the end."""

    @classmethod
    def of(cls, shapes: Shapes, members: Integers) -> "Group":
        descriptors = shapes.take(members).descriptors()
        distances = np.linalg.norm(descriptors - descriptors.mean(axis=0), axis=1)
        return cls(shapes, members[np.argsort(distances, kind="stable")])

    @property
    def kind(self) -> str:
        return str(self.shapes.waves.kind[self.members[0]])

    @property
    def score(self) -> float:
        return float(self.shapes.waves.score[self.members].mean())

    @property
    def channel(self) -> str:
        """Where most of its events are at their best."""
        names, counts = np.unique(self.shapes.waves.channel[self.members], return_counts=True)
        return str(names[counts.argmax()])

    def field(self) -> dict[str, float]:
        sizes = np.abs(self.shapes.fields[self.members]).mean(axis=0)
        return dict(zip(self.shapes.channels, sizes.tolist(), strict=True))

    def waveforms(self) -> Floats:
        """The members' waves, all turned to the polarity that is usual on the group's channel."""
        waves = self.shapes.waves.take(self.members)
        signs = np.where(waves.polarity > 0, 1, -1)
        usual = 1 if signs[waves.channel == self.channel].sum() > 0 else -1
        return np.asarray(self.shapes.waveforms[self.members] * (signs * usual)[:, None])

    def split(self, taken: Integers) -> list["Group"]:
        """The group without these members, and a group of them."""
        parts = np.setdiff1d(self.members, taken), taken
        return [Group.of(self.shapes, part) for part in parts if len(part)]


def group_events(shapes: Shapes, rows: Integers) -> list[Group]:
    """Groups of these rows, the best scored first. Confident events never mix with the others."""
    scores, groups = np.nan_to_num(shapes.waves.score, nan=1.0), []
    features = np.hstack([shapes.descriptors(), _SCORE_WEIGHT * scores[:, None]])
    for kind in np.unique(shapes.waves.kind[rows]):
        of_kind = rows[shapes.waves.kind[rows] == kind]
        for own in (of_kind[scores[of_kind] >= CONFIDENT], of_kind[scores[of_kind] < CONFIDENT]):
            labels = _cluster(features[own])
            groups += [Group.of(shapes, own[labels == label]) for label in np.unique(labels)]
    return sorted(groups, key=lambda g: (-scores[g.members].mean(), -len(g.members)))


def _cluster(features: Floats) -> Integers:
    from sklearn.cluster import KMeans

    count = min(round(math.sqrt(len(features))), len(np.unique(features, axis=0)), _MOST_GROUPS)
    if count < 2:
        return np.zeros(len(features), dtype=int)
    return np.asarray(KMeans(count, n_init=3, random_state=0).fit_predict(features))
