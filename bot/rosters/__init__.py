"""The booking system's export, read as patients and visits."""

from bot.rosters.columns import FIELDS
from bot.rosters.records import Problem, RosterRow
from bot.rosters.roster import Roster, open_roster

__all__ = ["FIELDS", "Problem", "Roster", "RosterRow", "open_roster"]
