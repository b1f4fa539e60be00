"""Files that only their owner may read, and that are whole or not there."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from flows.errors import Refused


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Opens a private file that will replace `path`.

    What was at `path` stays until the block has ended well and the new file is on disk.
    """
    if path.exists() and not path.is_file():
        raise Refused(f"{path} is not an ordinary file.")
    target = path.resolve()
    try:
        descriptor, draft = tempfile.mkstemp(".part", f".{target.name[:50]}.", target.parent)
    except OSError as error:
        raise Refused(f"Cannot write {path}: {error.strerror}.") from None
    try:
        with os.fdopen(descriptor, "wb") as file:
            yield file
            file.flush()
            os.fsync(descriptor)
        Path(draft).replace(target)
    except BaseException:
        Path(draft).unlink(missing_ok=True)
        raise
    folder = os.open(target.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)
