"""Drawing long lines quickly."""

import math
from collections.abc import Sequence
from functools import reduce

import numpy as np
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor, QPaintEngine, QPainter, QPen, QPolygonF

from biphasic_detectors.arrays import Floats, Integers

_FARTHEST = 20000.0
"""Pixels beyond which a point is brought in: Qt's rasteriser works in fixed point."""


def polyline(xs: Floats, ys: Floats) -> QPolygonF:
    """Filled through its buffer, with no Python object for each point."""
    line = QPolygonF()
    line.resize(len(xs))
    if len(xs) and (buffer := line.data()) is not None:
        buffer.setsize(16 * len(xs))
        points = np.frombuffer(buffer, dtype=np.float64).reshape(-1, 2)  # type: ignore[call-overload]
        points[:, 0], points[:, 1] = xs, ys.clip(-_FARTHEST, _FARTHEST)
    return line


def extremes(values: Floats, group: int) -> tuple[Integers, Floats]:
    """Of every `group` samples only the lowest and the highest: quicker, and it hides no spike.

    Returns their places, the first and the last of the group in the order that the row is
    heading, and their values.
    """
    count = values.shape[1]
    if group < 3:
        return np.arange(count), values
    whole = count - count % group
    members = [values[:, offset:whole:group] for offset in range(group)]
    low, high = reduce(np.minimum, members), reduce(np.maximum, members)
    rising = members[0] <= members[-1]
    pairs = np.stack([np.where(rising, low, high), np.where(rising, high, low)], axis=2)
    places = np.arange(0, whole, group)[:, None] + [0, group - 1]
    return (
        np.concatenate([places.ravel(), np.arange(whole, count)]),
        np.hstack([pairs.reshape(len(values), -1), values[:, whole:]]),
    )


def is_raster(painter: QPainter) -> bool:
    engine = painter.paintEngine()
    return engine is not None and engine.type() == QPaintEngine.Type.Raster


def device_scale(painter: QPainter) -> float:
    """Device pixels to each unit of the painter."""
    return painter.deviceTransform().m11()


def stroke(painter: QPainter, lines: Sequence[QPolygonF], colour: QColor, width: float) -> None:
    """Draw antialiased polylines.

    Qt strokes a pen wider than one device pixel dozens of times more slowly, so on pixels a
    wide line is a few hairlines side by side.
    """
    if not lines:
        return
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    pen = QPen(colour, width * 0.7, join=Qt.PenJoinStyle.RoundJoin, cap=Qt.PenCapStyle.RoundCap)
    shifts = [(0.0, 0.0)]
    if is_raster(painter):
        pen, shifts = QPen(colour, 0), _hairline_shifts(width, device_scale(painter))
    painter.setPen(pen)
    for x, y in shifts:
        painter.translate(x, y)
        for line in lines:
            painter.drawPolyline(line)
        painter.translate(-x, -y)
    painter.restore()


def _hairline_shifts(width: float, scale: float) -> list[tuple[float, float]]:
    radius = (width * scale - 1) / 2
    if radius < 0.15:
        return [(0.0, 0.0)]
    count = 2 if radius < 0.55 else 3 if radius < 0.8 else 6
    angles = [math.pi * (2 * step / count + 0.2) for step in range(count)]
    ring = [(radius * math.cos(a) / scale, radius * math.sin(a) / scale) for a in angles]
    return ring if count < 6 else [(0.0, 0.0), *ring]
