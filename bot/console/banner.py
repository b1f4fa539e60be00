"""The banner for urgent alerts, which every open page asks for again and again."""

from flask import Response

from bot.console.pages import STAFF, page
from bot.console.rendering import render


@page("/banner", STAFF, background=True)
def urgent_banner() -> Response:
    return render("banner.html")
