"""The link that creates the first admin. It ends for good once there is one."""

import hmac
from collections.abc import Iterable
from typing import ClassVar

from bot.access.password_links import LinkEnded
from bot.access.passwords import hash_new_password
from bot.access.users import USERS_SHARD, NewUser, User, has_admin, put_new_user
from bot.context import Clinic
from bot.store.records import Listing, Record
from bot.store.transaction import Transaction


class FirstAdminMade(Record):
    """Of two people who use the link at the same moment, it lets only one through."""

    KIND: ClassVar[str] = "first-admin"
    OWN_ID: ClassVar[bool] = True

    id: str = USERS_SHARD * 8

    def listings(self) -> Iterable[Listing]:
        return ()


def first_admin_link(clinic: Clinic) -> str | None:
    """The same in every process and after a restart."""
    return None if has_admin(clinic) else f"{clinic.settings.url}/console/setup/{_secret(clinic)}"


def check_first_admin_link(clinic: Clinic, secret: str) -> None:
    if not hmac.compare_digest(secret.encode(), _secret(clinic).encode()) or has_admin(clinic):
        raise LinkEnded


def create_first_admin(clinic: Clinic, secret: str, details: NewUser, password: str) -> User:
    check_first_admin_link(clinic, secret)
    password_hash, made = hash_new_password(password, details.email), FirstAdminMade()

    def work(transaction: Transaction) -> User:
        if transaction.get(FirstAdminMade, made.id):
            raise LinkEnded
        transaction.put(made)
        user = put_new_user(clinic, transaction, details)
        user.role, user.password_hash = "admin", password_hash
        return user

    return clinic.store.change(work)


def _secret(clinic: Clinic) -> str:
    return clinic.store.sealer.digest("first admin", "", 16)
