"""Timing from a key to the painted page, the same way for both viewers."""

import json
import os
import sys
import time
from pathlib import Path

from PyQt6.QtCore import QEvent, QEventLoop, QObject, QTimer
from PyQt6.QtGui import QKeySequence
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication, QWidget

PATIENCE = 30.0
TURNS = 55
PAUSE_MS = 200
"""Between keys, as a reader going five pages a second. Timers and saving run meanwhile."""


def pause(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


class Stopwatch(QObject):
    def __init__(self, window: QWidget, traces: QWidget) -> None:
        super().__init__()
        self._window = window
        self._painted = False
        traces.installEventFilter(self)

    def eventFilter(self, watched: QObject | None, event: QEvent | None) -> bool:
        self._painted |= event is not None and event.type() == QEvent.Type.Paint
        return False

    def until_painted(self) -> float:
        """Returns the wall clock once the traces are painted and on the screen."""
        deadline = time.monotonic() + PATIENCE
        while not self._painted:
            QApplication.processEvents()
            if time.monotonic() > deadline:
                print("nothing was painted", file=sys.stderr, flush=True)
                os._exit(1)  # an exception would only bring up the viewer's own message box
        return time.time()

    def turns(self, key: str) -> list[float]:
        self._window.activateWindow()
        QTest.qWaitForWindowActive(self._window)
        seconds = []
        for _ in range(TURNS):
            pause(PAUSE_MS)
            self._painted, start = False, time.perf_counter()
            QTest.keySequence(self._window, QKeySequence(key))
            self.until_painted()
            seconds.append(time.perf_counter() - start)
        return seconds


def peak_megabytes() -> float:
    """From Linux's own count; `ru_maxrss` would include the parent's memory at the fork."""
    status = Path("/proc/self/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


def report(**figures: object) -> None:
    print(json.dumps(figures), flush=True)
