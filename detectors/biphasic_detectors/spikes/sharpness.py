"""How far each moment of each channel stands out from its background in sharpness."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from biphasic_detectors.arrays import Floats, Integers
from biphasic_detectors.blocks import Block
from biphasic_detectors.filters import butterworth

RATE = 128.0
SCALES_HZ = (6.5, 16.0)
"""Centres of the wavelets that answer to sharp waves and to spikes."""
MUSCLE_HZ = (30.0, 44.0)
MUSCLE_LEAK = (0.6, 1.2)
"""What a burst of muscle adds at each scale, as a multiple of its envelope in its own band."""
LOW_PASS_HZ = 38.0
BACKGROUND_SECONDS = 3.0
BACKGROUND_QUANTILE = 0.4
"""Low enough to fall between the discharges when they fill the page."""
LEAST_BACKGROUND = 0.4
"""Microvolts: the noise of an amplifier."""
_KERNEL_SECONDS = 0.4
_TENSION_SECONDS = 0.15
_FRAME = 32
"""Samples between two estimates of the background."""


@dataclass(frozen=True, eq=False)
class Sharpness:
    """A block's signal and its wavelet transforms, as scales by channels by samples."""

    signal: Floats
    """From 1 to 38 Hz, as channels by samples."""
    analytic: NDArray[np.complex64]
    envelope: Floats
    background: Floats
    prominence: Floats
    """The envelope as a multiple of its background."""
    muscle: Floats
    """The envelope above the band of spikes, as channels by samples."""

    @classmethod
    def of(cls, block: Block) -> Self:
        from scipy import ndimage

        wide = butterworth(block.data, block.rate, "highpass", 1.0, order=2)
        signal = butterworth(wide, block.rate, "lowpass", LOW_PASS_HZ, order=8)
        *scales, fast = _transforms(wide.astype(np.float32), block.rate)
        analytic = np.array(scales)
        envelope = np.abs(analytic)
        muscle = np.abs(fast)
        tension = ndimage.uniform_filter1d(muscle, 2 * samples_in(_TENSION_SECONDS) + 1)
        leak = np.array(MUSCLE_LEAK, dtype=np.float32)[:, None, None] * tension
        background = np.maximum(_background(envelope, block.first, block.rate), leak)
        return cls(signal, analytic, envelope, background, envelope / background, muscle)


def samples_in(seconds: float) -> int:
    return round(seconds * RATE)


def around(samples: Integers, first: int, last: int, length: int) -> Integers:
    """For each sample a row of those from `first` to `last` after it, held inside the signal."""
    return np.asarray(np.clip(samples[..., None] + np.arange(first, last + 1), 0, length - 1))


def _transforms(data: Floats, rate: float) -> list[NDArray[np.complex64]]:
    """Analytic Mexican hats at each scale, then the muscle band; none of them passes the mains."""
    from scipy import fft, signal

    half = round(_KERNEL_SECONDS * rate)
    hz = np.maximum(fft.fftfreq(2 * half + 1, 1 / rate), 0)
    below_mains = 1 / (1 + (hz / LOW_PASS_HZ) ** 16) * (hz < 47)
    squares = [(hz / centre) ** 2 for centre in SCALES_HZ]
    gains = [square * np.exp(1 - square) * below_mains for square in squares]
    low, high = MUSCLE_HZ
    gains.append(np.sin(np.pi * np.clip((hz - low) / (high - low), 0, 1)))
    padded = np.pad(data, ((0, 0), (half, half)), "reflect")
    size = fft.next_fast_len(padded.shape[1])
    spectrum = fft.fft(padded, size)
    taper = signal.windows.tukey(2 * half + 1)
    kernels = fft.fftshift(fft.ifft(2 * np.array(gains)), axes=1) * taper
    return [
        fft.ifft(spectrum * response, overwrite_x=True)[:, 2 * half : padded.shape[1]]
        for response in fft.fft(kernels, size).astype(np.complex64)
    ]


def _background(envelope: Floats, first: int, rate: float) -> Floats:
    """A running quantile, on frames that are counted from the start of the stretch."""
    half, length, lead = round(BACKGROUND_SECONDS * rate / 2), envelope.shape[-1], first % _FRAME
    padded = np.pad(envelope, ((0, 0), (0, 0), (half + lead, half + _FRAME)), "symmetric")
    frames = sliding_window_view(padded[..., _FRAME // 2 :], 2 * half, axis=-1)[..., ::_FRAME, ::3]
    level = np.sort(frames, axis=-1)[..., round(BACKGROUND_QUANTILE * frames.shape[-1])]
    held = np.repeat(np.maximum(level, LEAST_BACKGROUND), _FRAME, axis=-1)
    return np.asarray(held[..., lead : lead + length])
