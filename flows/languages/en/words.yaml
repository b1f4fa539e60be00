# How English replies are read. Model-drafted; docs/replies.md has the rules.
# Case, accents and apostrophes never matter. A row may hold several phrases, with / between them.

# ---- Numbers
numbers: [0 = zero / oh, 1 = one, 2 = two, 3 = three, 4 = four, 5 = five, 6 = six, 7 = seven,
  8 = eight, 9 = nine, 10 = ten, 11 = eleven, 12 = twelve, 13 = thirteen, 14 = fourteen,
  15 = fifteen, 16 = sixteen, 17 = seventeen, 18 = eighteen, 19 = nineteen, 20 = twenty,
  30 = thirty, 40 = forty / fourty, 50 = fifty, 60 = sixty, 70 = seventy, 80 = eighty,
  90 = ninety, 100 = hundred, 1000 = thousand]
ordinals: [1 = first / first one / 1st / 1st one, 2 = second / second one / 2nd / 2nd one,
  3 = third / third one / 3rd / 3rd one, 4 = fourth / fourth one / 4th / 4th one,
  5 = fifth / fifth one / 5th / 5th one, 6 = sixth / sixth one / 6th / 6th one,
  7 = seventh / seventh one / 7th / 7th one]
months: [1 = january / jan, 2 = february / feb, 3 = march / mar, 4 = april / apr, 5 = may,
  6 = june / jun, 7 = july / jul, 8 = august / aug, 9 = september / sep / sept,
  10 = october / oct, 11 = november / nov, 12 = december / dec]
thousands_mark: [","]
decimal_point: [point]
and_a_half: [and a half]
out_of: [out of]
# Allowed beside an amount, but not beside an option's number.
roughly: [about / around / roughly / approximately / approx / exactly / just / only / usually,
  I take / I took / I have / I had / I weigh / I sleep / I smoke / I drink]
# One unit a row. A reply may name a unit only if the question does.
units: [year / years / yr / yrs / years old / yo / age / old, month / months / monthly,
  week / weeks / wk / wks / weekly / per week, day / days / daily / per day,
  night / nights / nightly / per night, hour / hours / hr / hrs / h, minute / minutes / min / mins,
  time / times / x, pill / pills / tablet / tablets / capsule / capsules, dose / doses,
  lb / lbs / pound / pounds, kg / kgs / kilo / kilos / kilogram / kilograms,
  mg / milligram / milligrams, cm / centimeters, inch / inches, feet / foot / ft,
  percent / pct, degrees / temperature, mile / miles, pack / packs]
birth_words: [born / in / year / birth / DOB / birthday / date / was]
# A two-digit number beside these is an age, not a year of birth.
age: [I am / I'm / old / age / aged / years / yrs / yo / turned]

# ---- Options
# In these three lists the first row holds the forms that a label takes.
affirm:
  - "yes"
  - y / ya / yah / yea / yeah / yeh / yep / yup / yeap / yes sir / yes ma'am / yessir / ye / yse / yas
  - sure / correct / affirmative / of course / absolutely / definitely / certainly / indeed / uh huh
  - I did / I do / I have / I am / it does / it did / it is / I'm afraid so / afraid so / you bet / sure did / sure do / that's right
deny:
  - "no"
  - n / nope / nah / naw / no sir / no ma'am / negative / no way / not at all / never / none
  - I did not / I didn't / I do not / I don't / I have not / I haven't / I am not / I'm not
  - it does not / it doesn't / it did not / it didn't / it is not / it isn't / did not / didn't
  - absolutely not / definitely not / certainly not / of course not / not once / not ever / I never did / afraid not / I'm afraid not
dont_know:
  - don't know / do not know / I don't know / I do not know / not sure / unsure / unknown / don't remember
  - idk / dk / dunno / I dunno / don't no / I don't no / no idea / no clue / I have no idea
  - I have no clue / I'm not sure / I am not sure / not certain / uncertain / I'm not certain
  - I don't remember / do not remember / I do not remember / can't remember / cannot remember
  - I can't remember / don't recall / I don't recall / can't recall / do not recall / I do not recall
  - can not remember / don't know really / couldn't say / couldn't tell you / who knows / I don't really know / don't really know / don't know for sure / not too sure / not to sure / don't rember
  - I really don't know / really don't know / not really sure / I'm not really sure / can't say
# Options that a "yes" or a "no" may be said beside: "yes, I agree".
goes_with_yes: [agree / strongly agree / true / definitely true / mostly true / always / sometimes / a little / a lot]
goes_with_no: [disagree / strongly disagree / false / definitely false / mostly false / never / none / not at all / not hard]
softens_yes: [a little / somewhat]
# Before the >, phrases that labels use. After it, other ways in which patients say them.
same_meaning:
  - all of the time / always > all / every time / constantly / all times / at all times
  - most of the time / usually > most / mostly / most times / most of the times
  - some of the time / sometimes > some / sum of the time / at times / sometime / some times
  - none of the time / never > none / neva / not ever / never ever / not at all / not once / at no time
  - a little of the time > a little / a little bit / a little bit of the time
  - a good bit of the time > a good bit / quite a bit / good bit of time
  - rarely / seldom > hardly ever
  - a few times > a few / few
  - many times > many / lots of times / a lot of times / often
  - often / frequently
  - a little / a little bit > a bit / abit / alittle / slightly / lil / lil bit / a tad
  - a lot > lots / alot / a whole lot / very much / a great deal
  - a great deal > a lot / alot
  - quite a bit > quite abit / quite a lot
  - not at all > not / none / not a bit / not one bit
  - at all
  - minimally > minimal
  - somewhat > some what
  - very > v / vry / verry
  - extremely > extreme
  - definitely > def / definately / definatly / defiantly
  - mostly
  - agree > agreed / agrees / do agree / totally agree / completely agree / strongly agree / definitely agree / absolutely agree / fully agree / agree with that
  - disagree > disagreed / don't agree / do not agree / I don't agree / I do not agree / not agree / totally disagree / completely disagree / strongly disagree / definitely disagree / disagree with that
  - strongly agree > totally agree / completely agree / absolutely agree / definitely agree / fully agree
  - strongly disagree > totally disagree / completely disagree / definitely disagree
  - dissatisfied / unsatisfied
  - hard / difficult
  - neither agree nor disagree / neutral > neither
  - none of these / none of the above / none > none of them / none of those / nothing / neither
  - the same / about the same / staying the same > no change / unchanged
  - getting worse / worsening / worse
  - getting better / improving / better
  - injections > shots / injection / insulin shots
  - don't / do not
  - don't take > don't do / don't use / don't get / do not take / do not use
  - effects > affects / effect
  - easy > ez / easy to use / easy to take
  - limited > limit / limits / limitation / limitations
  - not applicable / does not apply > na / doesn't apply
  - "true"
  - "false > untrue"
  - good > gud
  - bad
  - not bad > not too bad / not to bad / not so bad
  - fair
  - poor
# Endings that may be swapped on a label's word, one set a row.
endings: []
# Passed over in labels and replies alike.
minor_words: [a / an / the / teh / da / tha / of / my]
negations: [no / not / never / none / nothing / neither / nor / don't / doesn't / didn't / isn't / wasn't / can't / cannot / won't / haven't / without]
opposite_prefixes: [un / in / dis / non / ir]
# A part of a label names it only if it keeps these and the negations. Alone they name nothing.
qualifiers: [not / don't / almost / nearly / hardly / barely / more / less / fewer / than / over / under / before / after / except]
intensifiers: [very / extremely / somewhat / definitely / mostly / strongly / moderately]
hedges: [maybe / perhaps / probably / possibly / guess / might / or / between / kinda / sorta / think / depends]
# Words that make a second line part of the reply, and no signature.
sentence_words:
  - I / I'm / I've / I'd / me / myself / it / it's / they / them / he / she / we / you / this / that / these / those
  - am / is / are / was / were / be / been / do / does / did / have / has / had / can / will / would / should / could / want / need / feel
  - but / although / though / however / unless / if / when / while / because / only / just / also / and / so / too / still / again / now
  - actually / wait / oops / sorry / mean / meant / correction / rather / instead / wrong / mistake / typo / change / ignore / scratch / nevermind / nvm / disregard / ish / approximately / kidding / jk
  - at / in / on / for / with / to / from / by / about / since / until / during / sort / kind / really / pretty / quite / much / other / both
  - off / up / out / going / put / start / get / make / long / life / amount / thing / things / way
  - today / yesterday / lately / recently / morning / mornings / evening / evenings / weekend / weekends / once / twice / occasionally / sometimes
  - take / takes / taking / took / forget / forgot / missed / skip / skipped / stop / stopped / quit / ran / medicine / medicines / medication / meds
  - pain / hurts / sick / dizzy / nausea / tired / headache / headaches / terrible / awful / great / fine / help / call / chest / trouble
joiners: [and / also / plus]
# May stand beside an answer without changing it.
lead_ins:
  - option / opt / choice / number / num / answer / ans / my answer is / the answer is / reply
  - I / I'm / I am / it / it's / it is / is / that's / that is / they / they're / they are / I feel / I was / I have been / I've been
  - I'd say / I would say / I say / I choose / I pick / I select / I'll say / I'll go with / go with / put / put me down for / that would be / it would be
  - ok / okay / k / well / um / umm / uh / hmm / honestly / just / for me / for sure / lol / oh / sorry / unfortunately / only / still / at all
# Lead-ins that, straight after "I am" or a negation, say how somebody is.
states: [ok / okay / k / well]
courtesy:
  - please / pls / plz / thanks / thank you / thank u / thankyou / thx / thnx / ty / tks / many thanks / thanks a lot / thanks so much
  - thank you so much / thank you very much / thanks again / kindly / hi / hello / hey / dear / doc / doctor / sir / ma'am / bye / goodbye / good bye / that's all / that is all / good luck / all the best
  - good morning / good afternoon / good evening / good night / have a good day / have a nice day / have a great day / have a blessed day
  - god bless / god bless you / blessings / regards / best regards / kind regards / best wishes / sincerely / cheers / take care
# Whatever closely follows these is a phone's or an app's name.
signatures: [sent from my / sent from / sent via / sent with / sent using / get Outlook for / sent from my iPhone / sent from my iPad / sent from my phone]

# ---- Replies that are wholly one wish
ready: [ok / okay / k / kk / ready / I'm ready / I am ready / go / go ahead / let's go / let's do it / begin / fine / alright / all right / sounds good / continue / proceed / agree / I agree]
confirm: [c / confirm / confirmed / confirming / I'll be there / I will be there / will be there / see you then / see you there / I'm coming / I will attend]
reschedule:
  - r / reschedule / rescheduled / rescheduling / re schedule / resched / rebook / change / move / postpone
  - can't make it / cannot make it / can't come / cannot come / won't be there / another day / another time / different time / different day
visit_words: [appointment / appt / visit / time / date / for / number / have to / will / tomorrow / my]
back: [back / go back / previous / undo / last question / change my answer / change my last answer / change answer / change last answer]
skip: [skip / pass / next / rather not say / rather not answer / prefer not to say / prefer not to answer / don't want to answer that / don't want to answer this / no comment]
repeat: [repeat / again / resend / say again / say that again / send again / send it again / what was the question]
later: [later / not now / not right now / not today / busy / I'm busy / I am busy / tomorrow / pause / remind me later / ask me later / text me later / try later / maybe later / another time / can't right now / can't talk / a second / one second / one moment / one sec]
help: [help / info / help me / information / more info]
web: [web / link / website / online / web link]
start: [start / unstop / subscribe / resubscribe / opt in / opt back in / opt me back in]
language_names: [English / inglés / no Spanish / I don't speak Spanish / no hablo español]
command_padding: [I / I'd / I'll / can / could / can I / can we / can you / could you / let's / want / want to / need / need to / would like to / like to / it / this / that / this one / that one / the / a / me / question / ok / okay / just / sorry / oops / now / right now / do / do it / send / in / speak / switch to / change to / prefer]

# ---- Opting out
# A sentence made only of one of these, with padding and courtesy, is an opt-out.
stop_words: [stop / stop it / stop all / stopall / stop this / stop these / stahp / ustop / leave me be / stoop / stpo / sotp / stp / stip / stopp / stopp it / unscribe / desubscribe / un subscribe / stoo / srop / syop / atop / dtop / unsubscribe / unsubscribed / unsub / opt out / optout / opt me out / revoke / remove me / delete me / go away / leave me alone / fuck off / f off / piss off / eff off / feck off / buzz off / bug off / get lost / not interested / no longer interested]
# These have other uses, so the whole reply must be made of them.
stop_words_alone: [cancel / cancel all / cancel it / cancell / cancle / canel / cansel / end / quit / remove / no more / enough / cease / halt / desist / block / spam / fuck you / screw you / count me out / take me off / I'm out / I want out / knock it off / cut it out / end this / end it / cancel this / quit this / end these / cancel these / quit these / do not send / don't send / no more of this / no more of these / please don't / quit it / shut up / no further / discontinue / terminate / withdraw / I decline / delete / deactivate / that's enough / I've had enough / leave me out]
stop_padding: [just / but / so / u / can u / hey / dude / do / need to / I need you to / I want you to / I want this to / this needs to / this has to / now please / for now / thank / now / right now / already / anymore / forever / permanently / everything / thanks anyway / no thanks / I don't want this / ok / okay / no / yes / me / I said / I want to / I'd like to / I would like to / I wish to / I'm / I am / can you / could you / will you / would you / you can / you need to / and / oh / omg / ugh / sorry / immediately / asap / for good / god / for god's sake / for the love of god / damn / dammit / damn it / fucking / freaking / f / the hell / seriously / really / for the last time / or I'll report you / will ya / pal / buddy]
# A sentence made only of these three lists and padding is an opt-out, whatever its order,
# if it holds both a refusal and a word of contact.
refusals:
  - stop / quit / end / cease / cancel / discontinue / terminate / suspend / remove / removed / delete / erase / block / drop / lose / off / out of
  - don't / do not / never / no more / no further / no longer / not going to / not gonna / won't / will not / refuse / decline / rather not / prefer not / prefer no
  - enough / done / finished with / through with / tired of / sick of / fed up / had it / over it / can't stand / don't like / hate / not interested / no interest / no need / unwanted / annoying / pass on
contact_words:
  - text / texts / txt / txts / texting / texted / message / messages / messaging / messaged / msg / msgs / sms / reminders / notifications / communication / communications
  - survey / surveys / questionnaire / questionnaires / questions / contact / contacts / contacted / contacting / sending / writing / bothering / bugging / asking / pestering
  - ask again / ask me again / ask anymore / send more / send any more / send anymore / send again / answer any more / answer anymore / answer these / answering these
  - participate / participating / participation / receive these / receiving these / getting these / my info / my information / my details / my name / to continue / hear from / hearing from / my number / this number / your list / this list / your system / from you / blowing up my phone
refusal_padding:
  - I / I'd / I'll / I've / you / we / us / you're / your / ur / y'all / people / guys / it / this / these / those / them / that / all / any / more / any more / again / ever / further / future / such / kind / things / stuff / anything / nothing
  - want / wanna / wish / need / like / care / would / will / can / could / should / must / am / are / is / be / being / been / had / have had / get / getting / receive / receiving / send / keep / take / make / answer / answering / doing
  - to / from / with / for / in / on / at all / or / call / calls / calling / phone / cell / stupid / dumb / silly / darn / constant / daily / automated / very / totally / completely / heck / hell / her / him / mother / mom / father / dad / wife / husband / going forward / from now on
# From here on, the lists that hold brackets use the notation of the words of danger.
opt_out:
  - (stop/quit/cease/discontinue/end/cancel/halt/no more/enough/enough with/enough of)
    [with/sending/sending me/sending us/receiving/getting] [all/all of/any/any more/more/of]
    [the/these/those/this/your/ur/my/further/future]
    [damn/dam/stupid/fucking/freaking/annoying/text/automated/daily]
    (text/texts/txt*/texting/messag*/msg*/sms/survey*/questions/questionnaire*/reminders/
      notifications/communication*/contact/contacting/spam*/subscription)
  - (stop/quit/end/cancel/no more) [all/all of] [the/these/your/my] (appointment/appt/visit)
    (reminder/reminders/texts/messages)
  - (stop/quit/cease) [fucking/freaking] (bothering/bugging/harassing/pestering/annoying/asking/
      writing/calling/emailing/sending) [to] (me/us/her/him/my mother/my mom/my father/my dad/
      my wife/my husband/people/this/these/those/stuff/them/questions/.)
  - (stop/quit) (sending/receiving) ... (text/texts/txt*/messag*/msg*/survey*/questions/reminders/
      crap/shit/junk/spam/nonsense/garbage)
  - (texting/texts/messaging/messages/bothering) ... (stop/quit) [it/now/please] .
  - (knock it off/cut it out/cut out/quit it/stop it/enough already/enough/lay off/done/fed up)
    [with] (the/these/your/this) (text*/messag*/survey*/questions)
  - (sick/tired) of (these/your/the/getting these) (texts/messages/surveys)
  - . [please/just/now] stop (i/im/ive/you/u/youre/or/please/now/thanks/thank/who/why)
  - . [please/just] stop (this/it/that) (now/please/i/im/is/or/nonsense/crap/shit/junk/spam/service/
      program)
  - (dont/do not) want you [to] (text*/messag*/contact*/send*)
  - (dont/do not) want to (do/answer/finish) (this/these/your/any more/more) [anymore/any more] .
  - (take/get) (me/us) off (your/this) [thing/service/program/please] .
  - (remove/delete/drop) me from (this/your/these/all/further/future)
  - (stop/quit) ... (texting/txting/messaging/contacting/spamming)
  - (dont/do not/never/no need to/not to/you not/u not/please not) [ever/you/fucking]
    (text/txt/message/msg/contact/bother/sms/write/write to)
    (me/us/him/her/this/my/here/again/anymore/any more/.)
  - (dont/do not/never) [ever] (call or text/call or message/text or call)
  - (dont/do not/never) [ever] send ... (text/texts/txt*/messag*/msg*/survey*/questions/anything/
      anymore/any more/these/this/reminders)
  - (dont/do not) need (these/your/any more/any) (texts/messages/surveys/reminders)
  - (dont/do not/no longer) (want/wanna/wish/care) ...
    (text/texts/txt*/texted/messag*/msg*/survey*/contacted/reminders/these questions/more questions/
      your questions)
  - (dont/do not/no longer) (want to/wish to/wanna/care to)
    (participate/take part/hear from you/be contacted/be bothered/receive these/get these/get this/
      get any more/get anymore/receive any more/receive anymore/hear from u/receive this/
      be part of this/be on this list/be on your list)
  - . [i] (dont/do not) want (these/this/any more of these) [anymore/any more] .
  - (rather/prefer) (not/not to) (get/receive/be/participate) ... (text*/messag*/contacted/survey*)
  - (rather/prefer) (not/not to) (participate/take part)
  - (rather/prefer/wish) you (didnt/not/wouldnt/would not) (text/message/contact)
  - (take/remove/get/delete/drop/cross) (me/us/my name/my number/this number/my phone/my info) ...
    (list/lists/text*/messag*/survey*/system/database/contacts/mailing)
  - (remove/delete/lose/get rid of/erase/forget/block/blocking/blocked/reporting) (my/this)
    [phone/cell] (number/num/contact/info/information)
  - (take/remove/get) (me/us/my number/this number) (off/out/from) [of] [this/these/here] [please] .
  - (unsubscrib*/unsuscrib*/unsubscibe/optout/opt out/opting out/opt me out/opted out/unenroll/
      disenroll)
  - (revoke/withdraw/revoking/withdrawing) [my] (consent/permission)
  - (do not/dont) consent ~(to the/to a/to an/to surgery/to that/for the)
  - (text/texts/messages/surveys/questions/texting/reminders) (to/need to/must/have to/should)
    (stop/end)
  - (turn off/switch off/disable) [the/these/all/your] (text*/messag*/reminders/notifications)
  - . [please] no [further/more] (text/texts/texting/messages/surveys/contact) [please] .
  - leave (me/us) ... alone
  - (fuck off/piss off/blocking you)
  - (never/didnt/did not) (sign up/signed up/agree/agreed/ask/asked/consent*) (for/to)
    (this/these/texts/any of this/be texted/be contacted) [texts/messages] .
  - (do not/dont) (call/contact) list
  - (cancel/end/stop/revoke) my (enrollment/participation/consent)
  - (to be/get me) (removed/unsubscribed/taken off/left alone)
    (./from this/from your/from the list/this/your/the list/please)
  - (off/out of) (this/your) [mailing/text/texting/damn/contact] list
  - how (do/can) i (stop/cancel/end/get off) (these/this list/this/your) [texts/messages] .
  - not interested in ... (text*/messag*/survey*/this/these/participating)
  - (i said/told you to/asked you to) stop
  - . stop (to opt out/to end/to cancel/to quit)
  # Any wish against texts, near a word for them
  - (stop/quit/cease/discontinue/cancel/halt/suspend/terminate/block/blocking/remove/no more/
      had enough/get rid of/turn off/shut off/put an end to/refrain from/sick of/tired of/fed up/
      done with/through with/hate) ... (texts/texting/txts/txting/messages/messaging/msgs/mensajes/
      textos/sms/survey*/questionnaire*/contacting/communicat*/correspondence/notifications)
  - (texts/texting/messages/surveys/mensajes) + (unwanted/unwelcome/unsolicited/harass*/nuisance/
      not wanted/not welcome/no thanks/no thank you/dont want them/do not want them/dont want any/
      make them stop/make it stop/stop them/no more ./not interested)
  - (dont/do not/no longer/never/rather not/prefer not/prefer no/refuse/decline/not willing) ...
    (be texted/be messaged/be contacted/get texts/get messages/receive texts/receive messages/
      receiving texts/receiving messages/receiving these/getting these/participate/participating/
      take part)
  - (dont/do not/never/rather you didnt/rather you not/please not) [ever]
    (reach out/keep texting/keep sending/keep messaging/continue to text/continue to send/
      continue texting/continue sending/be texting/texted/bug me/ask me again/ask me any more/
      ask me anymore/manden/text back)
  - (dont/do not) (like/appreciate/need) [getting/receiving/being/you] [these/your/all these/the]
    (texts/texted/texting/messages)
  - (no/not) (texts/texting/messages/text messages)
    (please/anymore/any more/to this/for me/from you/thank*)
  - (call/phone/mail/email) + (instead of text*/dont text/do not text/no texts/not text)
  - (make/get) (these/this/them/it/you) [things] [to] stop (./please/now/texting/coming) &
    ~({care}/{symptom}/anyone/anything/nothing/hurt*/burn*)
  - (take/remove/delete/drop/leave/keep/get/pull/exclude/unlist/scratch)
    (me/us/her/him/mom/dad/my mother/my father/my wife/my husband/my name/my number/this number/
      her number/his number) (off/out/from) [of]
    (this/these/your/it/here/everything/whatever this is) [thing/program/service/study/please/now] .
  - (take/remove/delete/drop/get) (her/him/mom/dad/my mother/my father/my wife/my husband/
      her number/his number) ... (list/lists/text*/messag*/system)
  - (want/wanna/like/need/how do i get) [to be/to get] (off/out of/removed from/taken off)
    (this/these/your) [list/thing/program/service/texts] .
  - (never/didnt/did not/dont remember) (sign* up/agree*/ask*/consent*/give you permission/
      gave you permission/give permission/gave permission/opt in/opted in/subscribe*) [for/to]
    [receive/get/be/you] (these ./this ./texts/text me/texted/messages/contacted/these texts/
      these messages/any of this)
  - (no/dont have/do not have/dont give you/do not give you) [my]
    (permission/consent) to (text/contact/message)
  - (im/i am) (not/no longer) (doing/answering/taking/filling out)
    (this survey/your survey*/these survey*/any more questions/any more of these/surveys)
  - . (im/i am) not (doing/answering) (this/these) [anymore/any more] .
  - (dont/do not) want (anything to do with/any part of/no part of/to be bothered/to be involved/
      to be included/to be in this/to hear from)
  - want no (more texts/more messages/part of/further contact/contact/texts/messages)
  - (report/reporting/sue) (you/this as spam/this number)
  - (withdraw/withdrawing/drop out) (me/from this/from the survey/of this/of the survey)
  - sign me (off/out)
  - (asked/ask/asking/told/telling/want/need/like/begging) (you/u/yall) ... (stop/quit)
    (./this/it/now/please/already/and) & ~(will stop)
  - (remove/removed/take/taken/delete/off/drop) ... (list/lists) [please/now/thanks/thank you] . &
    ~({care}/{drug}/crossed)
  - (take/remove/get) (my name/my number/her name/his name) (off/out)
  - (texts/texting/messages/surveys/questions)
    + (cut it out/knock it off/give it a rest/thats enough/enough already/go away)
  - leave (her/him/my wife/my husband/my mother/my mom/my father/my dad/this number/my phone) alone
  - . [i/im/i am] (dont want/do not want/not doing/wont do/will not do/refuse to do/done with)
    (this/these/any more of this/anymore of this/any of this/any of these) [anymore/any more/again]
    (. bye/. goodbye/. thanks/. thank you)
  - . [i] (dont/do not) want (any more/anymore/any/no more) of (this/these) .
  - (so/please/pls/plz) [just/please] stop [it/now/please/already] .
  - (dont/do not/never/didnt) (give/gave/grant) [you/my] (permission/consent)
  - (cancel/stop/end/discontinue/terminate/quit/leave) (this/the/your/my) [text/texting/sms]
    (service/program/subscription/enrollment/study)
  - (dont/do not) send [me/us] (more/any/another/another one/them) .
  - (if you/wish you/that you/rather you/prefer you)
    (didnt/did not/would not/wouldnt/dont/not/stopped/would stop/quit)
    (text*/messag*/contact*/send* these/send* me these)
  - (no need/not necessary/no reason/dont need/dont have) to [keep/continue]
    (text/texting/message me/messaging/contact me/contacting/send these/sending these)
  - (youre/you are/ur/youll be/you will be/number is/number) [now/being] (blocked/reported)
  - (who gave you/who said you could/why do you keep/why are you still) ...
    (text me/texting/messaging/message me/contact me)
  - (times/time/already/again) ... (asked/told you/asking) + (stop/quit) .
  - (go/try) (bother/bug/pester/text) (someone/somebody) else
  - (make/let/better be/want) ... (the/your) last (message/text)
  - (wont be/will not be/not going to be) (answering/responding/replying/participating)
    (./anymore/to these/again)
  - (want/need) nothing (more/else/further) from
  - (take a hint/get the hint/get the message) + (stop/quit)
  - (you/u/yall) ... (need to/should/must/better/have to/can/gotta) [just] (stop/quit)
    [it/this/now] .
  - (stop/quit/no) means (stop/quit/no)
  - . (f ing/fing/effing/{curse}) (stop/quit) .
  - . (stop/quit) for (god/gods/christ/christs/goodness/heavens/petes/pity) sake*
  - (get/take) me off (this/your/the) ... ... list & ~(wait*/transplant/cancel*/surgery/medicine*)
  - (asked/told) (you/u/yall) (not to/to not) (send/text/contact/message) (./me ./me messages/me texts/
      me any/me again/this number) & ~(before/after/at night/early/late)
  # A sentence that opens with stop or quit, and names nothing else to give up
  - . [{opener}] [{opener}] (stop/quit) [{curse}/with/all/always] {pester} ~(while/when/and driving)
    & ~({care})
  - . [{opener}] [{opener}] (stop/quit) [{curse}/with/all] [the/this/these/that/your/ur] {curse}
  - . [{opener}] [{opener}] (stop/quit) (now/already/please/pls/plz/right now/immediately/or/you/u/
      yall/ya/your/ur/youre/i said/i mean it/i dont/i do not/im not/i am not/im serious/this is/
      thats enough/enough/leave/dont/do not/no more/take me/remove/thanks/thank you/for the love/
      for gods/man/dude/bro/lady/people) & ~({care})
  - ". [{opener}] [{opener}] stop ~(by/in/at/over/on/off/for/and/to/sign/signs/light/when/if/after/
      before/because/due/date/{rare}/#/the/my/one/both/them/that one/it when/it if/it after/
      it because/it last/it for/it in/using/going/walking/driving/worrying/reading/wondering/him/
      her/sometimes/occasionally/often/once/twice/every/only/about/around/last/next/today/tomorrow/
      yesterday/on my/stressing/being/thinking/crying/what/which/taking/a/an/wearing/snacking/
      all food/feeling/having/getting worse) &
    ~({care}/{long_ago}/should i/do i/can i)"
  - . [{opener}] [{opener}] (stop/quit)
    (it/this/that/these/doing this/doing that/with this/with that/with these/with all)
    (./{opener}/already/right now/or/you/im/i dont/i mean/{curse}) &
    ~({care}/{long_ago}/should i/do i/can i)
  - (stop/quit/cut out/enough) [{curse}] {pester}
    (me/us/my phone/my cell/this number/this phone/my time)
    ~(while/when/to take/at night/so early/so late)
  - (i/ive/i have) [already/have/just] (said/texted/replied/typed/sent/wrote/told you/asked)
    [you/back] [to] (stop/quit) ~(taking/the/it/smoking/by/to) & ~({care})
  - (what part of/how many times/which part of) ... ... (stop/no/quit) & ~({care})
  - (why wont/why dont/when will/when do/will/would/can/could/do) (you/u/yall/these)
    [people/guys/things] [ever/please/just] (stop/quit/end) (./already/please/now) & ~({care})
  - how (do/can/to) [i/you/we] (stop/end/cancel/block/turn off/get rid of/get off/get out of)
    (this/these/them/you/the) (things/{our_texts}) & ~({care})
  - . [{opener}] (quit/stop) [quit/stop] [2/to/two] (end/quit/stop) ~(the/my/{care})
  - (quit/stop) 2 (end/quit/stop)
  - (fuck you/fuck u/fuck no/hell no/absolutely not/idiot*/asshole*/loser*/scam*/spam*/bullshit/
      not interested/who is this/you people) & (stop ./quit ./stop now/. quit/stop it/stop with) &
      ~({care}/wont stop/cant stop/to stop/to quit/i quit/it stop/not stop/doesnt stop/dont stop/
      will stop/would stop/never stop/just stop .)
  - . [{opener}] (stop/quit) [with] (the/your/this/these/all the/all this) ..
    (lies/madness/harassment/calls/emails/{our_texts}/{curse})
  - . quit [.]
    (i have no/i cant/im a/im not/not a/not interested/go/get/hell/love/again/lying/trying to/being)
    & ~({care})
  - ({curse}/fuck you/fuck u/hell no/absolutely not/now/you people/yall) (stop/quit) . & ~({care})
  # Asking to be left out
  - (cross/scratch/strike/count/leave/take/mark/sign/drop) (me/us/my name/my number) (off/out)
    (./{opener}/of this/of these/of it/of your/your/this/these/from) & ~({care})
  - (want/wanna/like/need/asked/asking/ask/prefer/wish) ... (be/me/us/name/number/info)
    (left out/left off/taken off/removed/dropped/excluded/left alone/deleted/let off)
    (./{opener}/of this/of these/of it/from this/from these/from your/this/your) &
    ~({care}/mole/stitches/tooth/cast/it/them)
  - (want/wanna) (off/out) [of] (this/these/here/your)
    ~(life/world/body/house/town/hospital/place/marriage) & ~({care})
  - ~(this/it/that) (remove/delete/erase/exclude/unlist/unenroll/deregister/unregister/blacklist)
    (me/us/my number/this number/my name/my details/my data/my account) & ~({care})
  - ~(they/he/she/to/i/we/doctor/surgeon/and/gonna/ill/probably/went/had)
    (give it a rest/knock it off/knock this off/
      cut it out/cut the crap/cut that out/back off ./lay off .) & ~({care})
  - (bugger off/sod off/screw off/shove off/go to hell/get bent/stfu/gfy/shut the fuck up/
      shut the hell up/fuck yourself/fuck yourselves)
  - . [{opener}] (enough is enough/enough already/take a hike/go away) (./{opener}/you/with) &
    ~({care})
  - (dont/do not/never) [ever] ({pester}/call/bug/pester/contact/disturb)
    (me/us/this number/this phone) (again/anymore/any more/no more/ever)
  - (dont/do not/never/no) (want/wanna/need/wish) [to] [get/receive/have/see/hear]
    (anything/any more/anymore/nothing/no more/another) [else/more/one]
    (from you/from u/from yall/from this/of these/of your/of them .) & ~({care})
  - (will/ill/going to/gonna/im/i am/about to) [be] (block/blocking/report/reporting)
    (you/u/this/these/yall)
  - (harassment/harassing/tcpa/fcc/cease and desist/my lawyer/my attorney) &
    ({our_texts}/stop/you/this is)
  - (too many/so many/enough) [{curse}] (texts/messages/surveys) &
    (stop/quit/enough/no more/sick of/tired of/done)
  - (no thanks/no thank you/not interested) &
    (dont {pester}/dont contact/dont ask/no more/ever/at all/remove/off) & ~({care})
  - (no longer/not) (a patient/your patient/go to your/going to your/with your/use your) +
    (no need/dont need/remove/stop/take me/dont send)
  - (lose/loose/ditch/delete/remove/forget/erase/drop) (my/this/the) [{curse}] [phone/cell]
    (number/num) ~(of/for the/to the)
  - (get/stay/keep/fuck) ... off [of] my (phone/cell)
  - (remove/removed/delete/take/taken/get) ... (from/off/of/off of) [all/all of]
    (your/ur/this/these) .. (list/lists/database*/data base/files/records/system/contacts/rolls)
  - (dont/do not/never/donot) [you] [dare/{curse}/even/not/every] [ever] [ever] [{curse}]
    (text/txt/message/contact/spam) (me/us/this number/this phone/people/your)
  - (dont/do not/never/donot) [you] [dare/{curse}] [ever] [ever] (call/send) [me] (this number/
      another text/another message/any of your/your {curse}/this {curse}/that {curse}/any more of)
  - (text/message/contact) me (again/one more time) .. (and/ill/i will/im) &
    ~(later/tomorrow/answer/try/please/can you/finish/do it)
  - (send/text/message) [me] no more
  - (reporting/reported/report/marking/marked) [this/you] [as] (spam/junk)
  - (do not call/dont call/no call) (registry/list*)
  - (email/mail/call/calls/phone calls) only + (not/no) (sms/text/texts)
  - . [{opener}] enough (with/of) (this/these/that/it/you) [already/{curse}] . & ~({care})
  - (make/get) (these/you/your {our_texts}) [things] [to] (go away/quit/end)
  - (left in peace/leave me in peace/leave me be/let me be ./leave us be) & ~({care})
  - . do not want . & ~({care})
  - (appreciate/prefer/like/rather) not (being/getting/receiving)
    (contacted/texted/messaged/bothered/these/texts/messages)
  - why (are/do/r) (you/u/yall) [keep/still] (texting/text/messaging/message) me . (dont/do not) .
  - . (please/pls/plz) (remove/delete/unenroll) [me] [please/now/thanks] . & ~({care})
  - (need to/better/must/have to) stop (this/that/with this/with the) {curse}
  - (asking/telling/begging) [you] [nicely/politely/again/kindly] to (stop/quit) . &
    ~({care}/doctor/dr/nurse/me to)
  # Stop as the last word of a complaint
  - (fucken/fuckin/mercy/sake/sakes/christ/lord/geez/jeez/people/guys/idiot*/loser*/scum/lies/
      foolishness/ridiculous/enough/alone/interested/ya hear) (stop/quit) . & ~({care})
  - (stop/quit) . & (too many/waste of/wasting/annoy*/nuisance/harass*/{our_texts}) &
    . (stop/quit) . & ~({care})
  - . stop and (fuck/go away/go to hell/leave/never/dont/do not/remove/delete/take me/lose/get a/
      seriously) &
    ~({care})
  - (this/these/texting/texts) (has/have/needs/need/must/gotta) [got] [to] (stop/end/quit) . &
    ~({care}/{symptom})
  - (want/need/like) (these/the texts/your texts) to (stop/quit/end) & ~({care})
  - (tried/trying/keep) (stopping/blocking/to stop/to block) (your/these) {our_texts}
  - (you/u/yall) (dont/do not/wont/never) (stop/quit) (./and) & ~({care})
  - (stop/quit) (using/at/with) (my/this) .. (number/line/phone)
  - (already/i) (told/asked) (you/u/yall) .. (no more/not to) .
  # Slips in the asking
  - (quick/quite/stip/step/shop/top) (texting/messaging/bothering) (me/us/this)
  - (stop/quit/no more/dont/do not) (tex/texing/texs/txting/texes/massaging me/texin/textin)
  - (dont/do not/never) [ever/{curse}] (text/txt/message/contact/solicit) .. (number/phone) &
    ~(home/work/old/other/instead)
  # Lists and records
  - (i/ive/we) [have/already] asked to be (removed/taken off) & ~({care}/{drug})
  - (toss/trash/scrap/throw out/throw away) my (number/num)
  - . [{opener}] (remove/delete/erase) [my] [email and/name and/phone] (number/num/phone/contact) .
  - (take/get/remove/keep/leave) (me/us/my name/my number) (off/of/out of/from) [of]
    (your/ur/this/these/the) .. (list/lists/mailing*/program/texts/computer/campaign)
  - (taken out/taken off/removed/dropped/withdrawn) (of/from) (this/your) (program/service/study)
  - (like/want/wish) to be (taken out/taken off/removed/dropped/withdrawn) [of/from] the
    (program/service/study) & ~({care})
  - (me/us/number) (on/to) [the/your/a] (do not/dont/no) (text/contact/message/call/disturb)
  - (dont/do not/never) include (me/us) (./in future/in this/in these/in your/in any/again)
  - . [{opener}] (drop/cancel/withdraw/disconnect/deactivate) (me/us) (./please/from/out) &
    ~({care})
  - (my/this) [phone/cell] number ... (remove/delete/lose/get rid of/forget) it
  - (my/this) [phone/cell] number . [but/so/please] .. (remove/delete/lose/get rid of/forget) it
  - (stay/get/keep/fuck) ... (off/out of/outta) [of] my (phone/line/cell/inbox/text/texts/messages) &
    ~(cant/cannot/couldnt/trying/how/i)
  - (get/take/keep) (your/you/this/that/these) ... .. off [of] my (phone/cell)
  - (turn/shut/switch) (these/your texts/the texts/these texts/these messages) off & ~({care})
  - . [{opener}] (take/leave) (her/him/mom/dad/{relative}/my {relative}) off . & ~({care}/{drug})
  # Doing without
  - . no more (please/thanks/thank you) & ~({care}/{drug})
  - (not going to/not gonna/wont/will not) (fill/answer/do) (this/these) [out] [now or] ever
  - (no further/no more/no) (texts/messages/contact/surveys) [is/are] (needed/necessary/wanted)
  - (texts/messages/surveys) (are not/arent/are no longer) (needed/necessary/wanted)
  - (spare me/spare us/save) (the/your) (texts/messages/surveys/questionnaires) .
  - keep your {our_texts} to (yourself/yourselves)
  - (as soon/way to/like to/possible to/how do i/so i/so that i) (not/dont/no longer)
    (get/receive) (these/your texts/texts from you) (./anymore/any more/{our_texts})
  - no longer (wish/want) to receive (./anything)
  - (no more/had my fill/had enough) of (these/your) (./things) & ~({care})
  - (dont/do not/wont/will not) (do business/communicate/correspond) (by/via/over/through) text*
  - (only want/want only/prefer) [phone] (calls/mail/letters) [.] (not/no) (text/texts/texting)
  - (dont/do not) (ask/write/send/text) [me] no more
  - (never/didnt/did not/dont/do not) authorize* (./these/texts/text/you/any texts/this .) &
    ~({care})
  - (you/u) (dont/do not) have my (permission/consent) .
  - (dont/do not) want to be (on/in) (this/your) [list/thing/program] [anymore/any more] . &
    (list/thing/program) & ~({care})
  - (sending/texting/texts/messages) + (dont/do not) want (them/these) & ~({care})
  - (does not/doesnt) want (these/your texts/the texts/any more texts) (./anymore/any more) &
    ~({care})
  - (sick/tired) to death of (these/your/the) {our_texts}
  - (choose/chose/decided/decline/elect) (not to/to not) (participate/take part)
  - (dont/do not/never) ask me (these/those) [questions] (again/anymore/any more)
  - (dont/do not/never) use (this/my) (number/phone) (./again/anymore/for text*) &
    ~(i dont/i do not)
  - (dont/do not/never) send (things/stuff/anything) (here/to this)
  - (get/let) me (out of/outta/off/off of) this (./list/thing) & ~({care})
  - (take/remove/delete) (my/this) (cell/phone) (./off file/from) & (remove/delete/file) & ~({care})
  - . [{opener}] (discontinue/cease) (these/those) . & ~({care})
  - (leave me along/leave me a lone/let me alone) .
  - (never/didnt/did not) (opt in/opted in/subscribe/subscribed) .
  - (no longer/not) (patients/a patient) + (remove ./remove us/remove me)
  # In a learner's English
  - . [please] (no/not) (send/text) (me/more) [more/any] (./text/texts/message/messages)
  # Warnings
  - (send/text) [me] (one more/another) [{curse}] (text/message) (and/ill/i will/im/you) &
    ~(later/tomorrow/answer/try/please/can you/finish/do it/remind*)
  - if you (keep/continue/continue to) (texting/spamming/messaging/text/harassing) [me] [.]
    (im/i am/ill/i will) .. (report*/block*/sue/call the/chang*/file)
  - (how dare you/you dont get to/you have no right to) [just] (text/message/contact)
  # On somebody else's behalf
  - (opt/opting) .. out ~(of)
  - (opt/opting) .. out of .. ({our_texts}/this ./these ./it ./everything)
  - (want/wants/like/need/needs) .. opted out ~(of)
  - (does not/doesnt/no longer) (want/wants/wish/wishes/care) [to]
    [get/receive/be/keep getting/do/answer]
    [any/any more/anymore/more/any more of/all] [these/those/your/the/this]
    (texts/texted/text messages/messages/messaged/contacted/survey*/questionnaire*)
    ~(from me/from my/from her/from him/before/after/at night/so early/so late/in/to go/to stop)
  - (does not/doesnt/no longer) (want/wants/need/needs) [to get/to answer] (these/your) {our_texts}
    ~(before/after/at night/so early/so late/in/to go/to stop)
  - (does not/doesnt/no longer) (want/wants/wish/wishes)
    (to hear from you/anything from you/you texting/you to text/you contacting/you to contact)
  - (doesnt want/does not want/does not wish/no longer wants/refuses/declines) to
    (participate/take part) (./anymore/any more/in this ./in this survey/in the survey/in your)
  - (wants/asked/would like) (you/these/the texts/your texts) to (stop/quit/end) . & ~({care})
  - (wants no/hates these/hates your) (texts/messages/surveys)
  - . [{opener}] (remove/delete/unenroll/exclude) (her/him/mom/dad/my {relative})
    (./please/from this/from these/from your) & ~({care})
  - . [{opener}] (count/leave) (her/him/mom/dad/my {relative}) out (./please/of this) & ~({care})
  - . [{opener}] (remove/delete/lose/erase/forget) (her/his/our) [phone/cell] (number/num) .
  - . [{opener}] (dont/do not/never) (text/txt/message/contact) (mom/dad/our/{name})
    (./again/anymore/any more/number/phone) & ~(instead)
  # An opt-out or despair: the words of danger hold the same set
  - "{had_enough}"
  - "{wont} (do/keep doing/deal with/take/handle/answer) (this/these/the/your) {our_texts}
    {all_over}"
# These count only while no question is open: in an answer they may be about something else.
opt_out_outside_questions:
  # A word for stop that stands by itself, after or before anything
  - . [{opener}] (quit/end/blocked/remove/remove now/exit) . &
    ~({care}/{symptom}/{long_ago}/{drug}/ago/used to/start*/nose/ear/ears/stuffy/arter*/help/yes)
  - . no more . & (warning/i said/i mean it/told you/you people/{our_texts}) & ~({care})
  - . [{opener}] cancel . & (not for me/not interested/no thanks/{our_texts}) & ~({care}/visit/come)
  - (please/pls/plz) (end/no more) . & ~({care}/{symptom})
  - ~(to/2/i/we/they/it/he/she/and/or/then/but/not/cant/cannot/wont/dont/doesnt/didnt/never/ever/will/
      would/could/should/can/may/might/must/ill/id/itll/just/gonna/gotta/wanna/couldnt/wouldnt/
      shouldnt/a/the/my/this/that/them/him/her/me/said/says/say/first/complete/dead/hard/sudden/
      heart/eventually/finally/suddenly/usually/sometimes/always/all/even/really/t/better/you/u/
      no/mean/meant/rough/bathroom/quick/symptoms/things/fully/completely/actually/period*/
      .) stop . &
    ~({care}/{symptom}/{drug}/{long_ago}/to stop/when/until/if/after/does/will/would/should/did/
      make*/
      can/could/wish)
  - . [{opener}] (quit/quite/stopped/end) (2/to) (and/send/end/quit) .
  - . quit (sorry/i am not/im not/i dont/no more) & ~({care}/{long_ago})
  - . (junk/junk mail) . & ~({care}/food/eat*)
  - . (quit/end) ({curse}/hell no/{name}) & ~({care})
  # Sending us away
  - (./and/suck/nuisance/just/please) (go away/get lost/buzz off/f off/eff off) & (you/u/{curse}) &
    ~({care}/{symptom}/it/they/will/would/wont/doesnt/not/dont/to/come/comes/should/then)
  - . [{opener}] (go away/get lost/buzz off/f off/eff off/shoo) ~(on/in/after/when/by/for/if/as/
      before/within/or/and) & ~({care}/{symptom}/it/they)
  - . [{opener}] [i am/im] not interested ~(in/at the moment/right now/today/yet) & ~({care})
  - . [{opener}] [i am/im] not interested in (your/ur/helping/anything you)
  - . (she is/shes/he is/hes/we are/my {relative} is) not interested . & ~({care})
  # "It" and "this" can only be our texts
  - . [{opener}] [how do i/how can i] (turn/shut) (it/this/them) off [please/now] . &
    ~({care}/alarm/machine/pump/meter/night)
  - . how (do/can) i make (this/these) go away . & ~({care}/{symptom})
  - . [{opener}] [i/we] (dont/do not) want (any/them/it) . &
    ~({care}/{drug}/{symptom}/but/because/the/my)
  - . (phone calls/calls/email/mail) only [please] .
  - . [i] never (authorized/requested/approved) this .
not_opt_out:
  - (one more/next/last/first/bus/train/pit/rest) stop
  - (where/when) (i/we/to) [should/can/could/must] stop
  - wrong person to (ask/talk to/see)
  - (stop/quit) (it/this/that) (hurts/burns/stings/aches/is hurting/is too painful)
  - (dont/do not/never/didnt/did not/not) [want to/want you to/mean to/trying to/wish to]
    (stop/quit/cancel/unsubscribe/opt out/opting out/remove me/take me off)
  - (reply/text/txt/send) stop (to/2) (opt out/unsubscribe/end/cancel/stop/quit)
  - (opt out/opted out/opting out) of [the/my/a/that]
    (surgery/insurance/plan/medicare/part/flu/vaccine/shot*/treatment/chemo*/test/refill*/auto*/
      generic*/injection*/medic*/pill*/mail)
  - "(wrong number/wrong num) of"
  - (pharmacy/bottle/label/doctor/they/i/insurance)
    (has/had/have/gave me/gave/called/dialed/printed) (the/a) wrong number
  - (pharmacy/drugstore/insurance/they) (wont/doesnt/dont/never/do not/does not)
    (text/contact/message/send)
  - i (dont/do not) text
  - i (dont/do not/never/didnt/did not) [always/ever] (get/got/receive/see) [the/your/any/my/these/this] [refill] (text/texts/message/messages/reminders/notifications/survey/questions)
  - (stop/quit/cancel/discontinue/remove/hate/tired of/sick of/done with/no more)
    [my/the/this/that/these/all/all these] (taking/using/smoking/drinking/pill*/medic*/meds/shots/
      insulin/refill*/prescription*/appointment*/appt/visit) ~(reminder/reminders/texts/messages)
  - (dont/do not/never) (mind/hate) [the/these/your/getting] (texts/messages/texting)
  - (need to/have to/got to/gotta/must) cancel > [it] [please/sorry/thanks] . & ~({our_texts})
  - (dont/do not) want to miss
  - (pharmacy/insurance/doctor/they) ... wrong number for me
  - (waiting/wait/med/meds/medic*/drug/pill/surgery/transplant/allergy/cancellation/prescription/
      shopping/grocery) list
  - (off/from/off of) my list
  - (it/that/that one/pill*/medic*/drug) (off/from) the list
  - make (the/this/my) (pain/cough*/itch*/nausea/headache*) stop
  - (doctor/dr/nurse/pharmacist/cardiologist) (said/says/told me) [to/so/please] stop
  - (they/it/effects/affects/pills/meds/that/those/really/stairs) (dont/do not/never)
    [really] bother
  - (dont/do not/never) bother me (at all/much/too much/that much/a bit/none/any/really/too bad)
  - (am i/are we/is it/is this/is the survey/is that) (done/finished/the end)
  - (done/finished) with the (survey/questions/questionnaire)
  - (end of/finished/completed) (the/this/your) (survey/questions/questionnaire)
  - wrong (date/day/time/year/birthday/birth/doctor/appointment/address/medic*/pill*/dose/pharmacy/info*/spelling/language)
  # These take a capital, but name no patient.
  - (monday/tuesday/wednesday/thursday/friday/saturday/sunday/medicare/medicaid/english/spanish)
  # Somebody else's texting, or being told to stop
  - (stop/quit/stopped/dont/do not/never/no) (texting/text) (while/and/when) [im/i am/i]
    (driving/drive/walking/at work)
  - (told/tell/telling/asked/tells) (me/him/her/them/my {relative}/my kids) to (stop/quit)
  - (my {relative}/my ex/he/she/kids) (wont/doesnt/never/will not/cant/needs to/should) (stop/quit)
  - i (cant/cannot/couldnt/can not/had to/tried to/am trying to/will try to) (stop/quit)
  - (bus/truck/pit/rest/one/non/full/next/last) stop
  - (dont/do not) (text/message/call/contact) [me] > (before/after/until/till/during/so early/
      so late/at night/at work/in the morning*/on sunday*/on weekends)
  - (it/they/tooth/teeth/mole/stitches/staples/cyst/cast) ... to be removed
  - make (it/them) stop & ({care}/twitching/ringing/burning/hurts/spinning) & ~({our_texts})
  - (get/gets/is/be/stay*) out of (your/my) system
  - (end/bottom) of (this/the/your) (text/message)
  - drop me a (text/message/line)
  - (will/can/could/would/to/gonna/they/he/she) [you] drop (me/us) off ~(your/the list/this list/of)
  # Texts are wanted, or nothing is left to ask
  - (dont/do not/never) [want you to] (remove/delete/drop/cancel/lose/forget/block/unsubscribe/take)
    (me/us/my number/this number/it) [off/from] [the/your] [list] &
    ~(if you/you dont/you do not/you never)
  - (dont/do not) want to be (removed/dropped/unsubscribed/taken off) [from] [the/your] [list]
  - (did i get/was i/am i/did you/why was i) (unsubscribed/removed/opted out/unsubscribe me)
  - (unsubscribed/opted out/texted stop/sent stop/said stop/typed stop/hit stop) by (accident/
      mistake)
  - (why did/why have/did) (you/the/your) [texts/messages/reminders] (stop/stopped/quit)
    [texting/sending] [me] [the] [texts/messages/reminders]
  - . you (never/dont/do not) (text/message) me [back/anymore/any more] . &
    ~(stop/again/ever/please/better/hear/understand)
  - (dont/do not/never) (text/message) (my/that/the)
    (home/work/old/other/house/landline) [phone/number]
  - (dont/do not/never) (text/message) that (number/phone) & (use/instead)
  - (cant/cannot/couldnt) get .. (off/out of) [of] my (phone/texts)
  - (dont/do not) call [me] > . [just/please] text (me/instead/only/please) ~(or/again/anymore/ever)
  - (please/just/only) text [me] [.] (dont/do not) call
  - (have/had/got) no (more/further/other) questions
  - . no further questions > [.] (thanks/thank you)
  - (dont/do not/never/didnt/did not) [want to/want you to/mean to] opt .. out
  - (dont/do not/doesnt/does not) want (the/these/your) (texts/messages/reminders) to (stop/end)
  - (doesnt/does not) want [you] to (stop/quit/unsubscribe/opt out)
  - want to be (contacted/texted/messaged) by [the/her/his/my] (pharmacy/drugstore/insurance)
  - (cant/cannot/couldnt/afraid to) leave (her/him/my {relative}) alone & ~(you/u/yall/{our_texts})
  # Somebody else, or a fear of being alone
  - (wont/will not/doesnt/never/didnt/cant) leave (me/us) alone & ~(you/u/yall/{our_texts})
  - (dont want/do not want/dont like/afraid/scared/hate/not safe/unsafe) to be left alone
  - (told/tell/telling) (him/her/them/me) to (fuck off/piss off/go away/get lost)
  - (usually/but/ones/foods/meds/stairs/knees/feet/legs/shots/needles) (dont/do not/never) bother me
    ~(again/anymore/any more)
  - i (dont/do not/never) bother
  - (have/get/got/had) (my/the/a/this/that) .. removed & ~(number/name/info*/phone/list)
  # Word of a death, which is no wrong number
  - (was/used to be) (her/his) (phone/number) & (died/passed/deceased)
  # Their own text went astray
  - (oops/whoops/ignore/disregard/sorry) [.] (that/my last) [text/message/one] was [meant/intended]
    for (someone/somebody) else
  - wrong (person/number) & (was for my/meant for my/meant that for/meant to text my/meant to send)
  - i (hit/pressed/typed/put/entered/picked/chose/punched) [in] the wrong number
  - (reached/got/gave/made) the wrong (diagnosis/conclusion/decision)
  - (right/correct) number of
  - stop [and/n] shop
  - not interested in (much/anything/things/doing things/doing anything) ~(you/from/u)
  - (has/needs/have/need) [got] to (stop/end) > . & ({care}/{symptom}) & ~({our_texts})
  # What the patient is not, or does not take
  - (not/isnt) (catholic/christian/jewish/muslim/hispanic/latino/latina/mexican/american/asian/
      diabetic/hypertensive/asthmatic/anemic/covid) ~(stop)
  - (no/not/isnt) ({drug}/walgreens/cvs/walmart/costco/kroger/wifi/complaints) ~(stop)
# @ stands for the patient's first name.
wrong_number:
  - (you/u/youve/ya/yall/youre) ... wrong [phone]
    (number/num/person/guy/gal/girl/dude/lady/man/woman/patient/phone)
  - wrong (person/guy/lady/patient/recipient)
  - (this/it/that) (isnt/is not/aint) [mr/mrs/ms] @
  - (im/i am/its/this/thats/names/name is/my name) (not/aint/isnt) [mr/mrs/ms] @
  - . [sorry/no] (not/i aint) @ [sorry/here] .
  - no @ (here/at this/on this/lives/in this)
  - (theres/there is) no @
  - (nobody/no one/noone) [here] [is/goes] (named/called @/called that/by that name/by the name/
      with that name/of that name)
  - (dont/do not) know [a/any/anyone named/anybody named/anyone called/who/no] @
  - (dont/do not) know (anyone/anybody) (by/with) that name
  - (who is/whos/who the hell is) @ .
  - "@ (doesnt/does not/no longer/dont) (live/lives/have/has/use/uses/own/owns) (here/this)"
  - "@ is no longer living (here/at/with)"
  - "@ (is not/isnt/is no longer) (at this/on this)"
  - (not/no longer/isnt/aint) (@/her/his/their) [phone/cell] (number/phone)
  - (number/phone) (no longer/doesnt/does not) belong*
  - (this/the) (number/phone) (belongs to someone else/was reassigned/has been reassigned/
      has a new owner)
  - (im/i am) not [a/your/the] patient (./of/at/there/here)
  - not (the person/who) (you/youre/u) ... (looking/think/want/trying)
  - (im/i am/this is/its/my name is/names) ... not @ .
  - (not/isnt) @ (phone/number/num/cell)
  - (used to be/was) (@/her/his) (number/phone)
  - "@ (changed/has changed/got/has) (her/his/a new/a different/another) [phone] (number/num)"
  - (no/not a/isnt a/aint no/dont have a/never was a) @ (here/lives/living/works)
  - (./im/i am/sorry/there/theres/there is/we/we have) (no/not a/isnt a/aint no/dont have a/
      never was a) @ .
  - (no/not any) such person
  - (looking for/trying to reach/want/meant for/must be for/is for/intended for/
      have me confused with/reached) (someone/somebody) else .
  - (not/isnt/wasnt) (meant/intended) for me
  - (texting/texted/messaging/reached/contacting/sent this to) the wrong
  - (never/not) (been/was) (a patient/to your clinic/to that clinic/to this clinic)
  - (meant/mean/trying/wanted) to (text/reach/send this to/contact/message) (someone/somebody) else
  - (have/got/has/reached) the wrong @
  - (number/phone/this) (is not/isnt/aint/is no longer) (@/hers/his) .
  # The phone is somebody else's
  - (you/u/youve/yall/youre) ... (a different/another/some other/the incorrect/an incorrect)
    (person/guy/lady/woman/man/persons) ~(to/who/at/for)
  - (this/that) [phone/number/cell/line] (belongs to/is owned by/is used by)
    ~(me/my husband and/us/@) & (phone/number/cell/line)
  - (this is/its/you have/youve reached/you reached/youre texting/you are texting) (a/an/my) ..
    (childs/kids/year olds/year old/minors/minor/teenagers) (./phone/number/cell)
  - (thats/that is/@ is/@ was/shes/hes) my (ex/former/old)
    [wife*/husband*/girlfriend*/boyfriend*/roommate*] (name/. she/. he/she/he/.) &
    (name/@/number/phone/plan)
  - (@/she/he) (aint/isnt/hasnt/is not/has not/is no longer/doesnt/dont/no longer)
    [been/had/have/has/use/used/uses] [on/at] this (number/phone/plan/line/num)
  - (previous/last/old/former/prior) (owner/user/person) .. (this/the) (number/phone/num)
  - (this/it) (is/was) .. (her/his/@/someone elses/somebody elses) old (number/phone/num)
  - (aint/not/never been/never was) (no/any/a) @
  - (no/nobody/no one/noone/not anyone) .. (by that name/with that name/named @/called @)
  - (i/we) (dont/do not) know (who/any/a) @
  - (not/aint/isnt) who (you/u/youre/ur) .. (looking/think/want/after)
  - (have/got/has) me (confused/mixed up/mistaken) (with/for)
  - (not/never been/never was/aint) (your/ur/one of your) (patient/patients)
  - (no/nobody named/no one named/not a/isnt a/aint no) .. (at/on/with) this (number/num/phone) &
    ~(texts/calls/voicemail/service/signal/internet/data/problem*)
  - (no/nobody named/no one named) {name} (here/lives/at this)
  - (this is not/this isnt/this aint/i am not/im not/i aint/my name is not/my name isnt/
      not talking to) [{curse}/mr/mrs/ms] ({name}/@)
  - (picked/got/have/has/texted/dialed) the wrong [{curse}] (number/num) & (you/u/yall/youve)
  - . [sorry/no] not @ (stop/quit/please/wrong/remove/so/and)
  - (number/phone) [has] changed (owners/hands)
  - (this/it) (is not/isnt/aint) (the/a) [right/correct] (number/phone) for @
  - (number/phone) (is not/isnt) for @
  - (cant/cannot/wont/will not) (reach/find/get) @ (at this/on this/here)
  - "@ (cant/cannot/can no longer) be reached (at this/on this/here)"
  - not (the right/the correct/your/that/the same) @ .
  - (idk/dunno) [a/any/who/no] @
  - (old/outdated/former) (number/num) for (@/her/him)
  - (who the {curse}/who {curse}/who the heck/who on earth/who in the world) is @ .
  - never heard of (you or/you and) @
  - "@ (hasnt/has not) lived here"
  - (hasnt/has not) been (@/her/his) (number/num/phone)
  - num (no longer/doesnt/does not) belong*
  - not the @ (you/u/youre)
  - (dont/do not) know this @
  - . [sorry/no] not @ but
  # Two names, or a child's
  - no @ (or/nor/and no) .. (here/at this/on this/lives)
  - no .. (or/nor) @ (here/at this/on this/lives)
  - neither @ nor .. (lives here/live here/at this/has this/uses this)
  - we (are not/arent) @ (./or/nor)
  - (dont have/do not have/have no/there is no/theres no/never had) [a/any]
    (child/children/kid/kids/son/daughter/baby/anyone/anybody/wife/husband)
    (named/called/by the name of) @
  - (dont have/do not have/have no) [a/any] (child/children/kid/kids/son/daughter)
    (by/with) that name
# These count mid-survey only in a short reply, and not beside a correction.
wrong_number_if_brief:
  - (./sorry/is/its/thats/be/have/got/stop/hi/hello/oops/think/definitely/but/totally) [a/the]
    (wrong/rong) [phone/cell] (number/num/numb*/nbr/no/phone)
  - (wrongnumber/incorrect number/incorrect phone number/not the right number/not the right person)
  - (she/he) (doesnt/does not/no longer) (live here/lives here/have this/has this/use this/
      uses this)
  - i just got this (number/phone)
  - . [sorry/no] (wrong/incorrect) (@/party/cell/contact/recipient/people/person) .
  - (you/u) [have/must have/may have] (misdialed/misdialled)
# These count only while no question is open: in an answer they may be about someone else.
wrong_number_outside_questions:
  - (wrong/rong) [phone/cell] (num/numb*/nbr)
  - (never heard of/dont know/do not know) (her/him/this person/that person/that name/@)
  - (im/i am/this is/its) not (her/him/she/he/that person/them) .
  - "@ who ."
  - not my name
  - (doesnt/does not) live here
  - (new/got this) (number/phone) ... (who/not)
  - (you/u) ... (mistaken/mixed up/confused) ... (someone/somebody)
  - . [sorry/no] (not me/thats not me/this is not me/it isnt me/this isnt her/this isnt him) .
  - (dont/do not) have (the right/the correct) (number/person)
  - (just got/just bought/recently got/new owner of/previous owner of/had) this (number/phone)
  - (@/she/he) (moved away/moved out/is no longer here/no longer works here/doesnt work here)
  - this is a (business/restaurant/store/company/work) (./line/number/phone)
  - (no idea/no clue/dont know) who (@/that/she/he) is
  - (gave/given) you (a/the) (bad/fake/old/wrong) number
  - never (met/knew/known) [a/any] @
  - (you/u/youve/ya/yall) ... (have/got/reached/texted) (the/a) wrong
  - (that/this/it) (isnt/is not/aint) (me/her/him/my name) .
  - (this is/its/im/i am) (her/his/@) ex ~(and)
  - (new/recycled/reassigned) (number/phone/num) +
    (dont know/no idea/not her/not him/keep getting/someone else*/somebody else*)
  - (number/phone) (was/got/has been) (recycled/reassigned/given to me)
  - (keep getting/getting/get) .. (texts/messages/calls) for
    (her/him/@/someone/somebody/this person)
  - . [sorry/no/nope] (not/no) {name} (./sorry/here/please/stop/wrong)
  - (who is/whos/who the {curse} is/who {curse} is/dont know/dont know a/dont know any/
      never heard of) {name} .
  - (this is/youve reached/you have reached/you reached/youre texting) (a/an/the) ..
    (company/business/shop/store/restaurant/school/landline/dealership/church/work phone/corporate)
  - (you/u) (meant/mean/want/wanted/need/are after/have/got) (someone/somebody) else
  - (im/i am) [just/only] a (kid/child/minor) .
  # Another name than the patient's
  - . [sorry/no/nope] wrong (name/house/household/address/family/individual) (./not/sorry/and) &
    ~({care}/{drug}/spell*/my name is/my address/label/bottle)
  - (who is/whos/who the {curse} is) @ (lol/stop/im/i/this/wrong/and why)
  - (im/i am/this is/this/my name is/name is) [{curse}/still/definitely/really] (not/aint/isnt)
    [{curse}/a] ({name}/@)
  - (not/isnt/aint) ({name}/@) (cell/phone/number/num)
  - . [sorry/no] not ({name}/@) (stop/quit/end/please/wrong/remove/anymore/any more/here)
  - (no/nobody named/no one named) ({name}/@) (at/on/with/in) (this/my) (number/phone/house/address)
  - . [im/i am] not (this/that) (person/lady/woman/man/guy) .
  - my name is ... not {name} . & ~(spell*)
  # A number that has changed hands
  - . [the/this/your] number [you have] is (wrong/incorrect) .
  - (this number/this phone/this num) (is new to me/is mine now/is now mine/was just assigned)
  - (check/verify/recheck) (your/the) (number/numbers) (./you are/youre/you/and try) &
    ~({care}/{drug}/meter/i/my)
  - (not/isnt) the (correct/right) (number/num/person) . & ~({care}/meter/on the)
  - (this/text/message) (was/has been/must have been) sent [to me] (in error/by mistake/by accident)
    & ~(i sent/ignore/disregard/oops/my last/{care})
  - (gave/given) you my (number/num) by (mistake/accident) & ~(i gave)
  - (im/i am) (#<18/twelve/thirteen/fourteen/fifteen) (years old/yrs old) &
    (my phone/number/who is/wrong)
corrections:
  - (oops/oop/whoops/woops/opps/meant/mean/typo/typed/pressed/hit/sent/put/entered/picked/chose/
      gave/should be/should have/go back/my bad/change)
  - . (1/2/3/4/5/6/7/8/9) .
  - (number/its/is) (1/2/3/4/5/6/7/8/9) .

# ---- Texts that a phone sends by itself
# What stands before our own text in quotes, once any emoji is taken out.
reactions:
  - Liked / Loved / Disliked / Laughed at / Emphasized / Emphasised / Questioned / Reacted to / Reacted / Reacted with to / Reacted with a sticker to
  - Removed a like from / Removed a heart from / Removed a dislike from / Removed a laugh from / Removed an exclamation from
  - Removed an emphasis from / Removed a question mark from / Removed from / Removed a sticker from / Removed a reaction from
# What follows a bare emoji, or a reaction to something that cannot be quoted.
reacted_to: [to / from / an image / a photo / a picture / a message / your message / an attachment / a movie / a video / a link / an audio message]
auto_replies:
  - driving with (focus/driving focus/do not disturb)
  - (focus/do not disturb/dnd/driving mode) [mode/while driving] [is] (turned on/on/enabled)
  - (not receiving/have silenced/silenced my) notifications
  - (see/get/read) your (message/text) when i get where
  - . (auto/automatic/automated) (reply/response/responder/message/text)
  - (autoreply/autoresponse/autoresponder)
  - this is an (auto/automatic/automated)
  - . [sorry] (im/i am) [currently] driving (./right now/now/at the moment/and will/and cant/
      and ill/ill/cant)
  - . driving (. cant/cant/right now/now . will)
  - (./im/i am/we are/will be/ill be) [currently] (out of/away from) [the/my] office
  - (im/i am) (currently/presently) (away/unavailable/out of/on vacation)
  - (away from/not near) my phone
  - (im/i am) (unavailable/away/on vacation/in a meeting) ... (get back/reply/respond/return)
  - (number/mailbox/inbox/line) (is not monitored/is unmonitored/does not accept/cannot receive/
      cant receive/is unable to receive/is no longer in service/is not in service)
  - (message blocking is active/unable to receive message/sent to a landline/texting a landline)
  - (thank you/thanks) for (contacting/your message/texting/reaching out) ...
    (we will/well/will get back/will respond)
  - (we will/we ll/well/will/ill) (get back to you/respond/reply) (as soon as/shortly/when i/asap)

# ---- Denying a danger: "no chest pain", "I don't have any trouble breathing or chest pain"
denials: ["no / not / never / without / don't / doesn't / didn't / haven't / hasn't / isn't / wasn't / won't / wouldn't / deny / denies / denied / zero / no longer"]
denial_links: [thinking about / thinking of / thought of / thought about / thoughts about / feelings of / in / have / had / having / has / any / a / an / more / feel / feeling / felt / been / get / got / getting / experienced / experiencing / really / ever / signs of / thoughts of / going to / gonna / want to / plan to / plans to / planning to / planning on / trying to / about to / currently / face / notice / noticed / other / real / major / significant / feel like / felt like]
denial_joiners: [or / nor]
# A phrase that starts with one of these is its own statement: "no cant breathe".
never_denied: [I / I'm / my / can't / cannot / couldn't / don't / no / not / took / swallowed / why]
# "I never had chest pain like this" denies nothing.
undoes_denial: [not working / not helping / isn't working / isn't helping / didn't help / like this / this bad / so bad / until / till / before / but now / except / yet / unless]
# A denial reaches no further than these: "no pain but a tight chest".
ends_denial: [but / just / only / though / and]
# In a free-text answer, "the pill for chest pain" names a medicine and is no emergency.
medicine_is_for: [pill for / pills for / tablet for / tablets for / medicine for / medication for / meds for / one for / ones for / inhaler for / spray for / patch for / nitro for / nitroglycerin for / epipen for / pen for / take for / use for / it's for / is for / in case of]
