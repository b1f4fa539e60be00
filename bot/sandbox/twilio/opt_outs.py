"""Twilio's own handling of STOP, START and HELP."""

from dataclasses import dataclass

from bot.sandbox.twilio.account import Account

# Not shared with the app's reader: a stand-in that borrowed its list could not show it wrong.
_KEYWORDS = {
    "STOP": {"STOP", "STOPALL", "UNSUBSCRIBE", "CANCEL", "END", "QUIT", "REVOKE", "OPTOUT"},
    "START": {"START", "UNSTOP", "YES"},
    "HELP": {"HELP", "INFO"},
}
_CONFIRMATIONS = {
    "STOP": "You are unsubscribed and will get no more messages. Reply START to resubscribe.",
    "START": "You are subscribed again. Reply HELP for help or STOP to unsubscribe.",
    "HELP": "Reply STOP to unsubscribe. Message and data rates may apply.",
}


@dataclass(frozen=True)
class Handling:
    confirmation: str | None = None
    opt_out_type: str | None = None
    reaches_webhook: bool = True


class OptOuts:
    def __init__(self, account: Account) -> None:
        self._account = account
        self.blocked: set[str] = set()

    def handle(self, phone: str, body: str) -> Handling:
        """Block or unblock the phone, and say what else Twilio does with this text."""
        word = body.strip().upper()
        kind = next((kind for kind, words in _KEYWORDS.items() if word in words), None)
        advanced, toll_free = self._account.advanced_opt_out, self._account.toll_free
        was_blocked = phone in self.blocked
        if kind is None or (word == "YES" and (toll_free or not (advanced or was_blocked))):
            return Handling()

        confirmation: str | None = _CONFIRMATIONS[kind]
        if kind == "STOP":
            self.blocked.add(phone)
        elif kind == "START":
            self.blocked.discard(phone)
        if toll_free and kind != "HELP":
            confirmation = f"NETWORK MSG: {confirmation}"
        elif toll_free and was_blocked:
            confirmation = None
        return Handling(confirmation, kind if advanced else None, advanced or kind != "HELP")
