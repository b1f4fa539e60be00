"""Compression and encryption of everything stored, and the keyed hashes that find it again.

A sealed value is: format (1 byte), data key id (2), nonce (12), AES-GCM of the content, which
is JSON or its zstd. The header and the place where it is kept are authenticated, so it cannot be
moved.
"""

import hashlib
import os
import threading
from collections.abc import Callable

import zstandard
from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM

from bot.store import Unreadable
from bot.store.common_words import COMMON_WORDS
from bot.store.keyring import FORMAT, Keyring, refuse_newer_format

# The nonce is new with every write, so the header also serves as the value's revision.
HEADER_BYTES = 15


# Asking the system for each nonce makes the threads of a busy process take turns.
_nonces: list[bytes] = []
os.register_at_fork(after_in_child=_nonces.clear)


def _fresh_nonce() -> bytes:
    while True:
        try:
            return _nonces.pop()
        except IndexError:
            drawn = os.urandom(12 * 64)
            _nonces.extend([drawn[at : at + 12] for at in range(0, len(drawn), 12)])


class _Codec(threading.local):
    def __init__(self) -> None:
        words = zstandard.ZstdCompressionDict(COMMON_WORDS, zstandard.DICT_TYPE_RAWCONTENT)
        self.compress = zstandard.ZstdCompressor(level=3, dict_data=words).compress
        self.decompress = zstandard.ZstdDecompressor(dict_data=words).decompress


class Sealer:
    def __init__(self, read_keyring: Callable[[], Keyring]) -> None:
        self._read_keyring = read_keyring
        self._codec = _Codec()
        self.reload()

    def reload(self) -> None:
        """Takes up a data key that another process has added."""
        keyring = self.keyring = self._read_keyring()
        self._ciphers = {
            key_id.to_bytes(2, "big"): AESGCM(key) for key_id, key in keyring.data_keys.items()
        }
        self._current = bytes([FORMAT]) + max(keyring.data_keys).to_bytes(2, "big")

    def seal(self, content: bytes, place: str, *, compress: bool = True) -> bytes:
        label, nonce = self._current, _fresh_nonce()
        cipher = self._ciphers[label[1:]]
        packed = self._codec.compress(content) if compress else content
        return label + nonce + cipher.encrypt(nonce, packed, label + place.encode())

    def open(self, sealed: bytes, place: str) -> bytes:
        refuse_newer_format(sealed[0] if sealed else 0)
        label, nonce = sealed[:3], sealed[3:HEADER_BYTES]
        if label[1:] not in self._ciphers:
            self.reload()
        try:
            packed = self._ciphers[label[1:]].decrypt(
                nonce, sealed[HEADER_BYTES:], label + place.encode()
            )
        except (KeyError, InvalidTag, ValueError):
            raise Unreadable(f"The stored record {place} is damaged.") from None
        is_compressed = packed.startswith(zstandard.FRAME_HEADER)
        return self._codec.decompress(packed) if is_compressed else packed

    def is_current(self, sealed: bytes) -> bool:
        return sealed.startswith(self._current)

    def digest(self, purpose: str, text: str, size: int = 10) -> str:
        """A keyed hash of `size` bytes, in hexadecimal. It outlives key rotation."""
        content = f"{purpose}\0{text}".encode(errors="surrogatepass")
        return hashlib.blake2b(content, key=self.keyring.hash_key, digest_size=size).hexdigest()
