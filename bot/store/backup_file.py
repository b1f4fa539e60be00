"""The backup file: a header, then encrypted frames of commands.

Header: the magic line, format (1 byte), time (8, milliseconds), salt (16), the locked keyring with
its length (4), and the SHA-256 of all that, which tells damage from a wrong key.

Frame: length (4), whether it is the last (1), and AES-GCM of the zstd of its commands. Its number
is its nonce, so none can be moved or left out. The key comes from the keyring and the header.

Command: the number of its words (4), then each with its length (4). Numbers are big-endian.
"""

import hashlib
import os
import struct
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from itertools import count
from typing import BinaryIO

import zstandard
from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.kdf.hkdf import HKDF

from bot.store import Unreadable
from bot.store.connection import Command
from bot.store.keyring import FORMAT, Keyring, refuse_newer_format
from bot.store.records import milliseconds

_MAGIC = b"Previsit backup\n"
_HEADER = struct.Struct(">BQ16sI")
_FRAME = struct.Struct(">I?")
_LENGTH = struct.Struct(">I")
_FRAME_BYTES = 1 << 20
_LARGEST_READ = 1 << 27
_DAMAGED = "This backup is damaged or incomplete. Use another copy."


def write_backup(
    file: BinaryIO, commands: Iterable[Command], keyring: Keyring, secret: str, at: datetime
) -> None:
    locked = keyring.lock(secret)
    header = _MAGIC + _HEADER.pack(FORMAT, milliseconds(at), os.urandom(16), len(locked)) + locked
    digest = hashlib.sha256(header).digest()
    file.write(header + digest)
    cipher, numbers, content = _cipher(keyring, digest), count(), bytearray()

    def write_frame(*, last: bool) -> None:
        packed = zstandard.compress(bytes(content), level=1)
        sealed = cipher.encrypt(next(numbers).to_bytes(12, "big"), packed, bytes([last]))
        file.write(_FRAME.pack(len(sealed), last) + sealed)
        content.clear()

    for command in commands:
        content += _LENGTH.pack(len(command))
        for word in command:
            encoded = word if isinstance(word, bytes) else str(word).encode()
            content += _LENGTH.pack(len(encoded)) + encoded
        if len(content) >= _FRAME_BYTES:
            write_frame(last=False)
    write_frame(last=True)


class BackupReader:
    def __init__(self, file: BinaryIO, secrets: Sequence[str]) -> None:
        self._file = file
        if file.read(len(_MAGIC)) != _MAGIC:
            raise Unreadable("This is not a Previsit backup, or its start is damaged.")
        fixed = self._read(_HEADER.size)
        found_format, at, _, length = _HEADER.unpack(fixed)
        refuse_newer_format(found_format)
        locked, digest = self._read(length), self._read(32)
        if hashlib.sha256(_MAGIC + fixed + locked).digest() != digest:
            raise Unreadable(_DAMAGED)
        self.keyring = Keyring.unlock(locked, secrets)
        self.made_at = datetime.fromtimestamp(at / 1000, UTC)
        self._cipher = _cipher(self.keyring, digest)
        self._start = file.tell()

    def verify(self) -> None:
        for _ in self._frames():
            pass

    def commands(self) -> Iterator[Command]:
        for frame in self._frames():
            content, at = zstandard.decompress(frame), 0
            while at < len(content):
                (size,), words = _LENGTH.unpack_from(content, at), []
                at += _LENGTH.size
                for _ in range(size):
                    start = at + _LENGTH.size
                    at = start + _LENGTH.unpack_from(content, at)[0]
                    words.append(content[start:at])
                yield (words[0].decode(), *words[1:])

    def _frames(self) -> Iterator[bytes]:
        self._file.seek(self._start)
        for number in count():
            lead = self._read(_FRAME.size)
            length, last = _FRAME.unpack(lead)
            try:
                yield self._cipher.decrypt(
                    number.to_bytes(12, "big"), self._read(length), lead[-1:]
                )
            except InvalidTag:
                raise Unreadable(_DAMAGED) from None
            if last:
                break
        if self._file.read(1):
            raise Unreadable(_DAMAGED)

    def _read(self, length: int) -> bytes:
        if length > _LARGEST_READ or len(content := self._file.read(length)) != length:
            raise Unreadable(_DAMAGED)
        return content


def _cipher(keyring: Keyring, header_digest: bytes) -> AESGCM:
    newest = keyring.data_keys[max(keyring.data_keys)]
    return AESGCM(HKDF(SHA256(), 32, header_digest, b"previsit backup").derive(newest))
