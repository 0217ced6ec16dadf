"""Drawing long lines quickly."""

import math
from collections.abc import Sequence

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


def extremes(values: Floats, group: int) -> Integers:
    """For each row, the places of the lowest and highest of every `group` samples, in order.

    Drawing only these saves time and can hide no spike.
    """
    rows, count = values.shape
    if group < 3 or count < 2 * group:
        return np.broadcast_to(np.arange(count), values.shape)
    whole = count - count % group
    groups = values[:, :whole].reshape(rows, -1, group)
    low, high = groups.argmin(axis=2), groups.argmax(axis=2)
    pairs = np.stack([np.minimum(low, high), np.maximum(low, high)], axis=2)
    places = (pairs + np.arange(0, whole, group)[:, None]).reshape(rows, -1)
    ends = np.broadcast_to([0, *range(whole, count), count - 1], (rows, count - whole + 2))
    return np.concatenate([ends[:, :1], places, ends[:, 1:]], axis=1)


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
