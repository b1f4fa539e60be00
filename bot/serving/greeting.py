"""What a person sees when Previsit has started."""

from bot.base.settings import Settings
from bot.serving.listener import local_address


def announce(settings: Settings, notices: list[str]) -> None:
    here = local_address(settings)
    where = here if settings.url == here else f"{settings.url} (on this computer, {here})"
    print(*notices, f"Previsit is running at {where}. Ctrl-C stops it.", sep="\n", flush=True)
