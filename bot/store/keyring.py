"""The store's own random keys, kept in the store and locked with PREVISIT_SECRET_KEY.

Locked, it is: format (1 byte), salt (16), nonce (12), AES-GCM of JSON under scrypt of the secret.
"""

import os
from collections.abc import Sequence
from datetime import UTC, datetime
from functools import lru_cache

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.kdf.scrypt import Scrypt
from pydantic import BaseModel, ConfigDict, Field

from bot.store import Unreadable

# The version of all that is stored. Raise it only together with a migration.
FORMAT = 1
# Stands in the keyring's place until a restore is whole.
RESTORING = b"\0restoring"


class Keyring(BaseModel):
    model_config = ConfigDict(frozen=True, ser_json_bytes="base64", val_json_bytes="base64")

    installed_at: datetime
    hash_key: bytes = Field(repr=False)
    # The highest id seals; all of them open.
    data_keys: dict[int, bytes] = Field(repr=False)

    @classmethod
    def generate(cls) -> "Keyring":
        return cls(
            installed_at=datetime.now(UTC), hash_key=os.urandom(32), data_keys={1: os.urandom(32)}
        )

    def lock(self, secret: str) -> bytes:
        header, nonce = bytes([FORMAT]) + os.urandom(16), os.urandom(12)
        content = self.model_dump_json().encode()
        return header + nonce + _cipher(secret, header).encrypt(nonce, content, header)

    @classmethod
    def unlock(cls, locked: bytes, secrets: Sequence[str]) -> "Keyring":
        if locked == RESTORING:
            raise Unreadable(
                "A restore into this store has not ended. Run `previsit restore` again."
            )
        refuse_newer_format(locked[0])
        header, nonce, content = locked[:17], locked[17:29], locked[29:]
        for secret in secrets:
            try:
                opened = _cipher(secret, header).decrypt(nonce, content, header)
            except (InvalidTag, ValueError):
                continue
            return cls.model_validate_json(opened)
        raise Unreadable(
            "PREVISIT_SECRET_KEY is not the key that this data was written with. "
            "Nothing was changed. Set the right key and start again."
        )


def refuse_newer_format(found: int) -> None:
    if found > FORMAT:
        raise Unreadable(
            f"This data was written by a newer Previsit (format {found}; this one reads up to "
            f"{FORMAT}). Upgrade Previsit."
        )


@lru_cache(maxsize=4)
def _cipher(secret: str, header: bytes) -> AESGCM:
    return AESGCM(Scrypt(salt=header[1:], length=32, n=2**14, r=8, p=1).derive(secret.encode()))
