"""A classifier as plain JSON. Reading one runs nothing."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from biphasic.analysis.cohort.classifier import Classifier
from biphasic.analysis.cohort.features import PSWE_FEATURES, SBC_INDICES
from biphasic.analysis.cohort.sample import Grouping
from biphasic.analysis.cohort.trees import Leaf, Node, Split, nodes_of
from biphasic.analysis.cohort.validation import Validation
from biphasic.analysis.documents import each, number, read_document, tally, text, write_document
from biphasic.analysis.findings.counted import Basis
from biphasic.language import tr

FORMAT = "biphasic-classifier"
_MOST_NODES = 100


def write_classifier(classifier: Classifier, path: Path) -> None:
    write_document(path, FORMAT, asdict(classifier))


def read_classifier(path: Path) -> Classifier:
    return read_document(path, FORMAT, _classifier)


def _classifier(document: dict[str, Any]) -> Classifier:
    tested = document["validation"]
    classifier = Classifier(
        detector=text(document["detector"]),
        basis=Basis(document["basis"]),
        methods=each(text, document["methods"]),
        grouping=Grouping(document["grouping"]),
        classes=each(text, document["classes"]),
        features=each(text, document["features"]),
        trees=each(_node, document["trees"]),
        validation=Validation(
            each(lambda row: each(tally, row), tested["confusion"]), tally(tested["patients"])
        ),
        patients=each(text, document["patients"]),
    )
    _check(classifier)
    return classifier


def _node(entry: dict[str, Any]) -> Node:
    if "counts" in entry:
        return Leaf(each(tally, entry["counts"]))
    if not isinstance(undefined := entry["undefined_is_low"], bool):
        raise ValueError(tr("undefined_is_low must be true or false"))
    feature, threshold = text(entry["feature"]), number(entry["threshold"])
    return Split(feature, threshold, undefined, _node(entry["low"]), _node(entry["high"]))


def _check(classifier: Classifier) -> None:
    count, validation = len(classifier.classes), classifier.validation
    nodes = [node for tree in classifier.trees for node in nodes_of(tree)]
    leaves = [node.counts for node in nodes if isinstance(node, Leaf)]
    asked = {node.feature for node in nodes if isinstance(node, Split)}
    if count < 2 or not 0 < len(nodes) <= _MOST_NODES:
        raise ValueError(tr("it needs two or more classes, and one to five small trees"))
    if unknown := (asked - set(classifier.features)) | (
        set(classifier.features) - {*SBC_INDICES, *PSWE_FEATURES}
    ):
        raise ValueError(tr("the feature {name} is unknown").format(name=min(unknown)))
    if any(len(row) != count for row in (*leaves, *validation.confusion, validation.confusion)):
        raise ValueError(tr("the counts do not match the classes"))
    if not all(map(sum, leaves)) or not 0 < validation.patients <= validation.recordings:
        raise ValueError(tr("a leaf or the validation counts no recordings"))
