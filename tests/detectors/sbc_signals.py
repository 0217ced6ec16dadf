import numpy as np

from biphasic_detectors.prototype import sbc_shape


def lone_wave(rate=256, *, length=0.6, amplitude=170.0, prototype=()):
    """20 s of one quiet channel with a wave at 10 s, negative first."""
    times = np.arange(20 * rate) / rate
    background = 8 * np.sin(2 * np.pi * 3.1 * times) + 6 * np.sin(2 * np.pi * 9 * times)
    return background - amplitude / 2 * sbc_shape((times - 10) / length, prototype)
