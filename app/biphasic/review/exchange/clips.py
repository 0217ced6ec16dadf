"""A span of a recording with its notes and events, as one EDF+ file to hand on."""

from dataclasses import replace

from biphasic.recording.model import Identity, Recording
from biphasic.review.exchange.edf_annotations import annotation_of
from biphasic.review.exchange.event_table import event_rows
from biphasic.review.notes import all_notes, is_note
from biphasic.review.study import Study


def clip_source(
    study: Study, span: tuple[float, float], *, events: bool = True, identity: bool = False
) -> Recording:
    """The recording as `write_edf` should see it, with only what this reviewer is shown."""
    recording, review = study.recording, study.review
    notes = all_notes(recording, review)
    if events:
        rows = review.visible_between(*span)
        for row in event_rows(review.state, "", rows[~is_note(review.table, rows)]):
            notes.append(annotation_of(row | {"score": None} if review.blind else row))
    return replace(
        recording,
        notes=tuple(sorted(notes, key=lambda note: note.onset)),
        identity=recording.identity if identity else Identity(),
    )
