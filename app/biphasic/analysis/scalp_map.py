"""Values at channels, spread over a head seen from above: nose up, left on the left."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.scalp import electrodes_of, position

RIM_DEGREES = 108.0
"""The angle from the vertex that is drawn as the head's outline, at radius 1."""
_EARS = ("A1", "A2")
_LEAST_FOR_A_SURFACE = 4
_RING_POINTS, _RING_RADIUS = 24, 1.12


def place_of(channel: str) -> tuple[float, float] | None:
    """A channel's x (to the right) and y (to the nose): midway between its scalp electrodes."""
    names = [name for name in electrodes_of(channel) if name not in _EARS]
    if not names:
        return None
    x, y, z = np.mean([position(name) for name in names], axis=0)
    ring = np.hypot(x, y)
    radius = np.degrees(np.arctan2(ring, z)) / RIM_DEGREES
    return (0.0, 0.0) if ring < 1e-9 else (float(radius * x / ring), float(radius * y / ring))


@dataclass(frozen=True, eq=False)
class ScalpMap:
    places: Floats
    """The x and y of each measured point."""
    values: Floats
    grid: Floats | None
    """From −1 to 1 both ways, the first row at the nose; None with too few points for a surface."""


def scalp_map(values: Mapping[str, float], size: int = 64) -> ScalpMap:
    """Cubic interpolation, kept within the measured range. Channels at one place are averaged."""
    by_place: dict[tuple[float, float], list[float]] = {}
    for channel, value in values.items():
        if (place := place_of(channel)) is not None and np.isfinite(value):
            by_place.setdefault((round(place[0], 4), round(place[1], 4)), []).append(value)
    places = np.array(list(by_place)).reshape(-1, 2)
    means = np.array([np.mean(group) for group in by_place.values()])
    if len(places) < _LEAST_FOR_A_SURFACE or np.linalg.matrix_rank(places - places[0], 1e-3) < 2:
        return ScalpMap(places, means, None)
    grid = (_weights(tuple(by_place), size) @ means).reshape(size, size)
    return ScalpMap(places, means, grid.clip(means.min(), means.max()))


@lru_cache(maxsize=8)
def _weights(places: tuple[tuple[float, float], ...], size: int) -> Floats:
    """The interpolation as a matrix, since it is linear in the values."""
    from scipy.interpolate import RBFInterpolator

    axis = np.linspace(-1, 1, size)
    points = np.stack(np.meshgrid(axis, axis[::-1]), axis=-1).reshape(-1, 2)
    # A cubic runs away beyond its points and would invent peaks at the rim. A ring outside the
    # head, which follows the nearest measurements, holds it down.
    angles = np.linspace(0, 2 * np.pi, _RING_POINTS, endpoint=False)
    ring = _RING_RADIUS * np.stack([np.cos(angles), np.sin(angles)], axis=1)
    nearness = np.linalg.norm(ring[:, None] - np.array(places), axis=2) ** -4.0
    mixes = np.vstack([np.eye(len(places)), nearness / nearness.sum(axis=1, keepdims=True)])
    return np.asarray(RBFInterpolator(np.vstack([places, ring]), mixes, kernel="cubic")(points))
