"""What whoever starts Previsit should read, once."""

from bot.context import Clinic


def notices(clinic: Clinic) -> list[str]:
    lines = []
    if not clinic.settings.on_call:
        lines.append(
            "Warning: nobody is on call. Set PREVISIT_ON_CALL to the id of the clinician who "
            "gets urgent alerts that nobody else takes."
        )
    return lines
