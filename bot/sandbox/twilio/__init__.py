"""A stand-in for Twilio and the phones behind it. It speaks real HTTP and sends no real text."""

from bot.sandbox.twilio.faults import Fault, Faults
from bot.sandbox.twilio.messages import Message
from bot.sandbox.twilio.stand_in import TwilioStandIn

__all__ = ["Fault", "Faults", "Message", "TwilioStandIn"]
