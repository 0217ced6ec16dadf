"""Short recordings of invented patients, and reviews of them."""

import zlib

import numpy as np

from biphasic import Verdict, open_study
from biphasic.library.intake import recordings_at, take_in
from tests.edf_files import Signal, write_edf
from tests.reviews import run_of, wave

ROSSI = "H-4471902 F 12-MAR-2015 Rossì_Niccolò"
MULLER = "88123 M 01-JUL-2012 Müller_Jan"


def record(path, patient=ROSSI, date="02.03.21", notes=(), **options):
    """Ten seconds of noise, which differs with the file's name."""
    path.parent.mkdir(parents=True, exist_ok=True)
    noise = np.random.default_rng(zlib.crc32(path.name.encode())).normal(0, 20, (3, 2560))
    signals = list(map(Signal, ("Fp2", "F4", "C4"), noise))
    raw = {n: f"\0+{n}\x14{text}\x14".encode() for n, text in enumerate(notes)}
    return write_edf(path, signals, patient=patient, date=date, notes=raw, **options)


def detected(path, accepted=0):
    """Four confident events and a doubtful one, of which the first few are accepted."""
    study = open_study(path, "AB")
    waves = [wave(t, rms=10, amplitude=80) for t in (1, 3, 5, 7)]
    waves.append(wave(9, score=0.2, rms=10, amplitude=80))
    study.review.add_run(run_of(*waves, span=(0, 10)))
    study.review.decide(study.review.table.id[:accepted], Verdict.ACCEPTED)
    study.save()
    return path


def add(library, *paths, copies=None):
    return list(take_in(library, recordings_at(paths, outside=copies), copies=copies))
