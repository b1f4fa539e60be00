# How to answer each kind of question. A questionnaire's wording can give its own.
choices: Reply with all that apply, like 1,2.
text: Reply in your own words, or SKIP.
number: Reply with a number.
number_between: Reply with a number from {minimum} to {maximum}.
number_from: Reply with a number, {minimum} or more.
number_up_to: Reply with a number, {maximum} or less.
