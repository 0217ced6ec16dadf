import threading

import numpy as np
import pytest

from biphasic_detectors import ArraySource, Cancelled
from biphasic_detectors.blocks import WORKERS, map_blocks

SOURCE = ArraySource(np.arange(10_000.0), 100)


def test_cores_come_in_order_and_cover_the_source_once():
    shares = []
    cores = map_blocks(
        lambda block: block.data[0, block.core], SOURCE, seconds=7, margin=2, progress=shares.append
    )
    assert np.concatenate(list(cores)).tolist() == list(range(10_000))
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_cancel_leaves_the_later_blocks_unread():
    cancel, worked = threading.Event(), []
    results = map_blocks(worked.append, SOURCE, seconds=1, margin=0, cancel=cancel)
    next(results)
    cancel.set()
    with pytest.raises(Cancelled):
        next(results)
    assert len(worked) <= 2 * WORKERS + 1


def test_an_error_in_a_block_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        list(map_blocks(lambda block: 1 / block.first, SOURCE, seconds=10, margin=0))
