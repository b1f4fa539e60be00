"""The medicines that are dangerous to stop, miss or run out of."""

from flask import Response

from bot.base.errors import Invalid, NotFound
from bot.console.forms import Form
from bot.console.pages import ADMINS, go_to, page
from bot.console.rendering import render
from bot.console.visitor import current_editor, flash
from bot.http.current_clinic import current_clinic
from bot.records.library import Customisation
from flows.high_risk import is_a_name, medicine_classes

_MOST_NAMES, _LONGEST_NAME = 500, 100


@page("/admin/high-risk", ADMINS, "GET POST")
def high_risk_medicines() -> Response:
    library, trial = current_clinic().library, Form()
    own, classes = library.customisation(), medicine_classes()
    if trial.submitted and not trial["medicine"]:
        trial.errors["medicine"] = "Write a medicine's name."
    rows = []
    for kind, one in classes.items():
        off = sum(generic in own.dropped_high_risk for generic in one.ingredients)
        added = len(own.added_high_risk.get(kind, ()))
        rows.append((kind, one.title, len(one.ingredients) - off + added, added, off))
    found = library.script().high_risk.class_of(trial["medicine"])
    return render(
        "admin/high_risk.html", trial=trial, verdict=found and classes[found].title, rows=rows
    )


@page("/admin/high-risk/<kind>", ADMINS, "GET POST")
def edit_high_risk(kind: str) -> Response:
    if (shipped := medicine_classes().get(kind)) is None:
        raise NotFound("There is no such class.")
    library = current_clinic().library
    own, ours = library.customisation(), shipped.ingredients
    added = own.added_high_risk.get(kind, ())
    form = Form({"names": "\n".join(added), "off": own.dropped_high_risk})
    if form.submitted:
        with form:
            names, off = _read_names(form), [name for name in ours if name in form.all("off")]

            def edit(stored: Customisation) -> None:
                lists = stored.added_high_risk | {kind: names}
                stored.added_high_risk = {key: found for key, found in lists.items() if found}
                others = [name for name in stored.dropped_high_risk if name not in ours]
                stored.dropped_high_risk = [*others, *off]

            library.customise(edit, by=current_editor())
            flash("Saved. Try a name to check that it does what you meant.")
            return go_to("high_risk_medicines")
    return render(
        "admin/high_risk_class.html",
        form=form,
        title=shipped.title,
        options=[(generic, generic, ", ".join(names[1:])) for generic, names in ours.items()],
    )


def _read_names(form: Form) -> list[str]:
    # As one name, "warfarin, Coumadin" would match only those two words in a row.
    lines = form["names"].replace(",", "\n").replace(";", "\n").splitlines()
    names = list(dict.fromkeys(filter(None, (" ".join(line.split()) for line in lines))))
    if len(names) > _MOST_NAMES or any(len(name) > _LONGEST_NAME for name in names):
        raise Invalid("names", f"Give at most {_MOST_NAMES} names of {_LONGEST_NAME} characters.")
    if wrong := next((name for name in names if not is_a_name(name)), None):
        raise Invalid("names", f"“{wrong}” is not just a medicine's name. Leave out any dose.")
    return names
