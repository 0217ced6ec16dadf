"""Removal of eye and muscle artefacts by blind source separation, as Faedda (2020) used it."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from biphasic_detectors.arrays import Floats, Integers
from biphasic_detectors.fractal import fractal_dimension

SOBI_LAGS = (1, 2, 3, 4, 6, 8, 12, 16, 24, 32)
"""Samples; up to a quarter of a second at the study's rate."""
MUSCLE_WINDOW = 3.0
MUSCLE_HZ = 15.0
_FRAMES = 10
_RANK_TOLERANCE = 1e-9
_LEAST_ANGLE = 1e-3
_MOST_SWEEPS = 40


def eye_projection(data: Floats) -> Floats:
    """The matrix that takes the sources of lowest fractal dimension out of these channels.

    They are those below the widest gap among the lowest third, so three sources are needed.
    """
    unmixing, mixing = sobi(data)
    if len(unmixing) < 3:
        return np.eye(len(data))
    length = data.shape[1] // _FRAMES
    frames = (unmixing @ data[:, : length * _FRAMES]).reshape(len(unmixing), _FRAMES, length)
    dimension = fractal_dimension(frames).mean(axis=1)
    order = np.argsort(dimension)
    eyes = order[: 1 + np.diff(dimension[order])[: len(order) // 3].argmax()]
    return np.asarray(np.eye(len(data)) - mixing[:, eyes] @ unmixing[eyes])


def sobi(data: Floats) -> tuple[Floats, Floats]:
    """The unmixing and mixing matrices of second-order blind identification, at the true rank."""
    whitening, colouring = _whitening(data)
    live = whitening.any(axis=1)
    white = whitening[live] @ data
    lagged = np.array([white[:, lag:] @ white[:, :-lag].T for lag in SOBI_LAGS])
    rotation = _joint_diagonaliser(lagged + lagged.mT)
    return rotation.T @ whitening[live], colouring[:, live] @ rotation


def without_muscle(data: Floats, rate: float, *, min_ratio: float, first: int = 0) -> Floats:
    """Each window without its sources whose power below 15 Hz over that above is under the ratio.

    The sources are the canonical variates between the signal and itself one sample later.
    As in the toolbox that the study used, power is per hertz and at most half of them go.
    Windows are counted from `first` samples before the data.
    """
    count = data.shape[1]
    length = min(round(MUSCLE_WINDOW * rate), count)
    grid = np.arange(-(first % length), count, length)
    starts = np.clip(grid, 0, count - length)  # a window cut short borrows from its neighbour
    windows = np.moveaxis(sliding_window_view(data, length, axis=1), 1, 0)[starts]
    earlier, later = windows[..., :-1], windows[..., 1:]
    whitening, colouring = _whitening(later)
    rotation = np.linalg.svd(whitening @ (later @ earlier.mT) @ _whitening(earlier)[0].mT)[0]
    sources = (rotation.mT @ whitening) @ windows
    spectrum = np.fft.rfft(sources)
    power = spectrum.real**2 + spectrum.imag**2
    split = np.searchsorted(np.fft.rfftfreq(length, 1 / rate), MUSCLE_HZ)
    slow, fast = power[..., :split].mean(axis=2), power[..., split:].mean(axis=2)
    live = slow + fast > 1e-6
    ratio = np.where(live, slow / np.maximum(fast, 1e-12), np.inf)
    place = ratio.argsort(axis=1).argsort(axis=1)
    muscle = (ratio < min_ratio) & (place < live.sum(axis=1, keepdims=True) // 2)
    windows -= ((colouring @ rotation) * muscle[:, None]) @ sources
    pieces = zip(windows, grid - starts, strict=True)
    return np.hstack([window[:, max(shift, 0) : length + shift] for window, shift in pieces])


def _whitening(data: Floats) -> tuple[Floats, Floats]:
    """Matrices to white sources and back, with zeros for what dependent rows leave empty."""
    variance, axes = np.linalg.eigh(data @ data.mT / data.shape[-1])
    live = variance > np.maximum(_RANK_TOLERANCE * variance[..., -1:], 1e-12)
    size = np.sqrt(np.where(live, variance, 1))[..., None, :]
    axes = axes * live[..., None, :]
    return (axes / size).mT, axes * size


def _joint_diagonaliser(matrices: Floats) -> Floats:
    """The rotation that leaves symmetric matrices most nearly diagonal, by Jacobi's angles."""
    size = matrices.shape[-1]
    rotation, rounds = np.eye(size), _pairings(size)
    for _ in range(_MOST_SWEEPS):
        largest = 0.0
        for p, q in rounds:
            on, off = matrices[:, p, p] - matrices[:, q, q], 2 * matrices[:, p, q]
            angle = np.arctan2(2 * (on * off).sum(axis=0), (on * on - off * off).sum(axis=0)) / 4
            step = np.eye(size)
            step[p, p] = step[q, q] = np.cos(angle)
            step[q, p], step[p, q] = np.sin(angle), -np.sin(angle)
            matrices, rotation = step.T @ matrices @ step, rotation @ step
            largest = max(largest, np.abs(angle).max(initial=0))
        if largest < _LEAST_ANGLE:
            break
    return rotation


def _pairings(size: int) -> list[tuple[Integers, Integers]]:
    """Every pair of axes, in rounds whose pairs share no axis and so can turn at once."""
    p, q = np.triu_indices(size, 1)
    return [(p[(p + q) % size == turn], q[(p + q) % size == turn]) for turn in range(size)]
