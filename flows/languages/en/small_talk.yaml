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
# Alone, a goodbye may be a farewell. So may thanks for everything, which is on no list.
padding:
  - so much / very much / a lot / again / kindly / and / all / too / oh / well / hi / hello / dear
  - doc / doctor / sir / ma'am / for your help / for the help / for asking / for checking
  - for the reminder / for your time / goodbye / good bye
# These may answer a question, but tell a clinician nothing without it.
empty:
  - "yes / y / yeah / yep / no / n / nope / nah / none / nothing / nothing else / nothing to add"
  - n a / na / not applicable / no comment / no comments / that's all / that is all / not really
  - idk / don't know / I don't know / not sure / skip / what / huh / or / hi / hello / hey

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
  - sixty / seventy / eighty / ninety / hundred / thousand
opt_out:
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
  - an attachment
# A text that opens with one of these is a machine's, whatever follows.
machine_marks:
  - auto reply / autoreply / auto response / automatic reply / automated reply / automated response
  - automated message / this is an automated / this is an automatic / this is an auto
# What a phone adds under every text opens with one of these.
signature: [sent from / sent via / sent with / sent using / get Outlook for]
