"""Uploaded files, kept sealed in the store: the worker may be on another machine."""

from base64 import b64decode, b64encode
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import IO, ClassVar

from bot.base.errors import Invalid, NotFound
from bot.context import Clinic
from bot.records import jobs
from bot.store.records import Listing, Record, new_id
from bot.store.transaction import Transaction

KEPT_FOR = timedelta(days=1)
CHUNK_BYTES = 256 * 1024
_LONGEST_NAME_BYTES = 200
_GONE = "The uploaded file is no longer kept. Upload it again."


class Upload(Record):
    KIND: ClassVar[str] = "upload"
    OWN_ID: ClassVar[bool] = True

    name: str
    chunks: int = 0

    def chunk_id(self, number: int) -> str:
        return f"{self.id}{number:04x}"

    def listings(self) -> Iterable[Listing]:
        return ()


class UploadChunk(Record):
    KIND: ClassVar[str] = "upload-chunk"
    OWN_ID: ClassVar[bool] = True

    base64: str

    def listings(self) -> Iterable[Listing]:
        return ()


def keep_upload(clinic: Clinic, name: str, stream: IO[bytes]) -> Upload:
    """Each chunk commits with the job that deletes it, so a crash leaves nothing for good."""
    upload = Upload(id=new_id(), name=_plain_name(name))

    def add(transaction: Transaction) -> None:
        transaction.put(upload)
        transaction.put(chunk)
        transaction.schedule(jobs.DISCARD_UPLOAD, upload, clinic.now() + KEPT_FOR)

    while content := stream.read(CHUNK_BYTES):
        chunk = UploadChunk(id=upload.chunk_id(upload.chunks), base64=b64encode(content).decode())
        upload.chunks += 1
        clinic.store.change(add)
    if not upload.chunks:
        raise Invalid("file", "The file is empty.")
    return upload


@contextmanager
def uploaded_file(clinic: Clinic, upload_id: str) -> Iterator[Path]:
    """Readers need a real file. It lies in a private folder, so leave this block soon."""
    upload = clinic.store.get(Upload, upload_id)
    if upload is None:
        raise NotFound(_GONE)
    with TemporaryDirectory(prefix="previsit-") as folder:
        path = Path(folder, upload.name)
        with path.open("wb") as file:
            for number in range(upload.chunks):
                chunk = clinic.store.get(UploadChunk, upload.chunk_id(number))
                if chunk is None:
                    raise NotFound(_GONE)
                file.write(b64decode(chunk.base64))
        yield path


def discard_upload(clinic: Clinic, upload_id: str) -> None:
    upload = clinic.store.get(Upload, upload_id)
    if upload is None:
        return
    for number in range(upload.chunks):
        clinic.store.delete(UploadChunk, upload.chunk_id(number))

    def forget(transaction: Transaction) -> None:
        transaction.delete(upload)
        transaction.schedule(jobs.DISCARD_UPLOAD, upload, None)

    clinic.store.change(forget)


def _plain_name(name: str) -> str:
    """Without the folders that some browsers send, and short enough for any file system."""
    printable = "".join(filter(str.isprintable, PureWindowsPath(name).name))
    return printable.encode()[-_LONGEST_NAME_BYTES:].decode(errors="ignore").strip(". ") or "file"
