"""Marks and detections, painted on the traces themselves."""

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np
from PyQt6.QtCore import QPointF, QRectF
from PyQt6.QtGui import QColor, QPainter, QPen, QPolygonF

from biphasic.gui import theme
from biphasic.gui.page.page import Page
from biphasic.gui.page.painter import Layer, paint_tag
from biphasic.gui.page.strokes import polyline, stroke
from biphasic.gui.words import kind_name
from biphasic.review.actions import Verdict
from biphasic.review.notes import is_note, notes_at
from biphasic.review.review import Review
from biphasic.review.table import WaveTable
from biphasic_detectors.arrays import Flags, Integers

OWN, OTHERS = 4, 5
"""The looks of marks. A detection's look is its `Verdict`."""

_Glyph = tuple[tuple[tuple[float, float], ...], ...]
_LONG = 3.0
"""Seconds from which a wave is a period: shaded, with its trace left readable."""


@dataclass(frozen=True)
class Look:
    colour: QColor
    width: float
    glyph: _Glyph
    """A sign beside the wave, so that colour is never the only cue."""


_RING = tuple((2.6 * np.cos(a), 2.6 * np.sin(a)) for a in np.linspace(0, 2 * np.pi, 9))
_QUESTION = (
    ((-2.5, -2.5), (-1, -4.5), (1.5, -4.5), (2.6, -2.5), (0, 0), (0, 1.6)),
    ((0, 3.4), (0, 4.8)),
)
LOOKS: dict[int, Look] = {
    Verdict.UNDECIDED: Look(theme.UNDECIDED, 1.8, (_RING,)),
    Verdict.ACCEPTED: Look(theme.ACCEPTED, 2.2, (((-4, 0), (-1.2, 3.2), (4.2, -4)),)),
    Verdict.REJECTED: Look(theme.REJECTED, 1.5, (((-3, -3), (3, 3)), ((-3, 3), (3, -3)))),
    Verdict.UNSURE: Look(theme.UNSURE, 1.8, _QUESTION),
    OWN: Look(theme.OWN_MARK, 2.0, ()),
    OTHERS: Look(theme.OTHERS_MARK, 1.8, (((0, -3.5), (3.5, 0), (0, 3.5), (-3.5, 0), (0, -3.5)),)),
}


def looks_of(review: Review, rows: Integers) -> Integers:
    """The key in `LOOKS` of each of these rows."""
    table = review.table
    marks = np.where(table.author[rows] == review.reviewer, OWN, OTHERS)
    return np.where(table.is_mark[rows], marks, review.verdicts[rows])


@dataclass(eq=False)
class _Batch:
    """Everything of one colour, to be stroked together."""

    traces: list[QPolygonF] = field(default_factory=list)
    brackets: list[QPolygonF] = field(default_factory=list)
    badges: list[QPointF] = field(default_factory=list)


class WaveLayer(Layer):
    def __init__(self, review: Review, rows: Integers, current: Integers | None = None) -> None:
        """`rows` are the table's rows on this page; the `current` ones are darker."""
        self._table: WaveTable = review.table
        self.notes = notes_at(review, rows)
        self._in_focus = rows[np.isin(rows, [] if current is None else current)]
        self._rows = rows = rows[~is_note(review.table, rows)]
        self._looks = looks_of(review, rows)
        self._current = np.isin(rows, self._in_focus)
        self._comments = review.state.comments

    def paint_under(self, painter: QPainter, page: Page) -> None:
        waves, geometry = self._table.waves, page.geometry
        if len(rows := self._in_focus):
            start, stop = waves.onset[rows].min(), (waves.onset[rows] + waves.duration[rows]).max()
            column = geometry.column(start, stop).adjusted(-4, 0, 4, 0)
            painter.fillRect(column, theme.translucent(theme.ACCENT, 0.09))
        shaded = (self._looks >= OWN) | (waves.duration[self._rows] >= _LONG)
        for row, look in zip(self._rows[shaded], self._looks[shaded], strict=True):
            box = wave_box(page, self._table, row)
            opacity = 0.05 if look == Verdict.REJECTED else 0.12
            if box is not None:
                painter.fillRect(box, theme.translucent(LOOKS[look].colour, opacity))

    def paint_over(self, painter: QPainter, page: Page) -> None:
        batches: dict[tuple[bool, int], _Batch] = defaultdict(_Batch)
        entries = zip(
            self._rows.tolist(), self._looks.tolist(), self._current.tolist(), strict=True
        )
        for row, look, current in entries:
            self._add(batches[current, look], page, row, look)
        for (current, key), batch in sorted(batches.items(), key=lambda item: item[0]):
            look = LOOKS[key]
            colour = look.colour.darker(150) if current else look.colour
            stroke(painter, batch.traces, colour, look.width + current * 0.7)
            stroke(painter, batch.brackets, colour, 2.2)
        for (_, key), batch in batches.items():
            _paint_badges(painter, batch.badges, key)
        named = (self._looks >= OWN) | (self._table.waves.duration[self._rows] >= _LONG)
        self._paint_names(painter, page, named)

    def _add(self, batch: _Batch, page: Page, row: int, look: int) -> None:
        waves, geometry = self._table.waves, page.geometry
        onset, duration = float(waves.onset[row]), float(waves.duration[row])
        place = page.rows.place_of(waves.channel[row])
        left, right = geometry.x(onset), geometry.x(onset + duration)
        if place is None:
            # Not in this montage: a bracket along the top keeps its time in view.
            y = geometry.area.top() + 4
            batch.brackets.append(
                _bracket(max(left, -9), min(right, geometry.area.right() + 9), y, 4)
            )
            sign = QPointF(right + 7, y + 3)
        else:
            y = float(geometry.baselines[place])
            pieces = page.pieces(place, onset, onset + duration) if duration < _LONG else ()
            batch.traces += [polyline(piece.xs, piece.ys) for piece in pieces]
            sign = QPointF(max(left, geometry.area.left() + 15) - 8, y - 0.33 * geometry.row_height)
            if look >= OWN:
                batch.brackets.append(_bracket(left, right, y + geometry.row_height / 2, -5))
        if LOOKS[look].glyph:
            batch.badges.append(sign)

    def _paint_names(self, painter: QPainter, page: Page, named: Flags) -> None:
        """Marks and periods say what they are; a period says so once for all its channels."""
        waves, seen = self._table.waves, set()
        for row, look in zip(self._rows[named], self._looks[named], strict=True):
            box = wave_box(page, self._table, row)
            if (look < OWN or box is None) and waves.event[row] in seen:
                continue
            seen.add(waves.event[row])
            name = kind_name(waves.kind[row]) + ("" if box else f" {waves.channel[row]}")
            comment = " ".join(self._comments.get(int(self._table.id[row]), "").split())[:40]
            text = ": ".join(filter(None, [name, comment]))
            box = box or page.geometry.column(waves.onset[row], waves.onset[row])
            corner = QPointF(box.left(), max(box.top() - 15, page.geometry.area.top() + 10))
            paper = theme.translucent(theme.PAPER, 0.7)
            paint_tag(painter, corner, text, paper, LOOKS[look].colour.darker(135))


def wave_box(page: Page, table: WaveTable, row: int) -> QRectF | None:
    """A wave's place on its row; the full height if it has no channel; None if off the montage."""
    waves, geometry = table.waves, page.geometry
    box = geometry.column(waves.onset[row], waves.onset[row] + waves.duration[row])
    box.setWidth(max(box.width(), 2))
    if not waves.channel[row]:
        return box
    place = page.rows.place_of(waves.channel[row])
    if place is None:
        return None
    box.setTop(geometry.baselines[place] - geometry.row_height / 2)
    box.setHeight(geometry.row_height)
    return box


def _paint_badges(painter: QPainter, centres: list[QPointF], look: int) -> None:
    """Signs on discs of paper, to stand clear of the traces. The undecided ring needs none."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(theme.translucent(LOOKS[look].colour, 0.7), 0))
    painter.setBrush(theme.PAPER)
    for centre in centres if look != Verdict.UNDECIDED else ():
        painter.drawEllipse(centre, 6.5, 6.5)
    painter.restore()
    signs = [glyph.translated(centre) for centre in centres for glyph in _GLYPHS[look]]
    stroke(painter, signs, LOOKS[look].colour.darker(125), 1.5)


def _bracket(left: float, right: float, y: float, rise: float) -> QPolygonF:
    return polyline(np.array([left, left, right, right]), np.array([y + rise, y, y, y + rise]))


_GLYPHS = {
    key: [QPolygonF([QPointF(x, y) for x, y in line]) for line in look.glyph]
    for key, look in LOOKS.items()
}
