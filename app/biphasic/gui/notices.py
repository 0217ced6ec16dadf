"""Warnings above the page, which stay until they are dealt with or dismissed."""

from collections.abc import Callable, Mapping

from PyQt6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from biphasic.gui.widgets import plain_label, without_focus
from biphasic.language import tr


class Notices(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.texts: dict[str, str] = {}
        self._frames: dict[str, QFrame] = {}
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)

    def post(
        self, key: str, text: str, remedies: Mapping[str, Callable[[], object]] | None = None
    ) -> None:
        """Show a notice in place of the last with this key; with no text, only remove that."""
        self.dismiss(key)
        if not text:
            return
        frame = QFrame()
        frame.setObjectName("notice")
        row = QHBoxLayout(frame)
        row.setContentsMargins(10, 3, 6, 3)
        row.addWidget(plain_label(text, wrap=True), 1)
        for label, remedy in {**(remedies or {}), tr("Dismiss"): lambda: self.dismiss(key)}.items():
            button = QPushButton(label)
            button.clicked.connect(lambda _, remedy=remedy: remedy())
            without_focus(button)
            row.addWidget(button)
        self._layout.addWidget(frame)
        self._frames[key], self.texts[key] = frame, text

    def dismiss(self, key: str) -> None:
        if frame := self._frames.pop(key, None):
            del self.texts[key]
            frame.hide()
            frame.deleteLater()
