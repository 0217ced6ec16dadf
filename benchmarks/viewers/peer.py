"""mne-qt-browser with no marks: python -m benchmarks.viewers.peer FILE WORK"""

import os
import sys

import mne

from benchmarks.viewers.stopwatch import Stopwatch, pause, peak_megabytes, report

if __name__ == "__main__":
    mne.set_log_level("error")
    mne.viz.set_browser_backend("qt")
    raw = mne.io.read_raw_edf(sys.argv[1]).pick(range(18))
    browser = raw.plot(
        duration=20,
        n_channels=18,
        highpass=0.5,
        lowpass=70,
        scalings=5e-5,
        precompute=False,  # on a day's file the default takes 10 GB and slows every page
        show=False,
        splash=False,
    )
    stopwatch = Stopwatch(browser, browser.mne.view.viewport())
    browser.setGeometry(browser.screen().availableGeometry())
    browser.show()
    first_page = stopwatch.until_painted()
    pause(2000 * (sys.argv[2] != "start"))
    turns = [] if sys.argv[2] == "start" else stopwatch.turns("Shift+Right")
    report(
        first_page=first_page, turns=turns, megabytes=peak_megabytes(), start=browser.mne.t_start
    )
    os._exit(0)  # closing would wait for its background loader
