"""From a learner's marks to an answer, and from answers to scores."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from biphasic.training.case import Exercise, Finding, Kind

SLACK = 0.15
"""Seconds by which a mark may lie beside a finding and still be on it."""
SIMULATED = "simulated"


@dataclass(frozen=True)
class Mark:
    """It stands for the moment, on all channels; the channel only says where to draw it."""

    time: float
    channel: str = ""


@dataclass(frozen=True)
class Result:
    called: tuple[tuple[Finding, bool], ...]
    """Each finding that was asked about, and whether the learner called it an SBC."""
    strays: tuple[Mark, ...] = ()
    """Marks on the background."""


def is_right(kind: Kind, called: bool) -> bool:
    return kind is Kind.OPEN or called == (kind is Kind.SBC)


def judge_marks(findings: Sequence[Finding], marks: Iterable[Mark]) -> Result:
    """Several marks on one finding count once. Where findings overlap, the learner is favoured."""
    hit, strays = set(), list[Mark]()
    for mark in sorted(marks, key=lambda mark: mark.time):
        under = [f for f in findings if f.start - SLACK <= mark.time <= f.stop + SLACK]
        if under:
            ranks = [
                (not is_right(f.kind, True), f.kind is Kind.OPEN, abs(f.centre - mark.time))
                for f in under
            ]
            hit.add(under[ranks.index(min(ranks))])
        elif not strays or mark.time - strays[-1].time > 2 * SLACK:
            strays.append(mark)
    return Result(tuple((finding, finding in hit) for finding in findings), tuple(strays))


@dataclass(frozen=True, kw_only=True)
class Answer:
    """One case answered, as the learner's file keeps it."""

    time: float
    """Seconds since 1970, UTC."""
    exercise: Exercise
    pack: str = ""
    """The pack's title; empty for a simulated case."""
    case: str = ""
    level: int = 0
    calls: tuple[tuple[Kind, bool], ...] = ()
    strays: int = 0
    exam: str = ""
    """Shared by the answers of one sitting; empty in practice."""
    exam_length: int = 0

    @property
    def right(self) -> bool:
        return not self.strays and all(is_right(*call) for call in self.calls)


@dataclass(frozen=True)
class Share:
    count: int
    total: int

    @property
    def value(self) -> float:
        return self.count / self.total if self.total else float("nan")


@dataclass(frozen=True)
class Scores:
    right: Share
    """Cases without any mistake."""
    sensitivity: Share
    """SBCs that were called SBCs."""
    specificity: Share
    """Look-alikes that were not. The background cannot be counted, so `strays` stand apart."""
    fooled_by: dict[Kind, Share]
    strays: int

    @classmethod
    def of(cls, answers: Sequence[Answer]) -> "Scores":
        calls = [call for answer in answers for call in answer.calls]
        shown = Counter(kind for kind, _ in calls)
        called = Counter(kind for kind, said in calls if said)
        rivals = [kind for kind in Kind if shown[kind] and kind not in (Kind.SBC, Kind.OPEN)]
        total = sum(shown[kind] for kind in rivals)
        return cls(
            right=Share(sum(answer.right for answer in answers), len(answers)),
            sensitivity=Share(called[Kind.SBC], shown[Kind.SBC]),
            specificity=Share(total - sum(called[kind] for kind in rivals), total),
            fooled_by={kind: Share(called[kind], shown[kind]) for kind in rivals},
            strays=sum(answer.strays for answer in answers),
        )


CURVE_WINDOW = 20


def learning_curve(answers: Sequence[Answer]) -> list[Scores]:
    """After each answer, the scores of the latest `CURVE_WINDOW`."""
    return [
        Scores.of(answers[max(end - CURVE_WINDOW, 0) : end]) for end in range(1, len(answers) + 1)
    ]
