# Texts that hold nothing for staff to read. Model-drafted. A / parts the phrases of a row.

# A text of only these, with any padding, is a courtesy.
courtesy:
  - thanks / thank you / thank u / thankyou / thank / thx / thnx / thanx / ty / tks / many thanks
  - ok / okay / k / kk / alright / all right / got it / will do / sounds good / great / perfect
  - you too / you as well / same to you / you're welcome / your welcome / you are welcome / welcome
  - no problem / my pleasure / appreciate it / I appreciate it / much appreciated / glad to help
  - bye / goodbye / good bye / good night / take care / god bless / god bless you / blessings
  - have a good day / have a nice day / have a great day / have a blessed day / have a good one
  - see you then / see you soon / see you there / merry Christmas / happy holidays / happy new year
padding:
  - so much / very much / a lot / again / kindly / and / all / too / oh / well / hi / hello / dear
  - doc / doctor / sir / ma'am / for your help / for the help / for asking / for checking
  - for everything / for the reminder / for your time
# These may answer a question, but tell a clinician nothing without it.
empty:
  - "yes / y / yeah / yep / no / n / nope / nah / none / nothing / nothing else / nothing to add"
  - n a / na / not applicable / no comment / no comments / that's all / that is all / not really
  - idk / don't know / I don't know / not sure / skip / what / huh / or / hi / hello / hey
