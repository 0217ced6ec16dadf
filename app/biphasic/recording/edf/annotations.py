"""The annotation signals of EDF+: the time of each data record, and the notes."""

import math
import re
from typing import BinaryIO

import numpy as np

from biphasic.recording.edf.header import Header
from biphasic.recording.model import Note
from biphasic.recording.text import decode
from biphasic_detectors.arrays import Floats

_STAMP = re.compile(rb"([+-]\d+(?:\.\d*)?)\x14\x14")
_TIMING = re.compile(rb"([+-]\d+(?:\.\d*)?)(?:\x15(\d+(?:\.\d*)?)?)?")


def read_annotations(file: BinaryIO, header: Header, records: int) -> tuple[Floats, list[Note]]:
    """Each record's onset (NaN where it has none) and the notes, from the header's start time."""
    onsets = np.full(records, math.nan)
    notes: list[Note] = []
    places = [
        (header.size + header.byte_offset(number), signal.samples * header.sample_bytes)
        for number, signal in enumerate(header.signals)
        if signal.holds_notes
    ]
    step = header.record_bytes
    for order, (offset, size) in enumerate(places):
        for record in range(records):
            file.seek(offset + record * step)
            raw = file.read(size).rstrip(b"\0")
            if order == 0 and (stamp := _STAMP.match(raw) or _TIMING.match(raw)):
                onsets[record] = float(stamp[1])
                if stamp.end() == len(raw):
                    continue
                # Nihon Kohden omits the NUL between the time stamp and the first note's own time.
                rest = raw[stamp.end() :]
                if _TIMING.fullmatch(rest.partition(b"\x14")[0]):
                    raw = rest
            notes.extend(parse_notes(raw))
    return onsets, notes


def parse_notes(raw: bytes) -> list[Note]:
    """The notes in a run of time-stamped annotation lists."""
    notes = []
    for annotation_list in raw.split(b"\0"):
        timing, *texts = annotation_list.split(b"\x14")
        if match := _TIMING.fullmatch(timing):
            onset, duration = float(match[1]), float(match[2] or 0)
            notes += [Note(onset, decode(text), duration) for text in texts if text.strip()]
    return notes
