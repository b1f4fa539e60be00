"""Today's visits."""

from flask import Response

from bot.console.pages import CLINICIANS, page
from bot.console.rendering import render


@page("", CLINICIANS)
def today() -> Response:
    return render("today.html")
