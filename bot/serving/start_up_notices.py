"""What whoever starts Previsit should read, once."""

from bot.access.first_admin import first_admin_link
from bot.alerts.recipients import on_call_warning
from bot.context import Clinic


def notices(clinic: Clinic) -> list[str]:
    lines = []
    if warning := on_call_warning(clinic):
        lines.append(warning)
    if link := first_admin_link(clinic):
        lines.append(f"Create the first admin with this one-time link: {link}")
    return lines
