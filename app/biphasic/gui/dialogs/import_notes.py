"""Shows the notes of a text file before they are kept, and asks how to read their times."""

from PyQt6.QtWidgets import (
    QDialog,
    QPlainTextEdit,
    QRadioButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from biphasic.gui.widgets import dialog_buttons, plain_label
from biphasic.language import tr
from biphasic.recording.clock import format_clock, format_elapsed
from biphasic.recording.model import Recording
from biphasic.recording.note_files import CLOCK, ELAPSED, NoteFile, Reading

_MOST_SHOWN = 1000


class ImportNotesDialog(QDialog):
    def __init__(self, notes: NoteFile, recording: Recording, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import notes from {name}").format(name=notes.path.name))
        self.resize(640, 460)
        self.reading: Reading | None = None
        self._recording = recording
        self.preview = QTreeWidget()
        self.preview.setHeaderLabels([tr("Clock"), tr("Elapsed"), tr("Note")])
        self.preview.setRootIsDecorated(False)
        self.preview.setAlternatingRowColors(True)
        self.problems = QPlainTextEdit()
        self.problems.setReadOnly(True)
        self.problems.setMaximumHeight(110)
        self._buttons = dialog_buttons(self, tr("&Import"))
        self.choices = {reading.name: self._choice(reading) for reading in notes.readings}
        ambiguous = len(notes.fitting) > 1
        column = QVBoxLayout(self)
        question = tr("These times fit the recording in more than one way. Choose what they mean:")
        column.addWidget(plain_label(question if ambiguous else tr("The times are read as:")))
        for widget in (*self.choices.values(), self.preview, self.problems, self._buttons):
            column.addWidget(widget)
        self.preview.setFocus()  # or the first choice would take the focus, and seem chosen
        self._show(None)
        self.choices[notes.fitting[0].name].setChecked(not ambiguous)

    def _choice(self, reading: Reading) -> QRadioButton:
        names = {CLOCK: tr("Time of day"), ELAPSED: tr("Time since the start")}
        day = tr("Time of day, from day {day} on").format(day=reading.name.rpartition("-")[2])
        text = tr("{reading} (notes: {count}, the first at {time} elapsed)").format(
            reading=names.get(reading.name, day),
            count=len(reading.notes),
            time=format_elapsed(reading.notes[0].onset),
        )
        button = QRadioButton(text)
        button.toggled.connect(lambda checked: self._show(reading) if checked else None)
        return button

    def _show(self, reading: Reading | None) -> None:
        self.reading = reading
        self.preview.clear()
        for note in reading.notes[:_MOST_SHOWN] if reading else ():
            times = format_clock(self._recording, note.onset), format_elapsed(note.onset, 1)
            self.preview.addTopLevelItem(QTreeWidgetItem([*times, " ".join(note.text.split())]))
        self.problems.setPlainText("\n".join(reading.problems if reading else ()))
        self.problems.setVisible(bool(reading and reading.problems))
        for button in self._buttons.buttons():
            if self._buttons.buttonRole(button) == self._buttons.ButtonRole.AcceptRole:
                button.setEnabled(reading is not None)
