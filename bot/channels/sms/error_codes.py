"""What to do about a text that failed, by Twilio's error code. docs/twilio.md has the table."""

from bot.channels.protocol import Remedy

_WRONG_CREDENTIALS = 20003
_TOO_MANY_REQUESTS = 20429

REMEDIES: dict[tuple[int, ...], Remedy] = {
    (21610,): Remedy("opt_out", "The patient has opted out. Only they can undo it, with START."),
    (_TOO_MANY_REQUESTS, 30022): Remedy("retry_soon", "Texts were going out too fast."),
    (30036,): Remedy("retry_soon", "The text waited too long in Twilio's queue."),
    (21611, 30001): Remedy("retry_later", "Twilio's queue is full. Lower PREVISIT_SEND_RATE."),
    (30023,): Remedy("retry_later", "The carrier's daily limit for the clinic has been reached."),
    (63038,): Remedy("retry_later", "The Twilio account's daily limit has been reached."),
    # Either can be down to one foreign number, which must not halt everyone else's texts.
    (21606, 21703): Remedy("retry_later", "The clinic's Twilio number cannot text this phone."),
    (30003,): Remedy("retry_later", "The phone is switched off or out of reach."),
    (30008,): Remedy("retry_later", "The carrier did not deliver the text and gave no reason."),
    (21211, 30005): Remedy("bad_number", "This number is not in use. Check it with the patient."),
    (21614, 30006): Remedy("bad_number", "This number cannot take texts. It may be a landline."),
    (30004,): Remedy("bad_number", "The phone or its carrier blocks the clinic's texts."),
    (21408,): Remedy("give_up", "Texts to this country are switched off in the Twilio account."),
    (21612,): Remedy("give_up", "Twilio has no route from the clinic's number to this one."),
    (21608,): Remedy("give_up", "A Twilio trial account can only text numbers it has verified."),
    (21617,): Remedy("give_up", "The text is over 1,600 characters. Shorten it."),
    (30007,): Remedy("give_up", "The carrier filtered the text as spam. Check its wording."),
    (_WRONG_CREDENTIALS,): Remedy(
        "halt", "Twilio refused the sign-in. Check TWILIO_ACCOUNT_SID and TWILIO_AUTH_TOKEN."
    ),
    (20404,): Remedy(
        "halt", "Twilio cannot find the account or service. Check the TWILIO_ settings."
    ),
    (20005, 30002): Remedy("halt", "The Twilio account is suspended. Check its balance."),
    (21212, 21601, 21603, 21659, 21660): Remedy(
        "halt", "The Twilio account cannot text from this number. Check TWILIO_FROM_NUMBER."
    ),
    (21701, 21704): Remedy(
        "halt",
        "The Messaging Service is missing or has no number. Check TWILIO_MESSAGING_SERVICE_SID.",
    ),
    (21609,): Remedy("halt", "Twilio does not accept this server's address. Check PREVISIT_URL."),
    (30032,): Remedy("halt", "The clinic's toll-free number has not been verified with Twilio."),
    (30034,): Remedy("halt", "The clinic's number has not been registered for A2P 10DLC."),
}
_BY_CODE = {code: remedy for codes, remedy in REMEDIES.items() for code in codes}


def remedy_for(code: int | None, http_status: int | None = None) -> Remedy:
    """Twilio adds and changes codes, so an unknown one is judged by its HTTP status."""
    if code in _BY_CODE:
        return _BY_CODE[code]
    if http_status == 401:
        return _BY_CODE[_WRONG_CREDENTIALS]
    if http_status == 429:
        return _BY_CODE[_TOO_MANY_REQUESTS]
    if code is None and http_status is None:
        return Remedy("retry_soon", "Twilio could not be reached, or gave no reason.")
    if http_status is not None and (http_status == 408 or http_status >= 500):
        return Remedy("retry_soon", "Twilio had a fault of its own.")
    if code is None:
        return Remedy("halt", f"Something other than Twilio answered with HTTP {http_status}.")
    return Remedy("give_up", f"Twilio reported error {code}: see twilio.com/docs/errors/{code}.")
