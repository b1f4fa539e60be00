import pytest

from flows.high_risk import HighRiskMedicines, builtin_high_risk, medicine_classes

HIGH_RISK = {
    "anticoagulants": "Warfarin Sodium 5 mg; ELIQUIS; warfarina; warfarin5mg; Xarelto®; Plavix™; "
    "aspirin 81; Eliquis 5 / ASA 81; enoxaparin 40 mg/0.4 mL syringe",
    "insulins": "Humalog KwikPen; insulina; Insulin Glargine (LANTUS) 100 unit/mL; insulin pen; "
    "glipiZIDE ER; NovoLOG Mix 70/30; insulin lispro syringe; insulin prefilled syringe",
    "opioids": "oxycodone/APAP; HYDROcodone-acetaminophen; Tylenol #3; fentanyl patch; codeína; "
    "buprenorphine-naloxone; oxycodone-aspirin; MS Contin",
    "seizure": "levETIRAcetam; Depakote ER; Ácido valproico; Nayzilam nasal spray",
    "transplant": "tacrolimus 1 mg; Prograf; methotrexate injection; methotrexate eye disease; "
    "cycloSPORINE modified soft gel capsule; metotrexato",
    "hiv": "Biktarvy; emtricitabine/tenofovir; darunavir-ritonavir",
    "psychiatric": "lithium carbonate ER; cloZAPine",
    "rhythm": "digoxin 0.125; Amiodarone HCl",
    "steroids": "predniSONE 10 mg; prednisone, drop to 5 mg; Medrol Dosepak; hydrocortisone 10 mg; "
    "dexamethasone for ear swelling; prednisolone oral drops; budesonide EC 3 mg; Cortef",
}
OTHERS = (
    "; %; metformin; lisinopril; hydrocortisone cream; Hydrocortisone 2.5%; hidrocortisona crema; "
    "prednisolone acetate eye drops; ciprofloxacin-dexamethasone; dexamethasone ophthalmic; "
    "fluticasone nasal spray; budesonide; budesonide inhaler; triamcinolone; Depo-Medrol; "
    "hydrocortisone cream for tabs on skin; tacrolimus ointment; tacrolimus 0.1%; Restasis; "
    "cyclosporine eye drops; insulin syringes; Insulin Pen Needles 32G; insulin syringe U-100; "
    "jeringas de insulina; heparin lock flush; nirmatrelvir-ritonavir; 5-ASA; Tylenol 325 mg; "
    "Tylenol 3 times a day; apomorphine; magnesium aspartate; Asacol; tiotropium; naloxone"
)


@pytest.mark.parametrize(("kind", "names"), HIGH_RISK.items())
def test_a_name_is_found_however_a_record_writes_it(kind, names):
    found = {name: builtin_high_risk().class_of(name) for name in names.split("; ")}
    assert found == dict.fromkeys(found, kind)


def test_local_forms_supplies_and_parts_of_words_are_not():
    assert list(filter(builtin_high_risk().class_of, OTHERS.split("; "))) == []


def test_every_listed_name_is_found_in_its_own_class():
    assert medicine_classes().keys() == HIGH_RISK.keys()
    for kind, listed in medicine_classes().items():
        for name in (name for names in listed.ingredients.values() for name in names):
            assert builtin_high_risk().class_of(f"{name.upper()} 5 mg") == kind, name


def test_a_clinics_changes_lie_on_top_of_ours():
    added = ["metoprolol succinate", "potassium citrate", "hydrocortisone enema", "budesonide", "?"]
    own = HighRiskMedicines({"rhythm": added}, dropped=["gabapentin"])
    for name in ("Metoprolol 25", "Potassium Citrate", "hydrocortisone enema", "warfarin"):
        assert own.class_of(name), name
    for name in ("Neurontin", "losartan potassium", "budesonide inhaler", ""):
        assert own.class_of(name) is None, name
