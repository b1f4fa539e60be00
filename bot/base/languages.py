"""A language's code, from the ways in which people name it."""

import re
import unicodedata
from functools import lru_cache

from bot.base.tables.words import meanings, quoted, word_key, word_set
from flows.errors import Refused

_LANGUAGES = meanings(
    {
        "en": "english, eng, inglés",
        "es": "spanish, spa, sp, span, esp, español, castellano, castilian, spanish castilian",
        "am": "amharic, amh",
        "ar": "arabic, ara, árabe",
        "bn": "bengali, ben",
        "de": "german, deu, ger, deutsch, alemán",
        "el": "greek",
        "fa": "persian, farsi, fas, per, dari",
        "fr": "french, fra, fre, français, francés",
        "gu": "gujarati",
        "he": "hebrew, heb",
        "hi": "hindi, hin",
        "hmn": "hmong",
        "ht": "haitian, haitian creole, hat, kreyòl",
        "hy": "armenian",
        "it": "italian, ita, italiano",
        "ja": "japanese, jpn",
        "km": "khmer, cambodian",
        "ko": "korean, kor",
        "lo": "lao, laotian",
        "my": "burmese",
        "ne": "nepali",
        "nl": "dutch",
        "nv": "navajo",
        "pa": "punjabi, panjabi",
        "pl": "polish, pol, polski",
        "ps": "pashto",
        "pt": "portuguese, por, português",
        "ro": "romanian",
        "ru": "russian, rus, ruso",
        "so": "somali, som",
        "sq": "albanian",
        "sw": "swahili",
        "ta": "tamil",
        "te": "telugu",
        "th": "thai",
        "tl": "tagalog, filipino, tgl, fil",
        "tr": "turkish",
        "uk": "ukrainian, ukr",
        "ur": "urdu, urd",
        "vi": "vietnamese, vie, vietnamita",
        "yi": "yiddish",
        "zh": "chinese, mandarin, cantonese, zho, chi, chino",
    }
)
_NO_LANGUAGE = word_set(
    "other, otro, declined, patient declined, declined to specify, refused, undetermined, und,"
    "asl, american sign language, sign language"
)


@lru_cache(maxsize=256)
def read_language(text: str) -> str | None:
    if word_key(text) in _NO_LANGUAGE:
        return None
    first_word = re.split(r"[-_ (;,]", unicodedata.normalize("NFKC", text))[0]  # es-MX
    for key in (word_key(text), word_key(first_word)):
        if key in _LANGUAGES:
            return _LANGUAGES[key]
    if key in _LANGUAGES.values() or re.fullmatch("[a-z]{2}", word_key(text)):
        return key
    raise Refused(f"{quoted(text)} is not a language that we know. Write its code, like en or es.")
