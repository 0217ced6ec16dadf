"""Ordinary plots on paper. Importing this loads pyqtgraph, so import it on first use."""

import html
from typing import Any

import pyqtgraph as pg
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor, QPen

from biphasic.gui import theme


def paper_plot(x_label: str = "", y_label: str = "", *, legend: bool = False) -> Any:
    """A `PlotWidget` that takes no keys and cannot be dragged away from its data."""
    widget = pg.PlotWidget(background=theme.PAPER, enableMenu=False)
    widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    widget.setAntialiasing(True)
    plot = widget.getPlotItem()
    plot.setMouseEnabled(False, False)
    plot.hideButtons()
    plot.setContentsMargins(2, 8, 10, 2)
    for side, label in (("bottom", x_label), ("left", y_label)):
        axis = plot.getAxis(side)
        axis.setPen(theme.FAINT_INK)
        axis.setTextPen(theme.INK)
        axis.setStyle(tickFont=theme.font(11), maxTickLevel=1)
        axis.enableAutoSIPrefix(False)  # it would rescale the ticks and leave the unit as it is
        if label:
            axis.setLabel(literal(label), **{"font-size": "11px", "color": theme.INK.name()})
    if legend:
        plot.addLegend(offset=(-4, 4), labelTextColor=theme.INK, verticalSpacing=-6)
    return widget


def add_line(
    plot: Any,
    xs: Any,
    ys: Any,
    colour: QColor = theme.ACCENT,
    *,
    name: str | None = None,
    width: float = 1.5,
    dashed: bool = False,
) -> Any:
    """A curve that breaks at NaN; a named one is listed in the legend."""
    pen = QPen(colour, width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    pen.setCosmetic(True)
    label = None if name is None else literal(name)
    return plot.plot(xs, ys, pen=pen, name=label, antialias=True, connect="finite")


def add_points(
    plot: Any,
    xs: Any,
    ys: Any,
    colour: QColor = theme.ACCENT,
    *,
    name: str | None = None,
    size: float = 6,
    symbol: str = "o",
) -> Any:
    label = None if name is None else literal(name)
    points = pg.ScatterPlotItem(
        xs, ys, pen=None, brush=colour, size=size, symbol=symbol, name=label, antialias=True
    )
    plot.addItem(points)
    return points


def literal(text: str) -> str:
    """Text for a title, a label or a legend, all of which pyqtgraph reads as markup."""
    return html.escape(text)
