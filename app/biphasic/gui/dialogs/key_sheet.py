"""Every key, taken from the commands themselves."""

from collections.abc import Iterable
from html import escape
from itertools import groupby

from PyQt6.QtGui import QKeySequence
from PyQt6.QtWidgets import QDialog, QTextBrowser, QVBoxLayout, QWidget

from biphasic.gui.commands import Command
from biphasic.language import tr


def _plain(text: str) -> str:
    return escape(text.replace("&", "").rstrip("…"))


def _section(title: str, rows: Iterable[tuple[str, str]]) -> list[str]:
    lines = [
        f"<tr><td><nobr><b>{escape(key)}</b>&nbsp;&nbsp;</nobr></td><td>{_plain(does)}</td></tr>"
        for key, does in rows
    ]
    return [f"<tr><td colspan=2 style='color:#1f5fae'><br><b>{_plain(title)}</b></td></tr>", *lines]


class KeySheet(QDialog):
    def __init__(self, commands: Iterable[Command], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Keys"))
        native = QKeySequence.SequenceFormat.NativeText
        sections = [
            _section(
                tr(menu.value), ((QKeySequence(c.keys[0]).toString(native), c.text) for c in own)
            )
            for menu, own in groupby((c for c in commands if c.keys), key=lambda c: c.menu)
        ]
        mouse = [
            (tr("Drag"), tr("Measure; in Mark mode, mark")),
            (tr("Right drag"), tr("Measure in any mode")),
            (tr("Click"), tr("Pick a wave; in Mark mode, mark it")),
            (tr("Wheel"), tr("Move by seconds")),
        ]
        sections.append(_section(tr("Mouse"), mouse))
        columns: list[list[str]] = [[], [], []]
        for section in sections:
            min(columns, key=len).extend(section)
        cells = "".join(f"<td><table cellpadding=1>{''.join(c)}</table></td>" for c in columns)
        self.text = QTextBrowser()
        self.text.setHtml(f"<table width='100%' cellspacing=8><tr>{cells}</tr></table>")
        QVBoxLayout(self).addWidget(self.text)
        self.resize(1120, 660)
