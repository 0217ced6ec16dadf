"""A piece of EEG to learn from, with what is really on it."""

from dataclasses import dataclass, replace
from enum import StrEnum

from biphasic.language import tr, untranslated
from biphasic.recording.model import Recording
from biphasic_detectors import Wave

HIGHLIGHT = 1.6
"""Seconds that every highlight lasts, across all channels: those of the longest SBC."""
PAGE_SECONDS = 16


class Kind(StrEnum):
    SBC = "sbc"
    BLINK = "blink"
    RHYTHMIC_DELTA = "rhythmic-delta"
    TRIPHASIC = "triphasic"
    POLYPHASIC = "polyphasic"
    K_COMPLEX = "k-complex"
    POP = "electrode-pop"
    SPIKE_WAVE = "spike-and-wave"
    OTHER = "other"
    """No SBC, by the reference; nobody has said what it is."""
    OPEN = "open"
    """The reference is unsure or silent, so no answer on it is scored."""

    @property
    def words(self) -> str:
        return tr(_NAMES[self])


LOOK_ALIKES = tuple(kind for kind in Kind if kind not in (Kind.SBC, Kind.OTHER, Kind.OPEN))
_NAMES = {
    Kind.SBC: untranslated("SBC"),
    Kind.BLINK: untranslated("Blink"),
    Kind.RHYTHMIC_DELTA: untranslated("Rhythmic delta"),
    Kind.TRIPHASIC: untranslated("Triphasic wave"),
    Kind.POLYPHASIC: untranslated("Polyphasic wave"),
    Kind.K_COMPLEX: untranslated("K-complex"),
    Kind.POP: untranslated("Electrode pop"),
    Kind.SPIKE_WAVE: untranslated("Spike-and-wave"),
    Kind.OTHER: untranslated("Other wave"),
    Kind.OPEN: untranslated("Undecided wave"),
}


class Exercise(StrEnum):
    WAVE = "is-this-one"
    PAGE = "find-them-all"


class Activity(StrEnum):
    LESSONS = "lessons"
    WAVES = "waves"
    PAGES = "pages"
    PACK = "pack"
    EXAM = "exam"
    PROGRESS = "progress"


@dataclass(frozen=True, kw_only=True)
class Finding:
    """One event. `onset` and `duration` are its main wave's; a train runs on to both sides."""

    kind: Kind
    channels: tuple[str, ...]
    """Where it shows, clearest first."""
    onset: float
    duration: float
    before: float = 0.0
    after: float = 0.0
    comment: str = ""

    @property
    def centre(self) -> float:
        return self.onset + self.duration / 2

    @property
    def start(self) -> float:
        return self.onset - self.before

    @property
    def stop(self) -> float:
        return self.onset + self.duration + self.after

    def touches(self, start: float, stop: float) -> bool:
        return self.start < stop and start < self.stop

    def moved(self, seconds: float) -> "Finding":
        return replace(self, onset=self.onset + seconds)

    def as_sbc(self) -> Wave:
        """Its main wave, to be held against the criteria."""
        return Wave(
            kind="sbc",
            channel=self.channels[0] if self.channels else "",
            onset=self.onset,
            duration=self.duration,
            peak=self.centre,
        )


@dataclass(frozen=True, eq=False)
class Case:
    recording: Recording
    findings: tuple[Finding, ...]
    highlight: float | None = None
    """The middle of the span that is asked about, which holds the first finding; None on a page."""

    @property
    def exercise(self) -> Exercise:
        return Exercise.PAGE if self.highlight is None else Exercise.WAVE
