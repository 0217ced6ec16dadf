"""A fitted classifier with its validation, and what it says of other recordings."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from biphasic.analysis.cohort.features import feature_matrix
from biphasic.analysis.cohort.observations import Observation
from biphasic.analysis.cohort.sample import (
    Grouping,
    assumed_scales,
    chronology,
    folded,
    require_any,
)
from biphasic.analysis.cohort.trees import Node, class_shares
from biphasic.analysis.cohort.validation import Validation
from biphasic.analysis.findings.counted import Basis
from biphasic.language import tr
from biphasic_detectors.arrays import Floats, Integers

FEWEST_TESTED = 4
"""Patients from whom an accuracy is given."""


@dataclass(frozen=True, kw_only=True)
class Classifier:
    detector: str
    basis: Basis
    methods: tuple[str, ...]
    """The detector's settings in the cohort, as digests."""
    grouping: Grouping
    classes: tuple[str, ...]
    features: tuple[str, ...]
    trees: tuple[Node, ...]
    """One, validated by leaving out each patient; or five that vote, tested on a held-out fifth."""
    validation: Validation
    patients: tuple[str, ...]
    """Those it was fitted on, who can never test it."""


@dataclass(frozen=True, eq=False)
class Applied:
    classifier: Classifier
    observations: list[Observation]
    predicted: list[str]
    unseen: Validation | None
    """On the patients of known class that it was not fitted on."""
    notes: list[str]


def votes(trees: Sequence[Node], matrix: Floats, features: Sequence[str]) -> Integers:
    """For each row, the class that most trees name."""
    shares = np.array([class_shares(tree, matrix, features) for tree in trees])
    named = shares.argmax(axis=2)[..., None] == np.arange(shares.shape[2])
    return np.asarray(named.sum(axis=0).argmax(axis=1))


def apply_classifier(classifier: Classifier, observations: Sequence[Observation]) -> Applied:
    """The observations must be of the classifier's own detector and basis."""
    require_any(observations)
    ordered, classes = sorted(observations, key=chronology), classifier.classes
    matrix = feature_matrix(ordered, classifier.features)
    predicted = votes(classifier.trees, matrix, classifier.features)
    places, seen = {folded(name): n for n, name in enumerate(classes)}, {"", *classifier.patients}
    true = np.array([places.get(folded(classifier.grouping.label(own)), -1) for own in ordered])
    new = (true >= 0) & np.array([own.patient not in seen for own in ordered])
    patients = len({ordered[row].patient for row in np.flatnonzero(new)})
    notes = assumed_scales(ordered)
    if other := sum(own.measures.method not in classifier.methods for own in ordered):
        note = tr("Recordings detected with other settings than it was fitted on: {count}.")
        notes.append(note.format(count=other))
    unseen = None
    if patients >= FEWEST_TESTED:
        unseen = Validation.of(true[new], predicted[new], len(classes), patients)
    return Applied(classifier, ordered, [classes[code] for code in predicted], unseen, notes)
