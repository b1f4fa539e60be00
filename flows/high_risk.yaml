# Medicines that are dangerous to stop, miss or run out of.
#
# DRAFTED BY A MODEL, AND AWAITING A PHARMACIST'S REVIEW. A clinic adds and turns off names in the
# console. Each matches as whole words, whatever the case, accents, dose or salt.
#
# `names` holds a line for each ingredient: its generic name, then US brands (some no longer sold,
# but still on patients' lists) and the Spanish name. A clinic turns off a line by its first name,
# so never change that one.
#
# An exception says that some `names` do not count `beside` certain words, which mark a form that
# acts only where it is put, or another product. A word of `but_with` outweighs those.

anticoagulants:
  title: Anticoagulants and antiplatelets
  names:
    - warfarin, Coumadin, Jantoven, warfarina
    - acenocoumarol, acenocumarol, Sintrom
    - apixaban, Eliquis
    - rivaroxaban, Xarelto
    - edoxaban, Savaysa
    - dabigatran, Pradaxa
    - enoxaparin, Lovenox, enoxaparina
    - dalteparin, Fragmin, dalteparina
    - fondaparinux, Arixtra
    - heparin, heparina
    - clopidogrel, Plavix
    - prasugrel, Effient
    - ticagrelor, Brilinta
    - ticlopidine, Ticlid, ticlopidina
    - dipyridamole, Persantine, Aggrenox, dipiridamol
    - cilostazol, Pletal
    - vorapaxar, Zontivity
    - aspirin, ASA, acetylsalicylic acid, Ecotrin, Bufferin, Durlaza, Vazalore, Yosprala, aspirina, ácido acetilsalicílico
    - blood thinner, blood thinners, anticoagulant, anticoagulante
  exceptions:
    - {names: "heparin, heparina", beside: "flush, lock"}
    # 5-ASA is mesalamine. In these mixtures aspirin is a painkiller.
    - names: aspirin, ASA, aspirina
      beside: 5 ASA, aspirin free, non aspirin, caffeine, cafeína, butalbital, carisoprodol, oxycodone, codeine

insulins:
  title: Insulins and sulfonylureas
  names:
    - insulin, insulins, regular insulin, insulin regular, human insulin, insulin human, insulina
    - lispro, Humalog, Admelog, Lyumjev
    - aspart, NovoLog, NovoRapid, Fiasp, Merilog, Kirsty
    - glulisine, Apidra, glulisina
    - glargine, Lantus, Basaglar, Toujeo, Semglee, Rezvoglar, Soliqua, glargina
    - detemir, Levemir
    - degludec, Tresiba, Xultophy, Ryzodeg
    - NPH, isophane, Humulin, Novolin, Myxredlin, Afrezza
    - glipizide, Glucotrol, Metaglip, glipizida
    - glyburide, glibenclamide, DiaBeta, Glynase, Micronase, Glucovance, gliburida, glibenclamida
    - glimepiride, Amaryl, Duetact, Avandaryl, glimepirida
    - gliclazide, gliclazida
    - chlorpropamide, Diabinese, clorpropamida
    - tolazamide, tolbutamide, tolbutamida
  exceptions:
    - names: insulin, insulins, insulina
      beside: >-
        syringe, syringes, syr, syrg, needle, needles, ndl, lancet, lancets, strip, strips, swab, swabs,
        supplies, infusion set, reservoir, jeringa, jeringas, jeringuilla, jeringuillas, aguja, agujas
      but_with: prefilled, pre filled, precargada

opioids:
  title: Opioids
  names:
    - morphine, MS Contin, Kadian, MSIR, Roxanol, Avinza, Embeda, Arymo, MorphaBond, morfina
    - oxycodone, OxyContin, Roxicodone, Xtampza, Oxaydo, RoxyBond, Percocet, Endocet, Roxicet, Percodan, Nalocet, Primlev, Prolate, oxicodona
    - hydrocodone, Norco, Vicodin, Lortab, Lorcet, Xodol, Hysingla, Zohydro, Vicoprofen, Hycodan, Hydromet, Tussionex, hidrocodona
    - benzhydrocodone, Apadaz
    - hydromorphone, Dilaudid, Exalgo, hidromorfona
    - oxymorphone, Opana, oximorfona
    - fentanyl, Duragesic, Actiq, Fentora, Subsys, Abstral, Lazanda, fentanilo
    - methadone, Dolophine, Methadose, metadona
    - buprenorphine, Suboxone, Subutex, Zubsolv, Bunavail, Sublocade, Brixadi, Butrans, Belbuca, buprenorfina
    - codeine, Tylenol 3, Tylenol No 3, Tylenol 4, Tylenol No 4, dihydrocodeine, Trezix, codeína
    - tramadol, Ultram, Ultracet, ConZip, Qdolo, Seglentis
    - tapentadol, Nucynta
    - meperidine, Demerol, meperidina
    - levorphanol, butorphanol, Stadol, pentazocine, Talwin, nalbuphine, opium

seizure:
  title: Seizure medicines
  names:
    - levetiracetam, Keppra, Roweepra, Spritam, Elepsia
    - brivaracetam, Briviact
    - lamotrigine, Lamictal, Subvenite, lamotrigina
    - valproate, valproic acid, divalproex, Depakote, Depakene, valproato, ácido valproico
    - carbamazepine, Tegretol, Carbatrol, Epitol, Equetro, carbamazepina
    - oxcarbazepine, Trileptal, Oxtellar, oxcarbazepina
    - eslicarbazepine, Aptiom
    - phenytoin, Dilantin, Phenytek, fenitoína
    - phenobarbital, phenobarb, fenobarbital
    - primidone, Mysoline, primidona
    - topiramate, Topamax, Trokendi, Qudexy, Eprontia, topiramato
    - zonisamide, Zonegran, Zonisade, zonisamida
    - lacosamide, Vimpat, Motpoly, lacosamida
    - cenobamate, Xcopri
    - perampanel, Fycompa
    - ethosuximide, Zarontin, etosuximida
    - methsuximide, Celontin
    - felbamate, Felbatol
    - rufinamide, Banzel
    - tiagabine, Gabitril
    - vigabatrin, Sabril, Vigadrone, Vigpoder, Vigafyde, vigabatrina
    - stiripentol, Diacomit
    - fenfluramine, Fintepla
    - ganaxolone, Ztalmy
    - Epidiolex
    - clobazam, Onfi, Sympazan
    - clonazepam, Klonopin
    - Diastat, Valtoco, Libervant, Nayzilam
    # These two are mostly taken for pain, yet stopping either at once can bring on a seizure.
    - gabapentin, Neurontin, Gralise, Horizant, gabapentina
    - pregabalin, Lyrica, pregabalina
  exceptions:
    - {names: "gabapentin, gabapentina", beside: "cream, topical, crema"}

transplant:
  title: Transplant medicines and methotrexate
  names:
    - tacrolimus, Prograf, Envarsus, Astagraf
    - cyclosporine, cyclosporin, ciclosporin, Neoral, Sandimmune, Gengraf, ciclosporina
    - mycophenolate, mycophenolic acid, CellCept, Myfortic, Myhibbin, micofenolato, ácido micofenólico
    - azathioprine, Imuran, Azasan, azatioprina
    - sirolimus, rapamycin, Rapamune
    - everolimus, Zortress, Afinitor
    - belatacept, Nulojix
    - methotrexate, MTX, Trexall, Otrexup, Rasuvo, RediTrex, Rheumatrex, Xatmep, Jylamvo, metotrexato
  exceptions:
    - names: tacrolimus, cyclosporine, cyclosporin, ciclosporin, ciclosporina, sirolimus
      beside: >-
        %, ointment, oint, cream, gel, topical, eye, eyes, ophthalmic, ophth, opth, drop, drops, emulsion,
        Protopic, Restasis, Cequa, Vevye, Verkazia, Hyftor, pomada, ungüento, crema, gotas, oftálmica, oftálmico
      but_with: &swallowed >-
        oral, orally, by mouth, PO, tablet, tablets, tab, tabs, capsule, capsules, cap, caps, pill, pills,
        tableta, tabletas, pastilla, pastillas, cápsula, cápsulas

hiv:
  title: HIV medicines
  names:
    - bictegravir, Biktarvy
    - dolutegravir, Tivicay, Triumeq, Dovato, Juluca
    - cabotegravir, Cabenuva, Vocabria, Apretude
    - raltegravir, Isentress
    - elvitegravir, Genvoya, Stribild
    - tenofovir, Viread, Vemlidy, Truvada, Descovy, Cimduo, Temixys
    - emtricitabine, Emtriva, emtricitabina
    - lamivudine, Epivir, Epzicom, Combivir, Trizivir, lamivudina
    - abacavir, Ziagen
    - zidovudine, AZT, Retrovir, zidovudina
    - efavirenz, Sustiva, Atripla, Symfi
    - rilpivirine, Edurant, Complera, Odefsey, rilpivirina
    - doravirine, Pifeltro, Delstrigo, doravirina
    - etravirine, Intelence, etravirina
    - nevirapine, Viramune, nevirapina
    - darunavir, Prezista, Prezcobix, Symtuza
    - atazanavir, Reyataz, Evotaz
    - lopinavir, Kaletra
    - ritonavir, Norvir
    - cobicistat, Tybost
    - fosamprenavir, Lexiva
    - tipranavir, Aptivus
    - nelfinavir, Viracept
    - maraviroc, Selzentry
    - fostemsavir, Rukobia
    - lenacapavir, Sunlenca, Yeztugo
    - ibalizumab, Trogarzo
    - enfuvirtide, Fuzeon
  exceptions:
    # Five days of treatment for COVID-19.
    - {names: ritonavir, beside: "nirmatrelvir, Paxlovid"}

psychiatric:
  title: Lithium and clozapine
  names:
    - lithium, Lithobid, Eskalith, litio
    - clozapine, Clozaril, FazaClo, Versacloz, clozapina

rhythm:
  title: Digoxin and other rhythm medicines
  names:
    - digoxin, Lanoxin, Digitek, Digox, digoxina
    - amiodarone, Pacerone, Cordarone, amiodarona
    - dronedarone, Multaq, dronedarona
    - dofetilide, Tikosyn, dofetilida
    - sotalol, Betapace, Sorine, Sotylize
    - flecainide, Tambocor, flecainida
    - propafenone, Rythmol, propafenona
    - mexiletine, Mexitil, mexiletina
    - disopyramide, Norpace, disopiramida
    - quinidine, quinidina
    - procainamide, procainamida
  exceptions:
    - {names: "quinidine, quinidina", beside: "dextromethorphan, Nuedexta"}

steroids:
  title: Oral steroids
  names:
    - prednisone, Deltasone, Rayos, Sterapred, prednisona
    - prednisolone, Orapred, Millipred, Pediapred, Prelone, Veripred, prednisolona
    - methylprednisolone, Medrol, metilprednisolona
    - dexamethasone, Decadron, DexPak, Hemady, TaperDex, dexametasona
    - hydrocortisone, Cortef, Alkindi, Khindivi, hidrocortisona
    - cortisone, cortisona
    - fludrocortisone, Florinef, fludrocortisona
    - deflazacort, Emflaza
    - vamorolone, Agamree
    # Plain budesonide is nearly always inhaled.
    - Entocort, Ortikos, Uceris, Tarpeyo, budesonide EC, budesonide DR, budesonide ER, budesonide capsule, budesonide capsules
  exceptions:
    - names: >-
        prednisolone, prednisolona, methylprednisolone, metilprednisolona, Medrol, dexamethasone,
        dexametasona, Decadron, hydrocortisone, hidrocortisona, cortisone, cortisona, Uceris, budesonide
      beside: >-
        %, cream, creams, crm, ointment, oint, lotion, gel, foam, paste, shampoo, topical, external,
        anti itch, butyrate, valerate, probutate, aloe, pramoxine, lidocaine, iodoquinol, acyclovir,
        drop, drops, gtt, gtts, eye, eyes, ear, ears, ophthalmic, ophth, opth, otic, implant,
        Pred Forte, Pred Mild, neomycin, polymyxin, tobramycin, ciprofloxacin, gentamicin, moxifloxacin,
        sulfacetamide, acetic, spray, nasal, inhaler, inhaled, inhalation, nebulizer, aerosol,
        rectal, suppository, suppositories, supp, enema, injection, inj, shot, Depo, Solu Medrol,
        crema, pomada, ungüento, loción, tópica, tópico, gotas, colirio, oftálmica, oftálmico, ótica,
        inhalador, inyección
      but_with: *swallowed
