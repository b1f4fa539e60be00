# A reply is read for a topic only if it holds one of these words. * stands for any ending.
# They are short, so that most slips of the words in people.yaml and visits.yaml still start so.
death:
  - died / deid / dide / diied / dieed / dead / death* / dece* / deca* / dese* / desc* / dise* / dice* / decs* / pass* / pased / pasd / past away / pssed / psased
  - expired / gone / lost / buried / late / funeral* / widow* / killed / no longer / with us / with the lord / with god / with jesus / heaven / rest in peace / burial / cremated / to rest / memorial / obituary / goodbye to / goodbyes to / resting in / called home
answerer:
  - wif* / hus* / hub* / spo* / partner / mom* / mum* / mother / mama / dad* / father / papa / parent* / son / dau* / dua* / dag* / dot* / child / step* / gran*
  - sis* / bro* / aunt* / uncle / cous* / niece / neice / neph* / friend / boyfriend / girlfriend / fianc* / roommate / neig* / care* / aide / nurse / guardian / poa / attorney / helper / worker / caseworker
  - answer* / anser* / repl* / respond* / texting / writing / fill* / doing this / speaking / typing / behalf / myself
  - sweetheart / better half / soulmate / nana / kid / baby / little girl / little boy / little one / angel / her phone / his phone / her texts / his texts / caring / look after / looking after / help her / help him / helping
# The writer may be giving their name.
own_name: [this is / its / it is / im / i am / here / speaking / name]
cancel: [canc* / cans* / cane* / cacn* / cnac* / cance* / canl* / cacel* / cncel* / call off]
