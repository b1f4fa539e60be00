"""The clinic that the present web request is for."""

from flask import current_app

from bot.context import Clinic


def current_clinic() -> Clinic:
    clinic: Clinic = current_app.extensions["clinic"]
    return clinic
