"""Simulated EEG on the longitudinal montage, with discharges and their mimics."""

import itertools
from functools import cache

import numpy as np

from biphasic.training.background import background
from biphasic.training.fields import ELECTRODES, field
from biphasic_detectors import ArraySource

RATE, SECONDS = 256, 40
TIMES = np.arange(SECONDS * RATE) / RATE
CHAINS = "Fp2 F8 T4 T6 O2", "Fp2 F4 C4 P4 O2", "Fz Cz Pz", "Fp1 F3 C3 P3 O1", "Fp1 F7 T3 T5 O1"
PAIRS = [f"{a}-{b}" for c in map(str.split, CHAINS) for a, b in itertools.pairwise(c)]
TEMPORAL, FRONTAL = field(90, -80, 28), field(45, 0, 50)


@cache
def resting(seed=0):
    return background(np.random.default_rng(seed), len(TIMES), RATE)


def bump(at, sd):
    return np.exp(-0.5 * ((TIMES - at) / sd) ** 2)


def discharges(peaks, where=TEMPORAL, height=300):
    """Negative spikes of 70 ms, each with a slow wave."""
    shape = sum(
        np.interp(TIMES - at, [-0.025, 0, 0.045, 0.08], [0, 1, -0.25, 0])
        + 0.45 * bump(at + 0.18, 0.05)
        for at in peaks
    )
    return -height * np.outer(where, shape)


def bipolar(electrodes, pairs=PAIRS):
    rows = dict(zip(ELECTRODES, electrodes, strict=True))
    return np.array([rows[pair.split("-")[0]] - rows[pair.split("-")[1]] for pair in pairs])


def source_with(added, pairs=PAIRS, seed=0):
    return ArraySource(bipolar(resting(seed) + added, pairs), RATE, pairs)


def event_peaks(waves):
    waves = waves.confident()
    return [np.median(waves.peak[waves.event == event]) for event in np.unique(waves.event)]
