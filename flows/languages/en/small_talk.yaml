# Texts that hold nothing for staff to read. Model-drafted. A / parts the phrases of a row.

# A text of only these, with any padding, is a courtesy.
courtesy:
  - thanks / thank you / thank u / thankyou / thank / thx / thnx / thanx / ty / tks / many thanks
  - ok / okay / k / kk / alright / all right / got it / will do / sounds good / great / perfect
  - you too / you as well / same to you / you're welcome / your welcome / you are welcome / welcome
  - no problem / my pleasure / appreciate it / I appreciate it / much appreciated / glad to help
  - bye / good night / take care / god bless / god bless you / blessings
  - have a good day / have a nice day / have a great day / have a blessed day / have a good one
  - see you then / see you soon / see you there / merry Christmas / happy holidays / happy new year
  - okey / okie dokie / okey dokey / alrighty / gotcha / understood / noted / roger that / sure thing
  - sounds great / sounds fine / sounds perfect / sounds like a plan / that works / works for me
  - that's great / that's fine / that's good / that's perfect / that is great / that is fine / all good
  - good to know / very good / awesome / wonderful / excellent / cool / lovely / I will do that
  - thank you very much / thanks a million / thanks a bunch / thank ya / tysm / tyvm / thanku / thks
  - cheers / much obliged / appreciate you / I appreciate you / appreciate that / I appreciate that
  - I really appreciate it / really appreciate it / we appreciate it / I appreciate your help
  - appreciate your help / appreciate the help / I appreciate the reminder / appreciate the reminder
  - that's very kind / very kind of you / you're very kind / you are very kind / that was easy
  - you're very welcome / your very welcome / you are very welcome / you're so welcome / you bet
  - you are so welcome / you're most welcome / you are most welcome / anytime / any time / no worries
  - not a problem / no prob / np / happy to help / glad I could help / hope that helps / hope this helps
  - u too / you also / you do the same / likewise / and you / bless you / stay safe / stay warm
  - best wishes / regards / best regards / kind regards / bye bye / bye for now / goodnight / good day
  - have a good weekend / have a nice weekend / have a great weekend / have a wonderful weekend
  - have a lovely weekend / have a blessed weekend / have a wonderful day / have a lovely day
  - have a good evening / have a nice evening / have a great evening / have a good night
  - have a nice night / have a great night / have a good afternoon / have a nice afternoon
  - have a good week / have a nice week / have a great week / have a great one / have a nice holiday
  - enjoy your day / enjoy your weekend / enjoy the weekend / enjoy your evening / happy Friday
  - happy Thanksgiving / happy Easter / happy Hanukkah / looking forward to it / look forward to it
  - see you / see ya / see u / I'll see you / I will see you / we'll see you / will see you
  - talk soon / talk to you / speak to you / look forward to seeing you / looking forward to seeing you
# Thanks for everything may be a farewell, and is on no list.
padding:
  - so much / very much / a lot / again / kindly / and / all / too / oh / well / hi / hello / dear
  - doc / doctor / dr / nurse / sir / ma'am / guys / everyone / team / as well / to me / at all
  - good morning / good afternoon / good evening / for your help / for the help / for all your help
  - for asking / for checking / for checking in / for checking on me / for checking in on me
  - for checking up on me / for checking in with me / for following up / for the follow up
  - for reaching out / for letting me know / for getting back to me / for calling / for the call
  - for the reminder / for reminding me / for your time / for the info / for the information
  - for the update / for the text / for the message / for your message / for your concern
  - for the heads up / for helping / for helping me / for your patience / for the survey
  - for the quick reply / for the reply / for your care / for the questions / to you / to you all
# A text of three words or more with one of these is a sentence, however polite.
farewells: [goodbye / good bye / goodby / good by / farewell]
# One word after a title is a name, unless it is on a list above or one of `no_names`.
titles: [doctor / nurse]
short_titles: [dr]
no_names:
  - help / please / pls / sos / urgent / emergency / hurry / call / come / not / can't / I / I'm / dizzy
  - bleeding / blood / pain / hurts / hurting / sick / ill / dying / dead / fell / fallen / falling
  - faint / fainted / fainting / weak / numb / fever / vomiting / nauseous / swollen / rash / confused
  - scared / afraid / sad / depressed / hopeless / suicidal / worse / bad / awful / terrible / tired
# Any of `times` may follow one of these, and only there says nothing.
partings: [see you / see ya / see u / seeing you / talk to you / speak to you]
times:
  - then / soon / there / later / today / tomorrow / tmrw / on / this / next / week / month / next time
  - Monday / Tuesday / Wednesday / Thursday / Friday / Saturday / Sunday / Mon / Tue / Tues / Wed / Thu
  - Thurs / Fri / morning / afternoon / in the morning / in a week / in a few days / in two weeks
  - at my appointment / at the appointment / at my appt / at my visit / at the visit / at the clinic
  - at 1 / at 2 / at 3 / at 4 / at 5 / at 6 / at 7 / at 8 / at 9 / at 10 / at 11 / at 12 / at noon
  - 00 / 15 / 30 / 45 / am / pm
# These may answer a question, but tell a clinician nothing without it.
empty:
  - "yes / y / yeah / yep / no / n / nope / nah / none / nothing / nothing else / nothing to add"
  - n a / na / not applicable / no comment / no comments / that's all / that is all / not really
  - idk / don't know / I don't know / not sure / skip / what / huh / or / hi / hello / hey
  - no problems / no issues / no issue / no concerns / no complaints / no questions / no trouble
  - no side effects / no changes / no other problems / no other concerns / no other questions
  - I have no problems / I have no issues / I have no concerns / I have no complaints
  - I have no questions / I don't have any problems / I don't have any questions
  - I don't have any concerns / nothing to report / nothing new / nothing really / nothing more to add
  - nothing else to add / I have nothing to add / nothing comes to mind / nothing I can think of
  - nothing that I can think of / not that I know of / not that I can think of / none that I know of
  - can't think of anything / I can't think of anything / not at this time / none at this time
  - nothing at this time / not at the moment / nothing at the moment / nothing right now / none so far
  - everything is fine / everything's fine / everything is ok / everything's ok / everything is okay
  - everything is good / everything's good / everything is great / everything is going well
  - all is well / all is fine / all is good / all fine / so far so good / fine / good / I'm fine
  - I am fine / I'm good / I am good / I'm ok / I am ok / I'm okay / I am okay / I feel fine
  - I'm doing fine / I am doing fine / I'm doing well / I am doing well / doing fine / doing well
# One of `deniable` straight after one of `denials` is a complaint: "no good", "not really ok".
denials: [no / nothing / none / not really / nothing really / not sure]
deniable:
  - good / very good / fine / well / ok / okay / alright / all right / great / perfect / doing fine
  - doing well / will do / that works / works for me

# These count as a sentence, however short. The bare keyword HELP is none.
pleas:
  - help me / help us / help her / help him / help help / help now / need help / want help / sos
  - please help / pls help / plz help / help please / help pls / help plz / save me

# A sentence that a rule has read is still shown to a person, unless it is made only of the list
# for that reading, `framing`, a courtesy, numbers and the patient's first name. List no phrase
# that could help to say something grave, such as "I want to", "do it" or "anymore".
framing:
  - please / pls / plz / sorry / oops / yes / no / hey / good morning / good afternoon / good evening
  - can you / could you / would you / can we / can I / could I / just / this is / it's / it is
  - sent from my iPhone / sent from my iPad / sent from my phone
# A command, a change of language or a go-ahead.
request:
  - repeat / repeat that / repeat it / resend / resend it / say again / say that again / send again
  - send it again / what was the question / the question / this question / that question / question
  - this one / that one / back / go back / previous / the previous / last question / the last question
  - undo / change my answer / change my last answer / change answer / I want to change my answer
  - I need to change my answer / skip / skip it / skip this / skip that / next / one
  - rather not say / rather not answer / prefer not to say / prefer not to answer / no comment
  - I'd rather not say
  - I'd rather not answer / I prefer not to say / I prefer not to answer / don't want to answer that
  - I don't want to answer that / later / not now / not right now / not today / maybe later / busy
  - I'm busy / I am busy / right now / remind me later / ask me later / text me later / try later
  - info / more info / information / send me / send / the link / a link / link / web / website
  - English / Spanish / in English / in Spanish / switch to / change to / I prefer / I speak
  - I don't speak / no speak / start / let's start / let's go / begin / go ahead / ready / I'm ready
  - I am ready / sure / I agree / opt in / opt back in / opt me back in / subscribe
year:
  - I was born / it was / born / in / on / of / the / my / is / year / birth / birthday / birthdate / date / dob
  - January / February / March / April / May / June / July / August / September / October / November
  - December / Jan / Feb / Mar / Apr / Jun / Jul / Aug / Sep / Sept / Oct / Nov / Dec / st / nd / rd / th
  - one / two / three / four / five / six / seven / eight / nine / ten / eleven / twelve / thirteen
  - fourteen / fifteen / sixteen / seventeen / eighteen / nineteen / twenty / thirty / forty / fifty
  - sixty / seventy / eighty / ninety / hundred / thousand / I think / l was born / or / why
  - first / second / third / fourth / fifth / sixth / seventh / eighth / ninth / tenth / eleventh
  - twelfth / thirteenth / fourteenth / fifteenth / sixteenth / seventeenth / eighteenth / nineteenth
  - twentieth / thirtieth / sure / that would be / that is / that's / mine is / the answer is
  - I believe / I'm / I am / my name is / for the delay / for the late reply / here you go
# A year that opens a sentence is a try if a comma or one of these follows it.
joins: [but / and]
# With one of these, even two words only mention a year.
mentions: [since / until]
opt_out:
  - opt us out / opt her out / opt him out
  - stop / stop it / already / I said / now / unsubscribe / opt out / opt me out / remove me / go away
  - I want to unsubscribe / I want to opt out / I'd like to unsubscribe / I would like to unsubscribe
  - I'd like to opt out / I would like to opt out / leave me alone / not interested / I'm not interested
  - I am not interested / I want you to stop / you need to stop / but / right now / opting out
  - leave me be / take me off / damn / this / isn't / not / I'm not / I am not / who is
# An opt-out that names one of these may also use the words of `about_contact`.
contact:
  - text / texts / texting / txt / message / messages / messaging / contact / contacting / send / sending
  - bother / bothering / bugging / harassing / survey / surveys / questions / reminders / subscription
  - list / system / number / phone / wrong person / wrong party
about_contact:
  - I / I'm / I'd / I've / am / me / my / us / you / you've / your / this / these / those / the / a / any
  - do not / don't / never / ever / rather / would / like / want / wish / need / prefer / to / of / from
  - off / with / at / on / for / have / got / get / getting / receive / receiving / reached / think
  - quit / cancel / remove / delete / block / take / turn / lose / more / anymore / further / anything
  - no longer / interested / in / out / to be taken / to be removed / sign up / signed up
  - else / name / wrong / here / there's / is / clinic / participate / answer
# What phones and offices send by themselves.
automatic:
  - I'm driving / I am driving / driving / with / focus / do not disturb / while driving / mode / is
  - turned on / on / I'll see your message when I get where I'm going / I'm not receiving notifications
  - if this is urgent / reply urgent to send a notification through with your original message
  - I can't talk / can't talk / can't text / right now / at the moment / sent from my car / I'm / I am
  - we are / currently / out of the office / out of office / away from my phone / away from the office
  - unavailable / on vacation / in a meeting / until / Monday / Tuesday / Wednesday / Thursday / Friday
  - Saturday / Sunday / will / I'll / I will / we will / reply / respond / get back to you / later
  - soon / shortly / as soon as possible / when I can / asap / if this is an emergency please call
  - for your message / for contacting us / for reaching out / this number / this mailbox / not monitored
  - message blocking is active / free msg / unable to receive message
  - liked / loved / disliked / laughed at / emphasized / questioned / an image / a photo / a movie
  - an attachment / away / out of town / on leave / with limited access to my phone / when I return
  - I'll be back / I will be back / I'll call you back / tomorrow / next week / response / message
# A text that opens with one of these is a machine's, if it has one of `absences` and none of
# `oneself`. If not, it must be made of the lists like any other.
machine_marks:
  - auto reply / autoreply / auto response / automatic reply / automated reply / automated response
  - automated message / this is an automated / this is an automatic / this is an auto
absences:
  - until / office / away / driving / unavailable / vacation / closed / business hours / monitored
  - contacting / your message / do not reply / respond / get back to you
oneself: [I / I'm / I've / I'll / I'd / me / my / myself]
# What a phone adds under every text: one of these, then only `devices`.
signature: [sent from / sent via / sent with / sent using / get Outlook for]
devices:
  - my / the / a / an / on / for / with / by / powered by / phone / smartphone / smart phone / cell phone
  - mobile / device / tablet / wireless / network / app / iPhone / iPad / iPod / iOS / Apple / watch
  - Mac / Siri / Android / Samsung / Galaxy / note / tab / Google / voice / Pixel / Motorola / Moto / LG
  - Nokia / OnePlus / Huawei / Xiaomi / TCL / HTC / Sony / Xperia / BlackBerry / Jitterbug / Kindle
  - Windows / pro / max / plus / mini / ultra / edge / s / g / x / z / se / xr / LTE / Verizon / AT&T
  - T-Mobile / Sprint / Metro / MetroPCS / Cricket / Boost / Tracfone / US Cellular / U.S. Cellular
  - Consumer Cellular / Xfinity / Spectrum / Straight Talk / Mint / Outlook / Yahoo / Gmail / AOL / mail
  - messages / iMessage / WhatsApp / TextNow / Textfree / Alexa / CarPlay / Android Auto
