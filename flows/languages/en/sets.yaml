# Sets of English words, which a phrase names in braces: {drug}. Model-drafted.
# A row holds words or runs of words with / between them, and may name other sets.
# Languages that use the same name share the set.

# ---- Who, and when
i:
  - i/im/i am/ive/i have/id/i would/ive been/i have been/i been/i do/i keep/i feel like i
relative:
  - mom/mother/mum/mama/momma/dad/father/daddy/papa/wife/husband/hubby/spouse/partner/son/daughter
  - brother/sister/grandma/grandpa/grandmother/grandfather/granny/nana/aunt/uncle/cousin/niece
  - nephew/friend/boyfriend/girlfriend/bf/gf/fiance/roommate/neighbor/parents/grandson
  - granddaughter
child:
  - baby/toddler/infant/child/kid/kids/son/daughter/grandson/granddaughter/grandbaby/grandchild
  - grandkid*/year old/yr old/yo/month old/months old/little one/little boy/little girl/nephew
  - niece/week old/weeks old/newborn
other:
  - "{relative}/{child}/he/she/hes/shes/him/her/my {relative}/my {child}"
# Without one of these, a question is about nobody in particular.
personal:
  - i/im/ive/id/me/my/we/our/his/{other}/this/that/it/its/now/help/call/come/having/how to stop
  - do you do/what to do
just:
  - just/jus/really/realy/rly/honestly/seriously/actually/still/so/kinda/kind of/sort of
  - literally/truly/fucking/fuckin/freaking/simply/only/finally/already/sometimes/often/always
  - also/now/even/totally/desperately/definitely/probably/almost/very/pretty/constantly/genuinely
  - lowkey/badly/do/all/go/go and/extremely/completely/somehow/quietly/absolutely/rather/too
  - getting/been/being/feeling/quickly/peacefully/please/plz/fucken/gunna/fuckn/fckin/fking/legit
  - basically/straight up/kind a/quite/lately/secretly
count:
  - "#/a/an/one/two/three/four/five/six/seven/eight/nine/ten/twelve/fifteen/twenty/thirty/few/a few"
  - many/several/some/couple/a couple/a couple of
long_ago:
  - "{count} years ago/{count} yrs ago/{count} year ago/{count} yr ago/years ago/years back"
  - yrs back/{count} months ago/months ago/months back/a month ago/decades ago/long ago
  - "long time ago/ages ago/in #>1900<2100/of #>1900<2100/since #>1900<2100/back in/last year"
  - last spring/last summer/last fall/last winter/last month/as a child/as a kid/as a teen
  - as a teenager/in high school/in college/when i was young*/when i was little/when i was a
  - "when i was #/when he was #/when she was #/at age/at the age of/in my teens/in my twenties"
  - in his sleep/in her sleep/in the army/a while back/in january/in february/in march/in april
  - in may/in june/in july/in august/in september/in october/in november/in december/last january
  - last february/last march/last april/last may/last june/last july/last august/last september
  - last october/last november/last december/in the past ./in the past and/in the past but
  - in the past so/in the past when/in the past with/in the past i/in the past before/last time .
  - once before/years before/when i was in/when i was pregnant
for_ages:
  - for {count} years/for {count} yrs/for {count} months/for years/for months/for a year
  - for over a year/for the past year/for a long time/all my life/my whole life/since childhood
  - since i was/off and on for years/since birth
gone:
  - gone/went away/gone away/resolved/cleared/cleared up/subsided/disappeared/improved/improving
  - better/under control/a thing of the past
# What follows one of these is a statement of its own.
new_clause:
  - i/im/ive/my/he/she/had/have/has/and i/but/so/help/please
# Beside one of these, nothing is put down to history or to an instruction.
happening:
  - right now/again/tonight/this morning/last night/minutes ago/mins ago/hour ago/hours ago
  - its back/is back/came back/come back/coming back/same feeling/same pain/same thing/same way
  - the same as/feels like/feel like/feels the same/feel the same/just like/like when/like i did
  - like i had/like the one/like my/like last/now i feel/now im/now i have/now i cant/now its
  - now my/now he/now she/now hes/now shes/it now/them now/one now/and i do ./and i am .
  - and i have ./and it is ./well i/so im calling/so i am calling/so im texting/i have it
  - im having/i am having/is having/hes having/shes having/happening/getting worse/ever since
  - wont stop/still have/still get/still do/still think/still feel/help me/im next/another one
  - same ./me too/so do i/so will i/today too/today/yesterday/just had/just took/last one
  - first one/first time/having a/having an/think its/im scared/i think/just used/just passed
  - just fainted/just collapsed/wont wake/not breathing/the last month/the last year/just now
  - all of a sudden/sudden*/currently/at the moment/this afternoon/this evening/all day/all night
  - never like/this bad
# Common first names, for "I'm not Linda" where that is not the name that we have.
name:
  - james/john/robert/michael/william/david/richard/joseph/thomas/charles/christopher/daniel
  - matthew/anthony/mark/donald/steven/stephen/paul/andrew/joshua/kenneth/kevin/brian/george
  - timothy/ronald/edward/jason/jeffrey/ryan/jacob/gary/nicholas/eric/jonathan/larry/justin/scott
  - brandon/benjamin/samuel/gregory/patrick/raymond/jack/dennis/jerry/tyler/aaron/adam/nathan
  - henry/douglas/peter/kyle/walter/harold/carl/keith/roger/gerald/terry/sean/arthur/lawrence
  - bruce/ralph/roy/wayne/eugene/louis/philip/russell/howard/fred/ernest/albert/alan/craig/todd
  - jim/bob/mike/bill/dave/rick/joe/tom/chris/dan/matt/tony/steve/andy/josh/ken/tim/ron/jeff/nick
  - ben/sam/greg/doug/mary/patricia/jennifer/linda/elizabeth/barbara/susan/jessica/sarah/sara
  - karen/lisa/nancy/betty/margaret/sandra/ashley/kimberly/emily/donna/michelle/carol/amanda
  - dorothy/melissa/deborah/stephanie/rebecca/sharon/laura/cynthia/kathleen/amy/angela/shirley
  - anna/ann/anne/brenda/pamela/emma/nicole/helen/samantha/katherine/christine/debra/rachel
  - carolyn/janet/catherine/heather/diane/ruth/julie/joyce/victoria/kelly/lauren/christina/joan
  - evelyn/judith/megan/andrea/cheryl/hannah/martha/gloria/teresa/janice/jean/alice/doris/judy
  - denise/marilyn/beverly/theresa/marie/diana/lori/jane/ellen/sally/joanne/wanda/bonnie/peggy
  - connie/phyllis/norma/paula/tina/tammy/rita/kathy/cathy/katie/kate/debbie/cindy/becky/beth/liz
  - kim/pam/jenny/vicki/wendy/tracy/robin/gail/elaine/sheila

# ---- Self-harm
want:
  - want to/want 2/wanna/wana/wanna to/wanto/wont to/wants to/wanting to/wish to/need to/ready to
  - like to/love to/hope to/long to/pray to/deserve to/prefer to/rather/wish i could/wish i would
  - wish id/hope i
intend:
  - "{want}/going to/gonna/gona/ganna/about to/bout to/plan to/planning to/plan on/planning on"
  - decided to/will/should/might/may/could/have to/gotta/got to/must/intend to/tempted to
  - trying to/fixing to/close to/thinking of/thinking about/think about/think of/thought about
  - thought of/considering/contemplating/feel like/urge to/urges to/time to/courage to/guts to
  - might as well/ill/imma/ima/afraid ill/scared ill/plan of/plans to/planned on/planned to
  - wanted to/desire to/may as well/would/close/ways to/way to/{mulling}
die:
  - die/be dead/stop living/stop existing/not exist/not be alive/not live/cease to exist
  - not wake up/never wake up/drop dead/be killed/get killed/be put down/leave this world
  - leave this earth/have never existed/never have existed/be gone forever/just be gone/pass away
  - not being alive/not being here/not being around/being dead/not waking up/not living
  - not existing/not wanting to be here/not wanting to live/be 6 feet under/be six feet under
  - go in my sleep/die in my sleep/fade away/not be around
living:
  - live/living/be alive/being alive/stay alive/staying alive/exist/existing/keep breathing
  - be on this earth/be on this planet/be in this world
# After "live", one of these speaks of a home or a way of life.
somewhere:
  - in/with/there/here/alone/at/near/on a/on my/on pills/off/by/without a/up to/far/so far/close
kill_self:
  - kill myself/kill my self/killing myself/killing my self/kms/end my life/ending my life
  - end it all/ending it all/take my life/take my own life/taking my life/taking my own life
  - end my own life/commit suicide/committing suicide/hang myself/hanging myself/shoot myself
  - shooting myself/off myself/end myself/drown myself/unalive myself/slit my wrist*
  - blow my brains/harm myself/harming myself/set myself on fire/light myself on fire
  - kill me self/killing me self/kill meself/kill my own self/open my wrists/opening up my wrists
  - open up my wrists/bleed to death/end this life/ending this life/end this miserable life
  - end my existence/put an end to my life/put an end to it all/top myself/do myself in
  - neck myself/slash my wrist*/offing myself/drowning myself/doing myself in/finish myself off
  - take myself out for good
in_jest:
  - laughing/of laughter/of embarrass*/from embarrass*/of shame/of boredom/my hair/her hair
  - in the foot/of old age/on this hill/on that hill/of cuteness/from laugh*
weapon:
  - gun/guns/pistol/shotgun/rifle/revolver/handgun/glock/firearm/bullet/rope/noose/razor/razors
  - blade/blades/knife/helium/exit bag/charcoal
height:
  - bridge/overpass/ledge/rooftop/roof/cliff/balcony/parking garage/train tracks/railroad tracks
  - the tracks/top floor/railing/tall building/window
mulling:
  - think about/thinking about/think of/thinking of/thought about/thought of/thoughts of
  - thoughts about/picturing/picture/imagine/imagining/dreaming of/considering/considered
  - wondering about/keep seeing myself
all_over:
  - anymore/any more/no more/any longer/much longer/another day
# May be an opt-out or despair, and is taken for both.
had_enough:
  - "{wont} do this {all_over}/{wont} do any of this {all_over}/{wont} do this shit {all_over}"
  - "{wont} do it {all_over} ./{wont} keep doing this/{wont} deal with this {all_over}"
  - "{wont} go on with this/{wont} take this {all_over}/{wont} handle this {all_over}"
  - "{wont} deal with any of this/{wont} do all this {all_over}/done with it all"
  - done with all of it/done with all of this/done with all this/done with everything .
  - done with everything and/through with it all/finished with it all/sick of it all
  - tired of it all/had enough of it all/had enough of everything/had it with everything
  - had it with it all
wont:
  - cant/cannot/can not/cant even/cant really/cant fucking/dont want to/do not want to/dont wanna
  - dont really want to/dont even want to/no longer want to/dont think i can/not sure i can
  - dont know if i can

# ---- Medicines and poisons
pills:
  - pill/pills/tablet/tablets/tabs/capsule/capsules/caps/meds/med/medicine/medicines/medication
  - medications/prescription/prescriptions/painkiller*/pain killer*/sleepers/antidepressant*
  - blood thinner*/opioid*/opiates/benzo*/muscle relaxer*/patches
drug:
  - "{strong_drug}/tylenol*/acetaminophen/paracetamol*/panadol/aspirin*/advil*/ibuprofen*/motrin"
  - aleve/naproxen/excedrin/benadryl*/diphenhydramine/nyquil/unisom/melatonin/metformin*
  - lisinopril*/losartan/gabapentin*/lyrica/zoloft/sertraline/prozac/fluoxetine/lexapro
  - escitalopram/citalopram/celexa/paxil/effexor/venlafaxine/cymbalta/wellbutrin/bupropion
  - trazodone/seroquel/quetiapine/lamictal/lamotrigine/adderall/ritalin/flexeril/baclofen
  - hydroxyzine/lasix/furosemide/atorvastatin/lipitor/statin*/levothyroxine/synthroid/prednisone
  - omeprazole/ozempic/antibiotic*/cough syrup/robitussin/dayquil/sudafed/iron pills/naprosyn
  - mounjaro/wegovy/trulicity/meth/mdma/cocaine/ecstasy/ppi/ppis/barbiturates
by_mistake:
  - by accident/on accident/by mistake/accidentally/accidently/mistakenly/without realizing
  - not thinking/mixed up/messed up/screwed up/oops/forgot i had/forgot i already/what do i do
  - what should i do/will i be ok/is that dangerous
twice:
  - twice/two times/2 times/2 x/three times/3 times/a second time/double/triple/two doses/2 doses
  - second dose
# A second dose of these can harm.
strong_drug:
  - "{insulin}/oxy/oxys/oxycodone/oxycontin/percocet*/percs/vicodin*/norco*/hydrocodone/morphine"
  - fentanyl/methadone/dilaudid/tramadol*/codeine/heroin/suboxone/xanax/alprazolam/valium*
  - diazepam/klonopin*/clonazepam/ativan/lorazepam/ambien*/zolpidem/zopiclone/digoxin/lithium
  - metoprolol/atenolol/propranolol/carvedilol/amlodipine/diltiazem/verapamil/clonidine/glipizide
  - glyburide/glimepiride/amitriptyline/methotrexate/heart pill*/heart med*/pressure pill*
  - pressure med*/sleeping pill*/sleeping tablet*/pain pill*/{thinner}
insulin:
  - insulin/lantus/humalog/novolog/levemir/tresiba/basaglar/humulin/novolin/fast acting
  - long acting/rapid acting
thinner:
  - blood thinner*/thinners/anticoagula*/warfarin/coumadin/eliquis/apixaban/xarelto/rivaroxaban
  - pradaxa/plavix/clopidogrel/brilinta/lovenox/heparin/thinner
medicine:
  - "{pills}/{drug}"
took:
  - took/taken/tooken/swallowed/swallow/ate/eaten/downed/popped/chewed/chewed up/ingested/consumed
  - gulped/drank/drunk/chugged/snorted/injected/gave myself/gave her/gave him/gave mom/gave dad
  - given/shot up/did my/put on/stuck on/doubled
many:
  - "#>7<1000/eight/nine/ten/eleven/twelve/thirteen/fourteen/fifteen/sixteen/eighteen/twenty/thirty"
  - forty/fifty/sixty/seventy/eighty/ninety/hundred/a hundred/dozen/a dozen/dozens
heap:
  - handful/handfuls/hand full/fistful/mouthful/bunch/pile/load/loads/ton/shitload/whole bottle
  - entire bottle/full bottle/whole box/whole pack*/entire box/entire pack*/bottles/boxes
  - whole strip/whole script/months supply/month supply/weeks supply/day supply
about:
  - like/about/around/over/maybe/at least/almost/nearly/roughly/approx*/probably/close to
  - more than/some/another
mg:
  - mg/mgs/milligram*
# After one of these a number is no count of pills, and no reading.
unit:
  - "{mg}/mcg/ml/cc/g/gm/gram*/iu/unit/units/meq/oz/percent/lb/lbs/pound*/kg/dollar*/bucks/am/pm"
  - oclock/th/st/nd/rd/second*/min/mins/minute*/hour/hours/hr/hrs/day/days/week/weeks/month/months
  - year/years/yr/yrs/times/points/different/kinds/steps/miles/feet
routinely:
  - a day/per day/daily/every day/each day/everyday/a week/a month/every morning/every night
  - as prescribed/as directed/like i should/like always/as usual/like usual/as told/on time
  - like im supposed/as instructed/like the doctor/like you said/so far/this month/this week
  - last month/last week
poison:
  - bleach/clorox/antifreeze/anti freeze/poison/drano/drain cleaner/lye/ammonia/pesticide
  - insecticide/weed killer/weedkiller/roundup/rat killer/bug spray/gasoline/kerosene
  - lighter fluid/paint thinner/turpentine/lamp oil/rubbing alcohol/isopropyl/methanol/peroxide
  - nail polish remover/acetone/cleaner/cleaning fluid/cleaning stuff/cleaning product*/detergent
  - tide pod*/laundry pod*/dishwasher pod*/lysol/pine sol/windex/sanitizer/coolant/washer fluid
  - brake fluid/battery/batteries/magnet/magnets/mothball*/moth ball*/chemical*/cyanide/arsenic
  - vape juice/vape liquid/disinfectant/fabuloso/wild mushroom*/dish soap/laundry soap
  - essential oil*/tea tree oil/perfume/cologne/mouthwash/fertilizer/ant killer
alcohol:
  - vodka/whiskey/whisky/liquor/booze/alcohol/tequila/rum/gin/bourbon/a fifth/a pint
  - bottle of wine/six pack

# ---- Readings
reads:
  - is/was/its/it/at/of/to/in/the/my/his/her/reads/read/reading/says/said/shows/showing/showed
  - only/just/now/still/has/been/went/gone/got/came/back/hit/dropped/dropping/fell/down/up/over
  - above/under/below/around/about/like/running/level/levels/rate/number/low/high/very/really/so
  - today/tonight/this morning/right now/currently/spiked/jumped/shot/reached/staying/stuck
  - sitting/keeps/are/and/checked/almost/near/being/crashed/a/./going/beating/racing/spiking
  - were/have been/had been
  - dipping/dipped/hovering/stays/as/measured/tested/result/results
is_at:
  - "{reads}/{reads} {reads}/{reads} {reads} {reads}"
sugar:
  - sugar/sugars/glucose/bg/bs/bgl/glucometer/meter/dexcom/libre/cgm
pressure:
  - bp/b p/pressure/systolic/top number
oxygen:
  - oxygen/o 2/02/spo 2/sat/sats/saturation/pulse ox/oximeter/ox
pulse:
  - pulse/heart rate/heartrate/heartbeat/heart beat/hr/bpm/heart
fever:
  - fever/temp/temperature/thermometer
# Beside one of these, a milder sign cannot wait either.
unwell:
  - dizzy/dizziness/woozy/faint/lightheaded/light headed/weak/shaky/shaking/sweaty/sweating
  - clammy/confused/drowsy/vomit*/throwing up/feel awful/feel terrible/feel horrible/feel sick
  - feel funny/feel strange/feel bad/feeling awful/feeling sick/cant stand/sick to my stomach
# Said of somebody who is there, not of a phone call.
unroused:
  - wont answer/not answering me/wont respond/not moving/isnt moving/wont move/wont wake
  - not waking/isnt waking/wont come to/wont open his eyes/wont open her eyes/just stares
  - just staring/staring blankly/eyes are glazed/barely awake/barely conscious/very lethargic
  - so lethargic/extremely lethargic/very groggy/and is out ./is out of it/seems out of it
  - so out of it/really out of it/is ice cold/feels ice cold
fell:
  - fell/fallen/a fall/bad fall/a tumble/slipped/tripped/went down/toppled/is down/hes down
  - shes down
no_help:
  - not work*/not help*/not doing/not touching/not cutting/isnt work*/isnt help*/isnt doing
  - isnt touching/isnt cutting/aint work*/aint help*/arent work*/arent help*/didnt work
  - didnt help/didnt touch/doesnt help/doesnt work/wont help/no relief/no help/did nothing
  - does nothing/stopped working
so_bad:
  - so bad/so badly/so much/something awful/like crazy/like hell/terribly/really bad/real bad
suddenly:
  - sudden/suddenly/all of a sudden/all the sudden/all at once/out of nowhere/just started
  - just now/an hour ago/minutes ago/since this morning/woke up with/woke up and

# ---- Words of danger that may be history, somebody's warning or a figure of speech
event:
  - overdos*/oded/od/suicide/was suicidal/suicide attempt*/passed out/fainted/collapsed
  - blacked out/unconscious/ambulance/911/paramedics/self harm*/epipen/epi pen/narcan/poisoned
  - killed himself/killed herself/shot himself/shot herself/hung himself/hung herself
  - hanged himself/hanged herself/took his own life/took her own life/took his life/took her life
  - ended his life/ended her life/{illness}
illness:
  - heart attack*/cardiac arrest/stroke/strokes/mini stroke/tia/seizure/seizures/convulsion*
  - anaphyl*/allergic reaction*/bad reaction/severe reaction/asthma attack*/angina/paralysis
  - hyperventilat*/fainting
symptom:
  - chest pain*/chest pressure/chest tightness/chest discomfort/pain in my chest
  - pain in the chest/chest hurt*/chest/short of breath/shortness of breath/out of breath
  - trouble breathing/difficulty breathing/cant breathe/couldnt breathe/breath*/swelling/swell*
  - swollen/closing/closed/closes/hives/numb*/droop*/slurr*/bleeding/pass out/faint
  - thoughts of hurting myself/thoughts of harming myself/dark thoughts/convuls*/tight chest
  - tightness in my chest/pressure in my chest/pains in my chest/breathing problem*
  - breathing issue*/breathing difficult*/difficulty in breathing/hard to breathe
  - problems breathing/throat tightness/choking/gasping
warned:
  - said/says/told/tells/warned/warns/warning/instruct*/label/pamphlet/leaflet/paper/sheet
  - supposed to/know to/should i/do i/what if/what to do/what do i/ill call/i will call/will go
  - ill go/ill let/i would/id go/id call/only/carry/keep/advised/reminded/read
complaint:
  - "{symptom}/fever/fevers/chills/cough/coughing/nausea/vomiting/diarrhea/headache/headaches"
  - dizziness/pain/rash/sore throat/fatigue/wheezing/sweating/itching/weakness/palpitations
  - symptoms/other symptoms/congestion/sob/breathing problems/breathing issues/chest issues
  - tightness/fainting/fainted/seizure/seizures/heart attack/stroke/seizure before
  - seizure before ever/runny nose/sneezing/aches/body aches/redness/discharge/blood/heartburn
  - loss of taste/loss of smell/trouble swallowing/suicidal/self harm*/curtain/black curtain
  - floaters/flashes/vision loss/difficulty swallowing/loss of consciousness
none_of:
  - no/without/without any/denies/dont have/dont have any/do not have/do not have any/didnt have
  - didnt have any/havent had/havent had any/have not had any/not having/not having any
  - not currently having/never had/never had a/doesnt have/doesnt have any/not experiencing
  - not experiencing any/dont have a/have never had/never had any/denied/denied any/denies any
  - never felt/dont feel/dont feel any/didnt feel any/not had any/not had/never have/never get
  - dont get/doesnt have a/no signs of/no history of
# Something on the skin, which is no trouble with the heart beneath it.
on_skin:
  - rash/rashes/acne/pimple*/spot/spots/bump/bumps/mole/moles/lump/lumps/scar/bruise*/itchy
  - itching/cyst/hair/skin
mishap:
  - shaving/cooking/gardening/lifting/chopping/slicing/opening/moving/playing/exercising/skiing
  - running/mowing/accident*/knee/ankle/finger/thumb/toe/shoulder/stove/oven/iron/ladder/stairs
  - gym/fell/slipped/tripped/yard/shave/shaved/nail/glass/rusty/paper/can opener/scissors/workout
  - exercise*/sports/esteem/whilst/dishes/cleaning/fall/falling/bike/dog/cat/razor burn/kitchen
  - working out/back ./stitches/tetanus/bandaid/lancet*/lancets

# ---- Opting out
our_texts:
  - text/texts/txt/txts/texting/txting/message/messages/messaging/msg/msgs/sms/survey*
  - questionnaire*/questions/reminders/notifications/alerts/spam/spamming/robocall*/unsubscrib*
  - opt out/your list
# What else a patient may stop, quit or be taken off.
care:
  - "{medicine}/taking/take it/take them/dose*/dosage/mg/shot/shots/injection*/inhaler*/treatment*"
  - therapy/chemo*/dialysis/refill*/side effect*/drug/drugs/vitamin*/supplement*/patch/cpap/diet
  - surgery/appointment*/appt/smok*/cigarette*/cigs/vaping/tobacco/drinking/alcohol/coffee
  - caffeine/soda/eating/cold turkey/job/working/pain/cough*/itch*/bleeding/nausea/dizzy/headache*
  - rash/diarrhea/breathing/exercis*/pharmacy/insurance
pester:
  - texting/txting/texing/text/messaging/message/contacting/bothering/bugging/harass*/pestering
  - annoying/spamming/sending/asking/writing/calling/nagging/hounding/badgering/bombarding
  - flooding/blowing up/hitting up/wasting/reaching out/pinging/disturbing/messing with/following
  - stalking/soliciting/buzzing/waking me/trying to reach/spam/texted/using my number
  - using my phone/using this number/begging/emailing/mailing/contact
curse:
  - damn/dam/darn/goddamn/fucking/fuckin/freaking/frickin/effing/stupid/dumb/bloody/annoying/silly
  - the fuck/the hell/shit/crap/bs/bullshit/nonsense/junk/garbage/fuck/ffs/wtf/asshole*/bitch
  - idiot*/moron*/scam*/dammit/jesus/omg/fuckn/fking/fkn/fck/f/fricken/friggin/god damn/crappy
  - shitty/ridiculous/loser*/hell
opener:
  - please/pls/plz/just/now/ok/okay/no/hey/so/yes/and/oh/ugh/i said/can you/could you/will you
  - would you/you can/yall/seriously/kindly/thanks/stop/{curse}/hell no/fuck you/fuck u/fuck no
  - absolutely not/also/but/then/x/nope/sorry/wrong number
# What else may be found dead, or have just died.
no_person:
  - it/dog/cat/puppy/kitten/pet/bird/fish/mouse/rat/bug/plant/battery/batteries/phone/car/truck
  - meter/glucometer/monitor/machine/pump/sensor/cpap/scooter/laptop/computer/tablet/aid/link/skin
