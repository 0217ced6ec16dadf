"""A learned prototype in words and tables."""

import numpy as np

from biphasic.analysis.outcome import Outcome, Table, percent
from biphasic.analysis.profiles import Profile
from biphasic.analysis.prototypes.examples import MOST_EXAMPLES, Gathered
from biphasic.analysis.prototypes.learning import THRESHOLDS, Learning
from biphasic.language import tr
from biphasic_detectors.methods.sbc_2020 import Sbc2020

_FEW_MARKS = 50


def learning_outcome(gathered: Gathered, learning: Learning, profile: Profile) -> Outcome:
    fit, settings, waves = learning.fit, profile.settings, learning.waves
    headline = tr(
        "Learned from {used} of {marks} marks (recordings: {recordings}). Together, the thresholds"
        " keep {share} of them."
    ).format(
        used=len(waves),
        marks=learning.marks,
        recordings=learning.recordings,
        share=percent(learning.share_passing(profile)),
    )
    notes = [
        tr("Left out: {unclear} without two clear phases, {odd} unlike the others.").format(
            unclear=learning.marks - len(fit.typical), odd=int((~fit.typical).sum())
        ),
        tr("Shares are of these same marks; review new detections to see how many are false."),
    ]
    if len(waves) < _FEW_MARKS or learning.recordings < 3:
        notes.append(
            tr("From so few marks or recordings, the profile may not suit other patients.")
        )
    if gathered.available > MOST_EXAMPLES:
        note = tr("Of {count} marks, {most} were taken, evenly spread.")
        notes.append(note.format(count=gathered.available, most=MOST_EXAMPLES))
    if gathered.faults:
        note = tr("Reviews that could not be used: {count}. The first: {fault}")
        notes.append(note.format(count=len(gathered.faults), fault=gathered.faults[0]))
    length, shape = settings["prototype_length"], settings["prototype"]
    times = np.linspace(0, length, len(shape)).tolist()
    points = [{"seconds": t, "microvolts": value} for t, value in zip(times, shape, strict=True)]
    scales = [{"scale": scale, "seconds": scale * length} for scale in settings["scales"]]
    marks = [
        {"channel": wave.channel, "onset": wave.onset, "duration": wave.duration}
        | {name: wave.measurements[name] for name in ("amplitude", *THRESHOLDS)}
        for wave in waves
    ]
    tables = [
        Table("thresholds", tr("Thresholds"), _thresholds(learning, profile)),
        Table("scales", tr("Scales"), scales),
        Table("prototype", tr("Prototype"), points),
        Table("marks", tr("Marks"), marks),
        Table("faults", tr("Reviews not used"), [{"fault": own} for own in gathered.faults]),
    ]
    return Outcome(headline, notes, tables)


def _thresholds(learning: Learning, profile: Profile) -> list[dict[str, object]]:
    published, waves = Sbc2020().parameters(), learning.waves

    def kept(name: str, limit: float) -> float:
        side, what = name.split("_")
        values = waves.duration if what == "duration" else waves.measurement(what)
        return float(np.mean(values >= limit if side == "min" else values <= limit))

    return [
        {
            "parameter": name,
            "learned": limit,
            "share_kept": kept(name, limit),
            "published": published[name],
            "share_kept_by_published": kept(name, published[name]),
        }
        for name, limit in profile.settings.items()
        if name.startswith(("min_", "max_"))
    ]
