"""What the embedded store keeps in the data folder: its files, its socket, locks and the key."""

import fcntl
import hashlib
import os
import secrets
import stat
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from bot.base.private_files import replacing
from flows.errors import Refused

SOCKET_NAME = "store.sock"
_LONGEST_SOCKET_PATH = 100  # bytes; macOS allows 103 and Linux 107


class DataFolder:
    def __init__(self, path: Path) -> None:
        self.path = Path(path).resolve()
        self.store = self.path / "store"
        self.log = self.store / "store.log"
        self.key_file = self.path / "secret.key"
        self._earlier_keys_file = self.path / "earlier.keys"

    def create(self) -> None:
        try:
            self.path.mkdir(mode=0o700, parents=True, exist_ok=True)
            # A folder that already holds other things is not ours to close.
            if self.path.stat().st_uid == os.geteuid() and not any(self.path.iterdir()):
                self.path.chmod(0o700)
            self.store.mkdir(mode=0o700, exist_ok=True)
            if self.is_ours():
                self.store.chmod(0o700)
        except OSError as error:
            raise Refused(
                f"PREVISIT_DATA_DIR: cannot use {self.path} as a folder ({error.strerror})."
            ) from None

    def is_ours(self) -> bool:
        return self.store.stat().st_uid == os.geteuid()

    def socket(self) -> Path:
        """A path to the store's socket that is short enough to connect to."""
        direct = self.store / SOCKET_NAME
        if len(os.fsencode(direct)) <= _LONGEST_SOCKET_PATH:
            return direct
        links = Path(f"/tmp/previsit-{os.geteuid()}")
        links.mkdir(mode=0o700, exist_ok=True)
        found = links.lstat()
        if found.st_uid != os.geteuid() or found.st_mode != stat.S_IFDIR | 0o700:
            raise Refused(f"PREVISIT_DATA_DIR needs a shorter path, as {links} is not private.")
        link = links / hashlib.sha256(os.fsencode(self.store)).hexdigest()[:24]
        with suppress(FileExistsError):
            link.symlink_to(self.store)
        return link / SOCKET_NAME

    def lock(self, name: str, *, shared: bool = False) -> BinaryIO:
        """Waits for a lock. It is held until the file is closed or the process dies."""
        return self._lock(name, fcntl.LOCK_SH if shared else fcntl.LOCK_EX)

    def try_lock(self, name: str) -> BinaryIO | None:
        try:
            return self._lock(name, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            return None

    def is_locked(self, name: str) -> bool:
        if lock := self.try_lock(name):
            lock.close()
        return lock is None

    def _lock(self, name: str, operation: int) -> BinaryIO:
        file = (self.store / f"{name}.lock").open("ab")
        try:
            fcntl.flock(file, operation)
        except BaseException:
            file.close()
            raise
        return file

    def key(self) -> str:
        """The generated key. It is made once, and never beside records that it could not open."""
        # Asked in this order because whoever wrote the first record had made the key before.
        holds_records = self.holds_records()
        if not self.key_file.exists():
            if holds_records:
                raise Refused(
                    f"The store in {self.path} holds records, but {self.key_file.name} is not "
                    "there. Put that file back, or set PREVISIT_SECRET_KEY to the store's key."
                )
            self._generate_key()
        key = self.key_file.read_text("utf-8-sig", errors="replace").strip()
        if len(key) < 32:
            raise Refused(f"{self.key_file} is damaged. Put your copy of that file back.")
        return key

    def holds_records(self) -> bool:
        # A store that was started but never written to has only its first, empty, base file.
        for file in self.store.glob("appendonlydir/*.aof.[0-9]*"):
            with suppress(FileNotFoundError):
                if ".aof.1.base." not in file.name and file.stat().st_size:
                    return True
        return False

    def earlier_keys(self) -> list[str]:
        """Generated keys that a rotation replaced, latest first. Earlier backups need them."""
        with suppress(FileNotFoundError):
            return self._earlier_keys_file.read_text("utf-8-sig", errors="replace").split()
        return []

    def replace_key(self) -> None:
        """The old key is saved first, since the keyring is still locked with it."""
        earlier = "".join(f"{key}\n" for key in (self.key(), *self.earlier_keys()))
        with replacing(self._earlier_keys_file) as file:
            file.write(earlier.encode())
        self._write_new_key()

    def owns(self, path: Path) -> bool:
        path = path.resolve()
        return path in (self.key_file, self._earlier_keys_file) or self.store in path.parents

    def _generate_key(self) -> None:
        self.create()
        with self.lock("key"):
            if not self.key_file.exists():
                self._write_new_key()

    def _write_new_key(self) -> None:
        with replacing(self.key_file) as file:
            file.write(f"{secrets.token_urlsafe(32)}\n".encode())
