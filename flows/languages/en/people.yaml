# Words for who died and who writes. Model-drafted; docs/replies.md has the rules.
# A row holds phrases with / between them. The longest phrase at a place wins, and each belongs to
# one list. A word before = is what its row means. cues.yaml must hold a word of each phrase
# for a death, a relative or answering.

# ---- A death
died:
  - died / deid / dide / passed away / pass away / past away / pased away / passd away / passed way / passedaway / has expired / dropped dead / found dead / was killed / got killed
  - deceased = deceased / desceased / deseased / decease / deceasd
  - went home to be with the lord / went to be with the lord / gone to be with the lord / gone home to be with the lord / went to be with jesus / went home to be with jesus / went to be with god / went to heaven / gone to heaven
# These are a death only where the clause ends, or goes on to say when.
passed: [passed / passed on / dead / expired / no longer living / no longer alive]
# The same, but never sure enough to mark a record.
gone:
  - no longer with us / not with us anymore / isn't with us anymore / not with us any more / isn't with us any more / been gone since / diseased
  - with the lord / with god / with jesus / in heaven / rest in peace / lost her battle / lost his battle / lost her battle with cancer / lost his battle with cancer
  - resting in peace / resting with the lord / resting with god / called home to god / called home to the lord
death: [death / passing / funeral / burial / memorial service / obituary]
lost:
  - I lost / we lost / I just lost / we just lost / I've lost / we've lost / I recently lost / I buried / we buried / we just buried / we recently lost / we cremated
  - we had to say goodbye to / I had to say goodbye to / we said goodbye to / we said our goodbyes to / we said our last goodbyes to / we said our final goodbyes to / we said our final goodbye to
# A whole report, of somebody whom it does not name.
unnamed:
  - found her dead / found him dead / laid her to rest / laid him to rest / she was buried / he was buried / she was cremated / he was cremated / she was laid to rest / he was laid to rest
  - the funeral was / the funeral is
late: [late]
widowed: [her widow / his widow / her widower / his widower]
bereaved: [death in the family / death in my family / death in our family]
# They hold a word for a death, and are none.
figures:
  - died down / died off / died out / died laughing / died of laughter / died of embarrassment / died inside / died a little / dead last / passed on that / passed on this / passed on it / died her hair / died his hair / died my hair
# Before a death in its sentence, these make it none.
supposing: [if / wish / wishes / wished / thought / dreamed / dreamt / dream / pretend / in case / who said / who told you / why do you think / why did you say / like]
# Before it, these make it unsure.
hearsay: [think / heard / hear / believe / maybe / probably / guess / say / says / said / told me / shows / did you know / don't you know / do you know / didn't you know / apparently / might / may have]
# Anywhere in the reply, these do.
doubt: [alive / twice / on the table / in my dream / revived / resuscitated / brought her back / brought him back / came back / kidding / joke / joking / jk / lol / haha / not true / mistake / mistaken / she's not / he's not / she is not / he is not / not really / I think so / not sure]
nobody: [nobody / no one / noone / it / it has / something / you / they / we / nearly / almost / about / practically / could have / would have / should have / could of / would be / wanna be / wanna b / to be / could be / half / feel / feels / feeling / felt / look / looks / brain / drop]
not: [not / my name is not / my name isn't / this isn't / this ain't / it isn't / never / isn't / hasn't / wasn't / ain't / didn't / haven't / can't / cannot / won't / don't / doesn't]
"no": ["no"]
not_me: [not me / isn't me / wasn't me / ain't me / this isn't me / it isn't me]

# ---- Relatives, by the word that staff are shown
spouse:
  - wife = wife / wifey
  - husband = husband / hubby
  - spouse = spouse
  - partner = partner / sweetheart / better half / soulmate / boyfriend / girlfriend / fiance / fiancee
elder:
  - mother = mother / mom / mum / mama / momma / mommy / stepmother / stepmom
  - father = father / dad / daddy / papa / stepfather / stepdad
  - parent = parent / parents
  - grandmother = grandmother / grandma / granny / nana / grandmom / grand mother
  - grandfather = grandfather / grandpa / granddad / grand father
child:
  - son = son / stepson
  - daughter = daughter / stepdaughter / dotter
  - child = child / kid / baby / baby girl / baby boy / little girl / little boy / little one / angel
sibling: [sister = sister / sis, brother = brother]
other:
  - grandson = grandson / grand son
  - granddaughter = granddaughter / grandaughter / grand daughter
  - daughter-in-law = daughter in law
  - son-in-law = son in law
  - in-law = mother in law / father in law / sister in law / brother in law
  - aunt = aunt / auntie
  - uncle = uncle
  - cousin = cousin
  - niece = niece / neice
  - nephew = nephew
  - friend = friend
  - roommate = roommate
  - neighbor = neighbor / neighbour
  - caregiver = caregiver / care giver / caretaker / care taker / carer / aide / home aide / home health aide / helper
  - nurse = nurse
  - guardian = guardian
  - caseworker = caseworker / case worker / social worker
  - representative = power of attorney / poa
dear: [dear / beloved / poor / sweet / loving / oldest / eldest / youngest / older / younger / little / big / only / best / legal / primary / adult / foster / adoptive / precious]
ex: [ex / former]
patient: [patient / pt / this patient / your patient / this person / that person / the person you are texting / the person you're texting / the person you are trying to reach / the person you're trying to reach / the person you are looking for / the owner of this phone]
title: [mr / mrs / ms / miss / mister]
# Names that are also everyday words, beyond those in sets.yaml.
first_name: [rose / grace / hope / joy / faith / pat / sue / ray / frank / don / earl / pearl / ruby / dawn / lily / daisy / art / gene / lee / maria / jose / juan / theo / ed / al / max / smith / brown]
pet: [dog / cat / puppy / kitten / kitty / pet / bird / parrot / fish / goldfish / horse / rabbit / hamster / bunny / turtle / lizard / snake / pig / pony / hen / parakeet / lab / poodle / beagle / terrier / chihuahua / cow / goat / chicken / doggy / pup / vet]
thing:
  - phone / cell / cellphone / iphone / number / battery / batteries / car / truck / van / engine / computer / laptop / tablet / tv / internet / wifi / line / signal / power / charger
  - meter / monitor / machine / pump / sensor / cpap / scooter / wheelchair / hearing aid / watch / fridge / furnace / plant / tree / garden / flowers
  - mower / lawnmower / printer / router / modem / heater / freezer / washer / dryer / oven / stove / microwave / ac / alternator / motor / generator / transmission / bike / ipad / screen / remote / alarm / clock / device / glucometer / cuff / scale / nebulizer / concentrator / inhaler / dexcom / libre / pacemaker
  - grass / lawn / orchid / cactus / appetite / motivation / hope for / voice / headache / cough / fever / connection / service / app
  - pain / nerve / tooth / toe / leg / arm / foot / hand / skin / tissue / stone / pill / medicine / meds / prescription / insurance / card / appointment / link / birthday
# What may come between a name and its "she": "Maria was in the hospital. She died."
ailing: [hospital / hospice / icu / nursing home / sick / was ill / very sick / very ill / cancer / stroke / heart attack / covid / pneumonia]
test: [test / exam / physical / inspection]

# ---- Small words
my: [my / our]
their: [her / his / their / hers]
the: [the / a / an / your / this]
she: [she / he / she's / he's / him]
i: [I / I've / I'll / I'd / we'll]
is: [is / was / has / had / have / been / are / were / be / am]
will: [will / going to / gonna / can / do]
adverb: [just / recently / sadly / now / already / suddenly / peacefully / unexpectedly / actually / also / finally / again / really]
of: [of]
to: [to / for / with / by / from / near]
in: [in / on / at / back in]
who: [who / whose / which]
link: [and / but / so / because / as / that / cause / when / after]
time:
  - yesterday / today / tonight / last / night / this morning / this past / this week / this month / this year / week / month / months / year / years / day / weekend / ago / earlier / a while / a few / a couple / one / two / three / four / five / six / christmas
  - monday / tuesday / wednesday / thursday / friday / saturday / sunday / spring / summer / fall / winter / in her sleep / in his sleep / in my arms / on the floor / at home / in hospice / for years / for two / for three / for over / for a year / for months
  - january / february / march / april / may / june / july / august / september / october / november / december / jan / feb / aug / sept / oct / nov / dec
courtesy:
  - greeting = hi / hello / hey / hi there / good morning / good afternoon / good evening
  - answer = yes / ok / okay
  - greeting = sent from my iPhone / sent from my iPad / sent from my phone
  - sorry / I'm sorry / I am sorry / unfortunately / please / thanks / thank you / fyi / god bless / sorry to say / I'm sorry to say / I am sorry to say / sad to say / I'm afraid
# What somebody says who writes to a clinic about its patient.
notice:
  - to tell you / to inform you / to let you know / letting you know / so you know / I regret / we regret / I wanted to let you know / I am writing to let you know / I'm writing to let you know / be advised
  - records / record / file / chart / your list / update / remove / stop / stop texting / texting / texts / text / messages / no need / wrong number
  - her appointment / his appointment / her appointments / his appointments / her appt / his appt / her visit / his visit / her phone / his phone / her number / his number / she won't / he won't / she will not / he will not
# What somebody says who is the one to come or answer.
own:
  - can't make it / cannot make it / can't come / cannot come / won't make it / won't be there / won't be able to / reschedule / need to cancel / have to cancel / another day / missed / forgot / stressed / depressed / grieving / not sleeping / can't sleep
  - own visit = I can't make / I can't come / I cannot make / I cannot come / I have no ride / I don't have a ride / I need a ride / I have no way to get / I need to reschedule / I have to reschedule / my appointment / my appt / my visit
  - first person = I won't be / I can't sleep / I can't eat / I missed / I forgot / I forget / I skipped / I stopped / I take / I haven't / I have not / I'll be there / I will be there
  - first person = I've been / I have been / I feel / I felt / I live alone / I'm depressed / I am depressed / I'm lonely / when I was / runs in
  - first person = I didn't answer / I did not answer / I didn't reply / I didn't come / I couldn't come / I couldn't make / I was out of town / I was away / I'm out of town
  - first person = I want to be with / I want to die / kill myself
  - first person = my pills / my meds / my medicine / my blood pressure / my sugar
since: [since / ever since]

# ---- Who writes
intro:
  - this is / it's / it is / I'm / I am / you're talking to / you are talking to / you're texting / you've reached / you have reached / this here is / thisis
  - me = it's me / it is me / this is me
my_name: [my name is / my name's]
goes_by: [I go by / call me / calls me / I prefer / my nickname is]
here: [here / speaking / writing / typing / answering / replying / responding]
answers_for:
  - answer for / answering for / answer these for / answering these for / answer this for / answering this for / answer the questions for / answering the questions for / reply for / replying for / respond for / responding for / texting for / writing for / typing for / speaking for
  - fill this out for / filling this out for / filling this in for / filling it out for / filling out for / doing this for
  - on behalf of / answering on behalf of / answer on behalf of / replying on behalf of / responding on behalf of / writing on behalf of / texting on behalf of
  - whole = helping her answer / helping him answer / helping her reply / helping him reply
  - whole = on her behalf / on his behalf / answering on her behalf / answering on his behalf / answer on her behalf / answer on his behalf / replying on her behalf / replying on his behalf / responding on her behalf / responding on his behalf / writing on her behalf / writing on his behalf
  - whole = do her texts / do his texts / handle her phone / handle his phone / manage her phone / manage his phone / handle her texts / handle his texts / answer her texts / answer his texts / answer her phone / answer his phone / have her poa / have his poa / have her power of attorney / have his power of attorney
# Patients look after people too, so these need the patient's name, "I'm not Maria" or `cannot_text`.
cares_for:
  - I take care of / take care of / taking care of / care for / caring for / look after / looking after / have poa for / have poa over / have medical poa for / have power of attorney for / have power of attorney over / have medical power of attorney for
  - whole = help with her phone / help with his phone / help her / help him / helping her / helping him
myself: [answering myself / answering for myself / answer for myself / answer myself / answering these myself / answer these myself / answering this myself / replying myself / texting myself]
cannot_text: [can't text / cannot text / doesn't text / does not text / can't type / can't answer / cannot answer / can't read / can't use a phone / can't use the phone / is unable to text / doesn't speak english]
# Beside "I'm not Maria", these show that the writer can reach her.
messenger: [pass it along / pass it on / pass this along / pass this on / pass the message / take a message / handle her appointments / handle his appointments]
# Beside "I'm not Maria", these show that "she" is nobody whom the writer knows.
unknown: [don't know her / don't know him / do not know her / do not know him / heard of her / heard of him / never met her / never met him / who is she / who is he / who's she / who's he / who she is / who he is / whoever she is / whoever he is / find her / find him]
# Beside an introduction, these mean that the patient is not reached on this phone.
moved:
  - new number / new phone number / different number / another number / own number / own phone / changed her number / changed his number / her number changed / his number changed
  - not her phone / not his phone / not her number / not his number / isn't her phone / isn't his phone / isn't her number / isn't his number / no longer her / no longer his / my phone now / my number now
