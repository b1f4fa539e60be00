"""The booking system's export, read as patients and visits."""

from bot.clinic.rosters.columns import FIELDS
from bot.clinic.rosters.records import Problem, RosterRow
from bot.clinic.rosters.roster import Roster, open_roster

__all__ = ["FIELDS", "Problem", "Roster", "RosterRow", "open_roster"]
