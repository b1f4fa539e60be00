"""Serves the released `Clinic.gateway` from the clinic's channels."""

from bot.channels.protocol import Channel
from bot.context import Clinic
from bot.records.lines import SMS


def _get_gateway(clinic: Clinic) -> Channel:
    return clinic.channels[SMS]


def _set_gateway(clinic: Clinic, channel: Channel) -> None:
    clinic.channels[SMS] = channel


gateway = property(_get_gateway, _set_gateway)
