note: Previsit's own wording. Published reliability belongs to the published text.
intro: Think of your most recent use of this medicine.
items:
  q1:
    text: In the last 2-3 weeks, how satisfied were you with how {medicine} treats or prevents your illness?
    text_without_medicine: In the last 2-3 weeks, how satisfied were you with how your medicine treats or prevents your illness?
    labels: &satisfied
      - Extremely dissatisfied
      - Very dissatisfied
      - Dissatisfied
      - Somewhat satisfied
      - Satisfied
      - Very satisfied
      - Extremely satisfied
  q2:
    text: In the last 2-3 weeks, how satisfied were you with how well {medicine} eases your symptoms?
    text_without_medicine: In the last 2-3 weeks, how satisfied were you with how well your medicine eases your symptoms?
    labels: *satisfied
  q3:
    text: In the last 2-3 weeks, how satisfied were you with how soon {medicine} begins to work?
    text_without_medicine: In the last 2-3 weeks, how satisfied were you with how soon your medicine begins to work?
    labels: *satisfied
  q4:
    text: In the last 2-3 weeks, did {medicine} give you any side effects, even small ones?
    text_without_medicine: In the last 2-3 weeks, did your medicine give you any side effects, even small ones?
    labels: ["Yes", "No"]
    synonyms: [[yes a few, yes some, yes a little], [no side effects]]
  q5:
    text: In the last 2-3 weeks, how much did side effects of {medicine} bother you?
    text_without_medicine: In the last 2-3 weeks, how much did side effects of your medicine bother you?
    labels:
      - Extremely bothersome
      - Very bothersome
      - Somewhat bothersome
      - A little bothersome
      - Not at all bothersome
    synonyms:
      - [extremely]
      - [very]
      - [somewhat]
      - [a little]
      - [not at all]
  q6:
    text: In the last 2-3 weeks, how much did side effects of {medicine} hold your body back, such as your strength or energy?
    text_without_medicine: In the last 2-3 weeks, how much did side effects of your medicine hold your body back, such as your strength or energy?
    labels: &how_much [A great deal, Quite a bit, Somewhat, Minimally, Not at all]
    synonyms: &how_much_synonyms
      - []
      - []
      - []
      - [very little]
      - []
  q7:
    text: In the last 2-3 weeks, how much did side effects of {medicine} hold your mind back, such as clear thinking or staying awake?
    text_without_medicine: In the last 2-3 weeks, how much did side effects of your medicine hold your mind back, such as clear thinking or staying awake?
    labels: *how_much
    synonyms: *how_much_synonyms
  q8:
    text: In the last 2-3 weeks, how much did side effects change how satisfied you are with {medicine}?
    text_without_medicine: In the last 2-3 weeks, how much did side effects change how satisfied you are with your medicine?
    labels: *how_much
    synonyms: *how_much_synonyms
  q9:
    text: In the last 2-3 weeks, how easy or hard was {medicine} to use in the form it comes in, such as a pill or a shot?
    text_without_medicine: In the last 2-3 weeks, how easy or hard was your medicine to use in the form it comes in, such as a pill or a shot?
    labels: &easy
      - Extremely difficult
      - Very difficult
      - Difficult
      - Somewhat easy
      - Easy
      - Very easy
      - Extremely easy
    synonyms: &easy_synonyms
      - [extremely hard]
      - [very hard]
      - [hard]
      - []
      - []
      - []
      - []
  q10:
    text: In the last 2-3 weeks, how easy or hard was it to plan the time for each dose of {medicine}?
    text_without_medicine: In the last 2-3 weeks, how easy or hard was it to plan the time for each dose of your medicine?
    labels: *easy
    synonyms: *easy_synonyms
  q11:
    text: In the last 2-3 weeks, how convenient was it to follow the directions for {medicine}?
    text_without_medicine: In the last 2-3 weeks, how convenient was it to follow the directions for your medicine?
    labels:
      - Extremely inconvenient
      - Very inconvenient
      - Inconvenient
      - Somewhat convenient
      - Convenient
      - Very convenient
      - Extremely convenient
  q12:
    text: Thinking of the last 2-3 weeks, how confident do you feel that {medicine} is good for you?
    text_without_medicine: Thinking of the last 2-3 weeks, how confident do you feel that your medicine is good for you?
    labels:
      - Not at all confident
      - A little confident
      - Somewhat confident
      - Very confident
      - Extremely confident
    synonyms:
      - [not at all]
      - [a little]
      - [somewhat]
      - [very]
      - [extremely]
  q13:
    text: Thinking of the last 2-3 weeks, how certain do you feel that {medicine} does you more good than harm?
    text_without_medicine: Thinking of the last 2-3 weeks, how certain do you feel that your medicine does you more good than harm?
    labels:
      - Not at all certain
      - A little certain
      - Somewhat certain
      - Very certain
      - Extremely certain
    synonyms:
      - [not at all]
      - [a little]
      - [somewhat]
      - [very]
      - [extremely]
  q14:
    text: In the last 2-3 weeks, how satisfied were you with {medicine}, all in all?
    text_without_medicine: In the last 2-3 weeks, how satisfied were you with your medicine, all in all?
    labels: *satisfied
