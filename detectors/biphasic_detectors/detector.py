"""What every detector is: frozen parameters and a way to find waves."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, field, fields
from typing import Any, ClassVar, TypeVar

from biphasic_detectors.arrays import Floats
from biphasic_detectors.blocks import CancelFlag, Progress
from biphasic_detectors.errors import DetectorError
from biphasic_detectors.source import SignalSource
from biphasic_detectors.waves import Wave, Waves

T = TypeVar("T")


def parameter(
    default: T, label: str, *, unit: str = "", low: float = 0.0, high: float = math.inf
) -> T:
    """A detector's field with the label, unit and range that a form shows for it."""
    return field(default=default, metadata={"label": label, "unit": unit, "range": (low, high)})


@dataclass(frozen=True)
class Check:
    """One criterion: a measured value and the limits that it must lie within."""

    name: str
    value: float
    low: float = -math.inf
    high: float = math.inf
    unit: str = ""

    @property
    def passed(self) -> bool:
        return self.low <= self.value <= self.high


@dataclass(frozen=True, kw_only=True)
class Detector(ABC):
    """Subclasses are frozen dataclasses whose fields are made with `parameter`."""

    name: ClassVar[str]
    version: ClassVar[str] = "1"
    kind: ClassVar[str]
    title: ClassVar[str] = ""
    montage: ClassVar[str | None] = None
    """The montage that the method prescribes, or None for any bipolar one."""

    block_seconds: float = parameter(300.0, "Block length", unit="s", low=1, high=3600)

    def __post_init__(self) -> None:
        for item in fields(self):
            value = getattr(self, item.name)
            low, high = item.metadata.get("range", (-math.inf, math.inf))
            if isinstance(value, int | float) and not low <= value <= high:
                raise DetectorError(
                    f"{self.name}: {item.name} must lie between {low:g} and {high:g}, not {value}"
                )

    @abstractmethod
    def detect(
        self,
        source: SignalSource,
        progress: Progress | None = None,
        cancel: CancelFlag | None = None,
    ) -> Waves:
        """The waves in time order. Raises `Cancelled` soon after `cancel` is set."""

    @property
    def context_seconds(self) -> float:
        """What to read on each side of a span, so that its ends are judged like its middle."""
        return 30.0

    def parameters(self) -> dict[str, Any]:
        return {item.name: getattr(self, item.name) for item in fields(self)}

    def checks(self, wave: Wave) -> list[Check]:
        """The criteria applied to a wave, rebuilt from its stored measurements."""
        return []

    def reasons(self, wave: Wave) -> list[str]:
        """Why the wave has its score, in clinical words."""
        return []

    def fitted(self, wave: Wave, times: Floats) -> Floats | None:
        """The template that matched the wave, in microvolts at the given times."""
        return None
