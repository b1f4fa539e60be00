"""The released placeholders, which come from settings where today's come from a profile."""

from bot.base.settings import Settings
from bot.records.library import Customisation, text_placeholders
from bot.records.profile import Profile


def clinic_placeholders(settings: Settings, own: Customisation) -> dict[str, str]:
    """Returns what any system text may name."""
    return text_placeholders(Profile.from_settings(settings), own)
