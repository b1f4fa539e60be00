# Words of a reply to a visit's reminder. Model-drafted; docs/replies.md has the rules.
# The notation is that of people.yaml.

# ---- Wishes
c: [c]
r: [r]
confirm: [confirm / confirmed / confirming / comfirm / keep]
coming:
  - be there / see you then / see you there / see you / see u then / see u there / see ya then / see ya / c u then / c u there / I'm coming / I am coming / we're coming / we are coming / is coming / are coming / still coming
  - will attend / I'll attend / will come / I'll come / we'll come / will make it / I'll make it / I'll be in / I'll be coming / will be coming / be attending / I plan to come / count me in
can_come: [can come / can make it / can make / can attend / can still come / can still make it / able to come / able to make it]
cannot_come:
  - can't make it / cannot make it / can not make it / can't make / cannot make / won't make it / will not make it / not going to make it / not gonna make it / can no longer make it
  - can't come / cannot come / can not come / can't come in / can't attend / cannot attend / can't be there / cannot be there / can't get there / can't keep / can no longer come
  - won't be there / will not be there / won't be coming / will not be coming / not coming / won't be in / won't be attending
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
soon: [today / tomorrow / tomorrow's / today's / tmrw / tomorow / then / that day]
time:
  - monday / tuesday / wednesday / thursday / friday / saturday / sunday / mon / tue / tues / wed / thu / thur / thurs / fri / next / week / month / morning / afternoon / noon / pm / o'clock / late / early / min / minutes
  - january / february / march / april / june / july / august / september / october / november / december

# ---- What may stand around a wish
i: [I / I'm / I am / I'll / I'd / I've / we / we'll / we're / we are / we'd]
wants: [need / needs / need to / needs to / have to / has to / want / wants / want to / wants to / wanna / would like / would like to / like to / like / got to / gotta / must / will / going to / gonna / let's / can you / could you / go ahead and / prefer]
# These ask whether it can be done. Only a new time is read from them.
asks: [can I / could I / can we / could we / may I / is it possible to / is there / do you have / can I come / can I get / can I have / could I come / can we do / could we do / can I do]
padding: [it / that / this / them / me / us / just / actually / after all / afterall / really / still / definitely / for sure / as planned / on time / now / anymore / too / also / again / instead / number / num / one / well / oh / there / afraid / turns out / never mind]
courtesy:
  - please / pls / plz / thanks / thank you / thank u / thx / ty / thanks so much / thank you so much / ok / okay / k / got it / great / good / sure / sounds good / perfect / hi / hello / good morning / good afternoon
  - sorry / so sorry / I'm sorry / I am sorry / I'm so sorry / unfortunately / apologies / god bless / have a good day / have a nice day / thanks for the reminder
the: [the / my / our / a / an / her / his]
to: [for = for, with = with, to / on / at / in / of / by / until]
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
