"""The banner for urgent alerts and for having nobody to page. Every open page polls it."""

from flask import Response

from bot.console.pages import STAFF, page
from bot.console.rendering import render


@page("/banner", STAFF, background=True)
def urgent_banner() -> Response:
    return render("banner.html")
