"""The menu. An entry shows to those who may open its page."""

from typing import NamedTuple

from flask import request

from bot.access.users import User
from bot.console.pages import PAGES
from bot.console.visitor import PREFIX, visitor

_MENU = {
    "Care": {"": "Today", "/alerts": "Alerts", "/notifications": "My settings"},
    "Outreach": {
        "/inbox": "Inbox",
        "/rosters": "Rosters",
        "/campaigns": "Campaigns",
        "/patients": "Patients",
        "/questionnaires": "Questionnaires",
        "/data": "Results",
    },
    "Admin": {
        "/admin/users": "Users",
        "/admin/clinicians": "Clinicians",
        "/admin/thresholds": "Alert thresholds",
        "/admin/danger-words": "Danger words",
        "/admin/high-risk": "High-risk medicines",
        "/admin/tokens": "API tokens",
        "/admin/audit": "Audit log",
        "/admin/status": "Status",
    },
}


class Entry(NamedTuple):
    address: str
    label: str

    @property
    def is_current(self) -> bool:
        within = self.address != PREFIX and request.path.startswith(f"{self.address}/")
        return within or request.path == self.address


def menu_for(user: User) -> dict[str, list[Entry]]:
    allowed = {page.path for page in PAGES if user.role in page.roles and "GET" in page.methods}
    groups = {
        group: [Entry(PREFIX + path, label) for path, label in entries.items() if path in allowed]
        for group, entries in _MENU.items()
    }
    return {group: entries for group, entries in groups.items() if entries}


def may_open(view: str) -> bool:
    """Whether whoever is at the browser may open a page, by the name of its function."""
    role = user.role if (user := visitor()) else None
    return any(page.view.__name__ == view and role in page.roles for page in PAGES)


def home_of(user: User) -> str:
    entries = [entry for entries in menu_for(user).values() for entry in entries]
    return entries[0].address if entries else f"{PREFIX}/account"
