import pytest

from biphasic_detectors import DetectorError, detector_names, get_detector

PLUGIN = """
from dataclasses import dataclass
from biphasic_detectors import Detector, Wave, Waves, parameter

@dataclass(frozen=True, kw_only=True)
class Marker(Detector):
    name, kind = "marker", "sbc"
    at: float = parameter(3.0, "Time", unit="s")

    def detect(self, source, progress=None, cancel=None):
        channel = source.channels[0]
        wave = Wave(kind="sbc", channel=channel, onset=self.at, duration=1, peak=self.at, score=1)
        return Waves.of([wave])
"""


@pytest.fixture
def installed_plugin(tmp_path_factory, monkeypatch):
    site = tmp_path_factory.mktemp("site")
    (site / "marker_plugin.py").write_text(PLUGIN)
    info = site / "marker_plugin-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: marker-plugin\nVersion: 1\n")
    (info / "entry_points.txt").write_text(
        "[biphasic.detectors]\nmarker = marker_plugin:Marker\nbroken = marker_plugin:Absent\n"
    )
    monkeypatch.syspath_prepend(site)


def test_a_third_party_detector_is_found_and_runs(installed_plugin, biphasic, simulated):
    assert {"marker", "sbc", "sbc-2019"} <= set(detector_names())
    assert get_detector("marker", at=5).at == 5
    status, output, _ = biphasic("detect", simulated, "--detector", "marker")
    assert status == 0
    assert "marker" in output


def test_a_broken_or_unknown_detector_is_named(installed_plugin):
    with pytest.raises(DetectorError, match="'broken' cannot be loaded"):
        get_detector("broken")
    with pytest.raises(DetectorError, match=r"nonesuch.*sbc-2020"):
        get_detector("nonesuch")
