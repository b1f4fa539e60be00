"""A coded medicine's long name, as a patient would say it."""

import re

_LONGEST_NAME = 60

_UNIT = (
    r"(?:mg|mcg|[uµμ]g|gm?|ml|l|meq|mmol|unt|units?|iu|u|hr|hours?|actuat|days?|count|dose|"
    r"(?:milli|micro|nano)?(?:gram|liter|litre)s?|milliequivalents?|international units?)\b"
)
_AMOUNT = r"\d[\d.,]{0,12}"
_STRENGTH = re.compile(
    rf"(?:(?<![\w.-])|(?<=[a-z]{{4}})){_AMOUNT}(?: ?[-/] ?{_AMOUNT}){{0,4}} ?(?:{_UNIT}|%)"
)
# RxNorm opens with a pack size, a duration, an application number or a qualifier.
_OPENING = re.compile(
    rf"^(?:(?:{_AMOUNT} ?{_UNIT}(?:,| dose)?|a?nda\d+|bx rating|abuse-deterrent|sugar-free|"
    r"preservative-free|modified|augmented|once-daily|twice-daily|osmotic|sprinkle|sensor|"
    r"emollient|microencapsulated|(?:medicinal )?product containing(?: precisely| only)?) )+"
)
_FORM = re.compile(
    r"\b(?:oral(?:ly| form)?|po|by mouth|tab(?:let)?s?|cap(?:sule|let)?s?|pills?|softgels?|"
    r"chewable|solution|suspension|syrup|elixir|liquid|powder|granules|lozenges?|suppositor\w+|"
    r"sublingual|(?:extended|delayed|modified|prolonged|sustained|immediate|"
    r"conventional)[- ]release|gastro-resistant|enteric|film-coated|dispersible|disintegrating|er|"
    r"xr|xl|sr|dr|ec|cr|hfa|inhal\w+|metered|nebuli[sz]\w+|inject\w+|prefilled|(?:flex|"
    r"kwik)?pen(?!-)|auto-injector|subcutaneous|topical|cutaneous|transdermal|patch(?:es)?|cream|"
    r"ointment|gel|lotion|rectal|vaginal|ophthalmic|otic|eye|ear|nasal|spray|drops|pack|in|take|"
    r"daily|once|twice|every|as needed|prn|bid|tid|qid|qd|qhs)\b"
)
# The form tells a patient which medicine is meant, unless it is swallowed.
_SPOKEN_FORMS = {
    "nasal spray": r"\bnasal\b",
    "inhaler": r"\binhaler\b|\bhfa\b|\binhalation (?:powder|spray|aerosol)|pressuri[sz]ed inhal",
    "eye ointment": r"\b(?:ophthalmic|eye) ointment",
    "eye drops": r"\b(?:ophthalmic|eye)\b",
    "ear drops": r"\b(?:otic|ear)\b",
    "patch": r"\btransdermal system|\bpatch",
    "cream": r"\bcream\b",
    "ointment": r"\bointment\b",
    "gel": r"\b(?:topical|transdermal|cutaneous) gel\b",
    "injection": r"^(?!.*insulin).*(?:\binject|\bsyringe)",
}
_SALT = re.compile(
    r" (?:(?:di)?hydrochloride|hcl|hydrobromide|hbr|(?:di)?sodium|potassium|calcium|magnesium|"
    r"besi?y?late|mesi?y?late|maleate|(?:hemi)?fumarate|succinate|(?:bi)?tartrate|(?:bi)?sulfate|"
    r"sulphate|phosphate|acetate|citrate|oxalate|bromide|chloride|(?:di)?propionate|furoate|"
    r"xinafoate|valerate|acetonide|hyclate|(?:mono|di|tri)hydrate|anhydrous|medoxomil|cilexetil|"
    r"etexilate|axetil|propanediol|pamoate|erbumine|aspartate|saccharate|macrocrystals|human|"
    r"recombinant|usp)$"
)
# In these the salt is the medicine.
_WHOLE_SALT = re.compile(
    r"(?:sodium|potassium|calcium|magnesium|ferrous|ferric|iron|zinc|alumini?um|ammonium|silver|"
    r"barium|\w*methyl|diroximel) \w+"
)
# RxNorm ends with the brand in brackets. A word in capitals there is somebody's note.
_BRAND = re.compile(r"\[(?![A-Z ]{5,}\])([^\W\d][^\[\]]*)\]$")
_NO_NAME = re.compile(
    r"(?:(?:prescribed|unknown|unspecified|other|non-?formulary|misc\w*|medications?|medicines?|"
    r"drugs?|products?|inert|ingredients|placebo|none|n/a|\W|\d)\s*)*+"
)


def everyday_name(coded: str) -> str:
    """Such as "metformin" or "albuterol inhaler". Empty if the text names no medicine."""
    coded = " ".join(coded[:500].split())
    lower = coded.lower()
    if brand := _BRAND.search(coded):
        name = re.sub(r"(?i) \d+ day$", "", brand[1])
    else:
        name = _generic(lower)
    if not name:
        return ""
    form = next((form for form, signs in _SPOKEN_FORMS.items() if re.search(signs, lower)), "")
    if len(name) > _LONGEST_NAME:
        name = re.sub(r"[ /][^ /]*$", "", name[: _LONGEST_NAME + 1])
    return name if form in name.lower() else f"{name} {form}"


def _generic(name: str) -> str:
    # A pack lists its products as {21 (one) / 7 (another) }.
    if name.startswith("{"):
        name = " / ".join(re.findall(r"\(([^()]*)\)", name))
    for _ in range(2):
        name = re.sub(r" ?(?:\([^()]*\)|\[[^\[\]]*\])", "", name)
    name = _OPENING.sub("", re.sub(r"-containing product|-only product", "", name).strip())
    name = re.split(r" - |;|\btake\b", name)[0]
    # What follows the last strength is the form or directions, where "and" joins no ingredients.
    name = name[: max((strength.end() for strength in _STRENGTH.finditer(name)), default=None)]
    parts = re.split(r" / | \+ | and |(?<=[a-z]{4})[/+] ?(?=[a-z]{5})", name)
    ingredients = dict.fromkeys(filter(None, map(_ingredient, parts)))
    return "/".join(ingredients)


def _ingredient(part: str) -> str:
    part = re.sub(r"\bvitamin ([a-z])[ -](\d{1,2})\b(?! ?" + _UNIT + ")", r"vitamin \1\2", part)
    part = _OPENING.sub("", part.strip())
    # Whatever names it comes before the strength and the form.
    name = _STRENGTH.split(part)[0]
    name = next(filter(str.strip, _FORM.split(name)), "")
    # A last number is a strength without its unit, but not in "70/30" or "No. 3".
    name = re.sub(r"(?<!no\.) [\d.-]+$", "", " ".join(name.replace(",", " ").split())).strip(" .:-")
    while not _WHOLE_SALT.fullmatch(name) and (shorter := _SALT.sub("", name)) != name:
        name = shorter
    if _NO_NAME.fullmatch(name):
        return ""
    return re.sub(r"(?<=vitamin )[a-z]\d*\b", lambda letter: letter[0].upper(), name)
