"""The words on which Twilio itself blocks a number, whatever we meant by them."""

import re

OPT_OUT_KEYWORDS = frozenset(
    {"STOP", "STOPALL", "UNSUBSCRIBE", "CANCEL", "END", "QUIT", "REVOKE", "OPTOUT"}
)

_KEYWORD = rf"\b({'|'.join(sorted(OPT_OUT_KEYWORDS))})\b"
# In capitals or quotes in any language, or in any case after a verb that asks for a reply.
_OFFER = (
    rf"{_KEYWORD}|[\"'“‘«](?i:{_KEYWORD})[\"'”’»]"
    r"|(?i:\b(?:reply|text|send|type|respond[ae]?|conteste|env[ií][ae]|escrib[ae])"
    rf"(?: with| con)?:? {_KEYWORD})"
)
# Under US rules STOP is always on offer. It is a trap only when it is offered for something else.
_OTHER_PURPOSE = (
    r"(?i)\W*(?:to|if|for|para|si)\b(?![^.,;\n]*\b(?:opt|unsubscribe|texts?|texting|messages?|"
    r"mensajes?|textos?|baja|recibir)\b)[^.,;\n]*\b(?:survey|questions?|visit|appointment|skip|"
    r"pause|encuesta|preguntas?|cita|saltar|pausar)\b"
)


def is_opt_out_keyword(label: str) -> bool:
    """Whether a patient who sent back this label or command would be unsubscribed."""
    return "".join(filter(str.isalnum, label)).upper() in OPT_OUT_KEYWORDS


def offers_opt_out_keyword(text: str) -> str | None:
    """The keyword that a text invites as a reply, other than STOP as the way to opt out."""
    for offer in re.finditer(_OFFER, text):
        keyword = next(filter(None, offer.groups())).upper()
        if keyword != "STOP" or re.match(_OTHER_PURPOSE, text[offer.end() :]):
            return keyword
    return None
