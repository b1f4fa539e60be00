# Words of a reply to a visit's reminder. Model-drafted; docs/replies.md has the rules.
# The notation is that of people.yaml.

# ---- Wishes
c: [c]
r: [r]
# After a request to move or cancel, `agrees` may confirm the request.
confirm: [agrees = confirm / confirmed / confirming / comfirm, keep]
coming:
  - be there / see you then / see you there / see you / see u then / see u there / see ya then / see ya / c u then / c u there / I'm coming / I am coming / we're coming / we are coming / is coming / are coming / still coming
  - will attend / I'll attend / will come / I'll come / we'll come / will make it / I'll make it / I'll be in / I'll be coming / will be coming / be attending / I plan to come / count me in
  - other = will bring her / I'll bring her / will bring him / I'll bring him
  - other = she's coming / he's coming / she's still coming / he's still coming
can_come: [can come / can make it / can make / can attend / can still come / can still make it / able to come / able to make it]
cannot_come:
  - can't make it / cannot make it / can not make it / can't make / cannot make / won't make it / will not make it / not going to make it / not gonna make it / can no longer make it
  - can't come / cannot come / can not come / can't come in / can't attend / cannot attend / can't be there / cannot be there / can't get there / can't keep / can no longer come
  - won't be there / will not be there / won't be coming / will not be coming / not coming / is not coming / isn't coming / won't be in / won't be attending
  - reason = too sick to come / too ill to come
  - won't be able to come / won't be able to make it / won't be able to make / won't be able to attend / won't be able to be there / will not be able to come / will not be able to make it / will not be able to make / will not be able to attend
  - not able to come / not able to make it / not able to attend / unable to come / unable to make it / unable to make / unable to attend / not going to be able to come / not going to be able to make it / not gonna be able to make it
  - that day doesn't work / that time doesn't work / that day won't work / that time won't work / that day is no good
reschedule: [reschedule / rescheduling / re schedule / resched / rebook / postpone]
# This needs a word for the visit, and then cancels it.
unneeded: [don't need / do not need / no longer need / won't need / won't be needing]
# So do these.
change: [change / move / switch / push back]
another_day: [another day / another time / another date / different day / different time / different date / new time / new date / later date / later time / earlier time / some other day]
cancel: [cancel / cancell / cancle / canel / cansel / cancelling / canceling / call off]
"yes": [yes / y / yeah / yea / yep / yup / yes I will / yes sir / yes ma'am / yse]
"no": ["no / n / nope / no sir / no ma'am / no I can't / no I won't"]

# ---- Which visit
visit: [appointment / appointments / appt / appts / apt / visit / visits / booking / checkup / check up / the time / the date / the day]
every: [both / all / both of them / all of them / both of us / all of us / all three / the two of us]
# A row's value says which visits its words fit. `other` fits none, and a row with no value all.
soon: [in 0 = today / today's, in 1 = tomorrow / tomorrow's / tmrw / tomorow / tmr, then / that day]
time:
  - weekday 0 = monday / mon
  - weekday 1 = tuesday / tue / tues
  - weekday 2 = wednesday / wed / weds
  - weekday 3 = thursday / thu / thur / thurs
  - weekday 4 = friday / fri
  - weekday 5 = saturday / sat
  - weekday 6 = sunday / sun
  - month 1 = january / jan
  - month 2 = february / feb
  - month 3 = march / mar
  - month 4 = april / apr
  - month 6 = june / jun
  - month 7 = july / jul
  - month 8 = august / aug
  - month 9 = september / sep / sept
  - month 10 = october / oct
  - month 11 = november / nov
  - month 12 = december / dec
  - hour 1 = at one
  - hour 2 = at two
  - hour 3 = at three
  - hour 4 = at four
  - hour 5 = at five
  - hour 6 = at six
  - hour 7 = at seven
  - hour 8 = at eight
  - hour 9 = at nine
  - hour 10 = at ten
  - hour 11 = at eleven
  - hour 12 = at twelve / noon
  - half 0 = morning
  - half 1 = afternoon / evening
  - clock 0 = am
  - clock 1 = pm
  - clock = o'clock
  - in 0 half 0 = this morning
  - in 0 half 1 = this afternoon / this evening / tonight
  - week 0 = this week
  - length = min / mins / minutes
  - late / early
  - other = next / week / weeks / weekend / month / months / days / year / other / following / yesterday / day after / the day after
  - other = spring / summer / winter / christmas / easter / thanksgiving
  - other = first / second / third / fourth / fifth / sixth / seventh / eighth / ninth / tenth / eleventh / twelfth / thirteenth / fourteenth / fifteenth / sixteenth / seventeenth / eighteenth / nineteenth / twentieth / thirtieth
# The patient, as somebody else speaks of them. `kin` may as well be who brings the patient.
someone:
  - other = she / he / she'll / he'll / she's / he's / she'd / he'd / him / mom / mum / mother / mama / momma / dad / father / grandma / grandmother / grandpa / grandfather
  - kin = son / daughter / child / kid / husband / wife / sister / brother / aunt / uncle / grandson / granddaughter

# ---- What may stand around a wish
i: [I / I'm / I am / I'll / I'd / I've / we / we'll / we're / we are / we'd]
wants: [need / needs / need to / needs to / have to / has to / want / wants / want to / wants to / wanna / would like / would like to / like to / like / got to / gotta / must / will / going to / gonna / let's / prefer, you = can you / could you / go ahead and]
# These ask whether it can be done. Only a new time is read from them.
asks: [can I / could I / can we / could we / may I / is it possible to / is there / do you have / can I come / can I get / can I have / could I come / can we do / could we do / can I do]
padding: [it / that / this / them / me / us / just / actually / after all / afterall / really / still / definitely / for sure / as planned / on time / now / anymore / too / also / again / instead / number / num / one / well / oh / there / afraid / turns out / never mind]
courtesy:
  - please / pls / plz / thanks / thank you / thank u / thx / ty / thanks so much / thank you so much / ok / okay / k / got it / great / good / sure / sounds good / perfect / hi / hello / good morning / good afternoon
  - sorry / so sorry / I'm sorry / I am sorry / I'm so sorry / unfortunately / apologies / god bless / have a good day / have a nice day / thanks for the reminder
the: [the / my / our / a / an, other = her / his]
to: [for = for, with = with, towards = to / until, on / at / in / of / by / from / around]
and: [and / plus]
link: [because / cause / cuz / bc / but / so / since / as / due to / this is]
# Common reasons, which part one clause from the next where there is no punctuation.
reason: [call me / give me a call / sick / ill / covid / flu / fever / cold / no ride / car trouble / car broke / car broke down / broke down / out of town / in the hospital / have to work / working / snow / weather / funeral / died / passed away / emergency / something came up / busy]
not: [not / don't / do not / never / can't / cannot / won't / didn't / no need to / couldn't / wouldn't / shouldn't]
# A wish after one of these, in its sentence, is a question.
wonders: [should I / do I / did I / will I / am I / did you / have you / do you / why / how / what / when / where / who / is it]
# Anywhere in a reply, these leave it to a person.
doubt:
  - maybe / might / may / perhaps / probably / possibly / hopefully / hope / if / unless / or / whether / not sure / unsure / don't know / idk / depends / try to
  - think I can / think I can't / think I'll / think I will / think I need / think I won't / think so / said I / says I / told me / told you / used to / usually / sometimes / always / last time / can't wait / all the time / all of the time / except
texts: [text / texts / texting / txt / txts / message / messages / messaging / msg / msgs / sms / reminders / survey / surveys / questions / questionnaire / notifications / subscription / service / program / list / enrollment / consent / participation]
