"""Asks for a moment in the recording."""

from PyQt6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QRadioButton, QVBoxLayout, QWidget

from biphasic.errors import BiphasicError
from biphasic.gui.widgets import dialog_buttons, plain_label
from biphasic.language import tr
from biphasic.recording.clock import format_clock, format_elapsed, parse_moment
from biphasic.recording.model import Recording


class GoToDialog(QDialog):
    def __init__(self, recording: Recording, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Go to time"))
        self.moment = 0.0
        self._recording = recording
        self.entry = QLineEdit()
        self.problem = plain_label(wrap=True)
        elapsed = QRadioButton(
            tr("&Elapsed (to {end})").format(end=format_elapsed(recording.duration))
        )
        first, last = (format_clock(recording, time) for time in (0, recording.duration))
        self.clock = QRadioButton(tr("&Clock ({first} to {last})").format(first=first, last=last))
        if not first:
            self.clock.hide()
        elapsed.setChecked(True)
        kinds, column = QHBoxLayout(), QVBoxLayout(self)
        kinds.addWidget(elapsed)
        kinds.addWidget(self.clock)
        column.addWidget(plain_label(tr("Seconds, minutes:seconds or hours:minutes:seconds")))
        column.addWidget(self.entry)
        column.addLayout(kinds)
        column.addWidget(self.problem)
        column.addWidget(dialog_buttons(self))

    def accept(self) -> None:
        try:
            clock = self.clock.isChecked()
            self.moment = parse_moment(self.entry.text(), self._recording, clock=clock)
        except BiphasicError as error:
            self.problem.setText(str(error))
        else:
            super().accept()
