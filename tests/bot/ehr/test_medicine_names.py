import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.ehr.medicine_names import everyday_name

NAMES = """
lisinopril 10 MG Oral Tablet = lisinopril
24 HR Metformin hydrochloride 500 MG Extended Release Oral Tablet = metformin
Osmotic 24 HR metformin hydrochloride 500 MG Extended Release Oral Tablet = metformin
24 HR metoprolol succinate 100 MG Extended Release Oral Tablet [Toprol] = Toprol
atorvastatin calcium 40 MG Oral Tablet = atorvastatin
amLODIPine besylate 2.5 MG Oral Tablet = amlodipine
Levothyroxine Sodium 0.075 MG Oral Tablet = levothyroxine
losartan potassium 50 MG Oral Tablet = losartan
Microencapsulated potassium chloride 20 MEQ Extended Release Oral Tablet = potassium chloride
calcium carbonate 1250 MG Chewable Tablet = calcium carbonate
ferrous sulfate 325 MG Oral Tablet = ferrous sulfate
magnesium citrate 100 MG Oral Capsule = magnesium citrate
dabigatran etexilate mesylate 150 MG Oral Capsule = dabigatran
hydrochlorothiazide 12.5 MG / lisinopril 20 MG Oral Tablet = hydrochlorothiazide/lisinopril
Acetaminophen 325 MG / Oxycodone Hydrochloride 5 MG Oral Tablet = acetaminophen/oxycodone
Abuse-Deterrent 12 HR Oxycodone Hydrochloride 15 MG Extended Release Oral Tablet = oxycodone
NDA020503 200 ACTUAT Albuterol 0.09 MG/ACTUAT Metered Dose Inhaler = albuterol inhaler
60 ACTUAT fluticasone propionate 0.25 MG/ACTUAT / salmeterol 0.05 MG/ACTUAT Dry Powder Inhaler
 = fluticasone/salmeterol inhaler
120 ACTUAT budesonide 0.16 MG/ACTUAT Metered Dose Inhaler [Symbicort] = Symbicort inhaler
fluticasone propionate 0.05 MG/ACTUAT Metered Dose Nasal Spray = fluticasone nasal spray
albuterol 0.83 MG/ML Inhalation Solution = albuterol
latanoprost 0.05 MG/ML Ophthalmic Solution = latanoprost eye drops
72 HR Fentanyl 0.025 MG/HR Transdermal System = fentanyl patch
Hydrocortisone 10 MG/ML Topical Cream = hydrocortisone cream
3 ML insulin glargine 100 UNT/ML Pen Injector = insulin glargine
3 ML insulin glargine 100 UNT/ML Pen Injector [Lantus] = Lantus
insulin isophane, human 70 UNT/ML / insulin, regular, human 30 UNT/ML Injectable Suspension
 = insulin isophane/insulin regular
0.25 MG, 0.5 MG Dose 1.5 ML semaglutide 1.34 MG/ML Pen Injector = semaglutide injection
1 ML Enoxaparin sodium 150 MG/ML Prefilled Syringe = enoxaparin injection
Nitroglycerin 0.4 MG/ACTUAT Mucosal Spray = nitroglycerin
Vitamin B 12 5 MG/ML Injectable Solution = vitamin B12 injection
Vitamin D3 1,000 unit capsule = vitamin D3
vitamin E 400 UNT Oral Capsule = vitamin E
Vitamin D 1000 IU = vitamin D
polyethylene glycol 3350 17000 MG Powder for Oral Solution = polyethylene glycol
Omega-3 acid ethyl esters (USP) 1000 MG Oral Capsule = omega-3 acid ethyl esters
isosorbide mononitrate 30 MG Oral Tablet = isosorbide mononitrate
Alendronic acid 10 MG Oral Tablet = alendronic acid
{24 (drospirenone 3 MG / ethinyl estradiol 0.02 MG Oral Tablet) / 4 (inert ingredients 1 MG
 Oral Tablet) } Pack = drospirenone/ethinyl estradiol
{28 (norethindrone 0.35 MG Oral Tablet) } Pack [Camila 28 Day] = Camila
Chlorthalidone 25mg tablet (product) = chlorthalidone
Product containing precisely ramipril 5 milligram/1 each conventional release oral capsule
 (clinical drug) = ramipril
Product containing only warfarin in oral dose form (medicinal product form) = warfarin
Product containing amoxicillin and clavulanic acid (medicinal product) = amoxicillin/clavulanic acid
Sertraline (as sertraline hydrochloride) 50 mg oral tablet = sertraline
Digoxin-containing product = digoxin
Co-codamol 30mg/500mg tablets = co-codamol
Omeprazole 20mg gastro-resistant capsules = omeprazole
Salbutamol 100micrograms/dose inhaler CFC free = salbutamol inhaler
Timolol 0.25% eye drops = timolol eye drops
metFORMIN (GLUCOPHAGE) 500 mg tablet = metformin
buPROPion XL (WELLBUTRIN XL) 150 MG 24 hr tablet = bupropion
lisinopril-hydroCHLOROthiazide 20-12.5 mg per tablet = lisinopril-hydrochlorothiazide
SERTRALINE HCL 50MG TAB = sertraline
metformin500mg = metformin
Metformin 500 twice a day = metformin
Aspirin 81 mg, take one with food and water = aspirin
Aspirin 81 mg with food and water = aspirin
dimethyl fumarate 240 MG Delayed Release Oral Capsule = dimethyl fumarate
Nitrofurantoin, macrocrystals 25 MG / Nitrofurantoin, monohydrate 75 MG = nitrofurantoin
NovoLOG Mix 70/30 FlexPen = novolog mix 70/30
Pen-Vee K 500 mg = pen-vee k
Oral Form Morphine (product) = morphine
warfarin 2 mg tablet [ON HOLD] = warfarin
Tylenol No. 3 = tylenol no. 3
Tylenol PM = tylenol pm
St John's wort = st john's wort
losartán 50 mg comprimidos = losartán
""".replace("\n ", " ")


@pytest.mark.parametrize(("coded", "said"), [n.split(" = ") for n in NAMES.strip().splitlines()])
def test_a_coded_name_becomes_what_a_patient_says(coded, said):
    assert everyday_name(coded) == said


@pytest.mark.parametrize(
    "coded", ["", "prescribed medication", "Unknown", "314076", "10 MG Tablet"]
)
def test_a_text_that_names_no_medicine_gives_no_name(coded):
    assert everyday_name(coded) == ""


@given(st.text() | st.lists(st.sampled_from(NAMES.split()), max_size=40).map(" ".join))
def test_any_text_gives_one_short_line(coded):
    name = everyday_name(coded)
    assert len(name) <= 75
    assert name == " ".join(name.split())
