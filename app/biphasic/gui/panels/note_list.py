"""The technician's notes; a click goes to one."""

from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import QListWidget

from biphasic.gui.widgets import without_focus
from biphasic.gui.workspace import Workspace
from biphasic.language import tr
from biphasic.recording.clock import format_clock, format_elapsed


class NoteList(QListWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.setAlternatingRowColors(True)
        self.setWordWrap(True)
        without_focus(self)
        self.clicked.connect(lambda index: self._go_to(index.row()))
        workspace.recording_changed.connect(self._fill)

    def showEvent(self, event: QShowEvent | None) -> None:
        self._fill()

    def _fill(self) -> None:
        self.clear()
        if self.isVisible() and self._workspace.is_open:
            recording = self._workspace.recording
            lines = [
                f"{format_clock(recording, n.onset)}  ({format_elapsed(n.onset)})  {n.text}"
                for n in recording.notes
            ]
            self.addItems([line.lstrip() for line in lines] or [tr("This recording has no notes.")])

    def _go_to(self, place: int) -> None:
        if notes := self._workspace.recording.notes:
            self._workspace.viewport.reveal(notes[place].onset)
