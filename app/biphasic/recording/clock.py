"""Times as people read and type them."""

import re
from datetime import time

from biphasic.errors import BiphasicError
from biphasic.language import tr
from biphasic.recording.model import Recording

DAY = 86400
_LAST_HOUR = 24


def format_elapsed(seconds: float, decimals: int = 0) -> str:
    """`2:05`, or `1:02:05` from an hour on."""
    whole, fraction = divmod(round(abs(seconds) * 10**decimals), 10**decimals)
    minutes, second = divmod(whole, 60)
    hours, minute = divmod(minutes, 60)
    text = f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"
    sign = "−" if seconds < 0 and (whole or fraction) else ""
    return sign + text + (f".{fraction:0{decimals}}" if decimals else "")


def seconds_of_day(moment: time) -> float:
    return moment.hour * 3600 + moment.minute * 60 + moment.second + moment.microsecond / 1e6


def format_clock(recording: Recording, seconds: float) -> str:
    """The time of day as a clock shows it, or nothing when the recording has no start time."""
    if recording.start_time is None:
        return ""
    whole = int(seconds_of_day(recording.start_time) + seconds + 1e-6) % DAY
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}"


def parse_moment(
    text: str, recording: Recording, *, clock: bool = False, near: float = 0.0
) -> float:
    """Seconds into the recording, from `90`, `1:30` or `0:01:30`, or from a time of day.

    In a recording of several days, a time of day is the one closest to `near`.
    """
    plain = text.strip().replace(",", ".")
    if clock:
        plain = plain.replace(".", ":", 2 - min(plain.count(":"), 2))
    if not re.fullmatch(r"\d{1,9}(:[0-5]?\d){0,2}(\.\d*)?", plain) or (
        clock and float(plain.split(":")[0]) > _LAST_HOUR
    ):
        raise BiphasicError(tr("“{text}” is not a time.").format(text=text))
    parts = [float(part) for part in plain.split(":")]
    if clock:
        parts += [0.0] * (3 - len(parts))
    seconds = sum(part * 60.0**power for power, part in enumerate(reversed(parts)))
    if clock and recording.start_time is not None:
        # The first second on the clock may begin just before the first sample.
        seconds = max((seconds - seconds_of_day(recording.start_time) + 1) % DAY - 1, 0)
        days = min(round((near - seconds) / DAY), (recording.duration - seconds) // DAY)
        seconds += max(days, 0) * DAY
    if seconds > max(recording.duration, round(recording.duration)):  # the length as it is shown
        message = tr("{text} lies outside the recording, which lasts {length}.")
        raise BiphasicError(message.format(text=text, length=format_elapsed(recording.duration)))
    return min(seconds, recording.duration)
