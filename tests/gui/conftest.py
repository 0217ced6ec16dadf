import pytest

from tests.gui.driver import Driver


@pytest.fixture
def open_window(qtbot):
    """Opens the real window, on a recording if one is given, and returns its `Driver`."""
    drivers = []

    def make(path=None, reviewer="AB", size=(1366, 740)):
        drivers.append(Driver(path, reviewer, size))
        return drivers[-1]

    yield make
    for driver in drivers:
        driver.dispose()


@pytest.fixture
def driver(open_window, simulated):
    return open_window(simulated)
