"""A classifier in words and tables. It is never shown without its validation."""

from collections.abc import Iterator

from biphasic.analysis.cohort.classifier import FEWEST_TESTED, Applied, Classifier
from biphasic.analysis.cohort.features import short_name
from biphasic.analysis.cohort.fitting import Fitted
from biphasic.analysis.cohort.outcomes import identity
from biphasic.analysis.cohort.sample import GROUPING_NAMES
from biphasic.analysis.cohort.trees import EVERY_VALUE, Leaf, Node, Split
from biphasic.analysis.cohort.validation import Validation
from biphasic.analysis.outcome import Outcome, Table, number_text, percent
from biphasic.language import tr


def fitted_outcome(fitted: Fitted) -> Outcome:
    classifier, selection = fitted.classifier, fitted.selection
    order = list(selection.chosen)
    features = [
        {
            "feature": name,
            "symmetric_uncertainty": relevance,
            "redundant": tr("no") if name in selection.candidates else tr("yes"),
            "step": order.index(name) + 1 if name in order else None,
            "training_auc": selection.chosen.get(name),
        }
        for name, relevance in selection.relevance.items()
    ]
    tables = _tables(classifier, {"validation": classifier.validation})
    tables.append(Table("selection", tr("Feature selection"), features))
    notes = [*_cautions(classifier.validation), *fitted.notes]
    return Outcome(validation_text(classifier), notes, tables)


def applied_outcome(applied: Applied) -> Outcome:
    classifier, unseen = applied.classifier, applied.unseen
    seen = set(classifier.patients)
    rows = [
        identity(own)
        | {"predicted": predicted, "fitted_on": tr("yes") if own.patient in seen else tr("no")}
        for own, predicted in zip(applied.observations, applied.predicted, strict=True)
    ]
    about = tr("Applied to {count} recordings, by {detector}. It predicts: {grouping}.").format(
        count=len(rows),
        detector=classifier.detector,
        grouping=tr(GROUPING_NAMES[classifier.grouping]),
    )
    tests = {"validation": classifier.validation}
    if unseen is None:
        note = tr("A new test needs {least} patients of known class whom it was not fitted on.")
        here = note.format(least=FEWEST_TESTED)
    else:
        tests["here"] = unseen
        note = tr("On the {patients} patients here whom it was not fitted on: {score}.")
        here = note.format(patients=unseen.patients, score=_score(unseen))
    return Outcome(
        validation_text(classifier),
        [about, here, *_cautions(classifier.validation), *applied.notes],
        [Table("predictions", tr("Predictions"), rows), *_tables(classifier, tests)],
    )


def validation_text(classifier: Classifier) -> str:
    validation = classifier.validation
    if len(classifier.trees) == 1:
        text = tr("Decision tree, leaving out each of {patients} patients in turn: {score}.")
    else:
        text = tr("Five voting trees, on {patients} patients held out from all fitting: {score}.")
    return text.format(patients=validation.patients, score=_score(validation))


def condition(split: Split, *, low: bool) -> str:
    """What the values on one side of a split have in common."""
    if split.threshold >= EVERY_VALUE:
        return tr("defined") if low else tr("undefined")
    return f"{'≤' if low else '>'} {number_text(split.threshold)}"


def _score(validation: Validation) -> str:
    low, high = map(percent, validation.interval)
    return tr(
        "accuracy {accuracy} (95% interval {low} to {high}), against {chance} by chance"
    ).format(
        accuracy=percent(validation.accuracy), low=low, high=high, chance=percent(validation.chance)
    )


def _cautions(validation: Validation) -> list[str]:
    notes = [tr("Chance is the accuracy of always naming the largest class.")]
    if validation.interval[0] <= validation.chance:
        notes.insert(0, tr("This does not show that the classifier is better than chance."))
    if validation.recordings > validation.patients:
        notes.append(
            tr(
                "Recordings of one patient are not independent: they stay together in every split,"
                " and the interval counts patients."
            )
        )
    return notes


def _tables(classifier: Classifier, tests: dict[str, Validation]) -> list[Table]:
    scores = [
        {"test": name, "patients": own.patients, "recordings": own.recordings}
        | {"accuracy": own.accuracy, "low": own.interval[0], "high": own.interval[1]}
        | {"chance": own.chance, "balanced_accuracy": own.balanced_accuracy}
        | {"balanced_chance": own.balanced_chance}
        for name, own in tests.items()
    ]
    confusion = [
        {"test": name, "class": true, "predicted": predicted, "recordings": count}
        for name, own in tests.items()
        for true, row in zip(classifier.classes, own.confusion, strict=True)
        for predicted, count in zip(classifier.classes, row, strict=True)
    ]
    rules = [
        {
            "tree": number,
            "predicted": classifier.classes[leaf.winner],
            "recordings": sum(leaf.counts),
            "share": max(leaf.counts) / sum(leaf.counts),
            "rule": "; ".join(path),
        }
        for number, tree in enumerate(classifier.trees, 1)
        for path, leaf in _paths(tree, ())
    ]
    return [
        Table("validation", tr("Validation"), scores),
        Table("confusion", tr("Confusion"), confusion),
        Table("rules", tr("Rules"), rules),
    ]


def _paths(node: Node, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Leaf]]:
    if isinstance(node, Leaf):
        yield path, node
        return
    for low, side in ((True, node.low), (False, node.high)):
        text = f"{short_name(node.feature)} {condition(node, low=low)}"
        if low is node.undefined_is_low and node.threshold < EVERY_VALUE:
            text = tr("{condition} or undefined").format(condition=text)
        yield from _paths(side, (*path, text))
