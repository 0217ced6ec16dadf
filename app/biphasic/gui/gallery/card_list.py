"""A grid of painted cards, of which only those in view cost anything."""

from collections.abc import Callable

from PyQt6.QtCore import (
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QRectF,
    QSize,
    QStringListModel,
)
from PyQt6.QtGui import QPainter
from PyQt6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

PaintCard = Callable[[QPainter, QRectF, int, bool], None]
"""Paints the numbered card into a box, as chosen or not."""


class _Cards(QStyledItemDelegate):
    def __init__(self, size: QSize, paint: PaintCard, parent: QListView) -> None:
        super().__init__(parent)
        self._size = size
        self._paint = paint

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        return self._size

    def paint(
        self, painter: QPainter | None, option: QStyleOptionViewItem, index: QModelIndex
    ) -> None:
        if painter is not None:
            painter.save()
            chosen = bool(option.state & QStyle.StateFlag.State_Selected)
            self._paint(painter, QRectF(option.rect), index.row(), chosen)
            painter.restore()


class CardList(QListView):
    def __init__(self, size: QSize, paint: PaintCard) -> None:
        super().__init__()
        self._cards = QStringListModel(self)
        self.setModel(self._cards)
        self.setItemDelegate(_Cards(size, paint, self))
        self.setViewMode(QListView.ViewMode.IconMode)
        self.setMovement(QListView.Movement.Static)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setUniformItemSizes(True)
        self.setFrameShape(QListView.Shape.NoFrame)
        self.setStyleSheet("QListView { background: palette(window); }")

    @property
    def chosen(self) -> list[int]:
        return sorted(index.row() for index in self.selectedIndexes())

    def set_count(self, count: int) -> None:
        self._cards.setStringList([""] * count)

    def choose(self, number: int) -> None:
        self.setCurrentIndex(self._cards.index(number))

    def select(self, numbers: list[int]) -> None:
        selection = QItemSelection()
        for index in map(self._cards.index, numbers):
            selection.select(index, index)
        if model := self.selectionModel():
            model.select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if numbers:
            self.scrollTo(self._cards.index(numbers[0]))

    def redraw(self) -> None:
        if viewport := self.viewport():
            viewport.update()
