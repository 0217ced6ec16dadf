"""Making large temporary arrays cheap."""

_BYTES = 24 << 20


def reuse_freed_memory() -> None:
    """Allocate and free one large block, untouched, which costs nothing.

    glibc hands big freed blocks back to the system, and each new array then pays for its pages
    again: two thirds of the time to read a page. It stops doing so up to the largest size freed.
    """
    bytes(_BYTES)
