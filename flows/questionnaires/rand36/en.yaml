note: Previsit's own wording. Published reliability belongs to the published text.
items:
  gh1:
    text: Overall, how do you rate your health?
    labels: [Excellent, Very good, Good, Fair, Poor]
  gh2:
    text: How true is this? "I seem to fall ill a bit more easily than others do."
    labels: &true_false [Definitely true, Mostly true, Don't know, Mostly false, Definitely false]
    synonyms: &true_false_synonyms
      - []
      - []
      - [not sure]
      - []
      - []
  gh3:
    text: How true is this? "My health is as good as that of anyone I know."
    labels: *true_false
    synonyms: *true_false_synonyms
  gh4:
    text: How true is this? "I think my health will go downhill."
    labels: *true_false
    synonyms: *true_false_synonyms
  gh5:
    text: How true is this? "I am in excellent health."
    labels: *true_false
    synonyms: *true_false_synonyms
  pf1:
    text: These days, does your health limit hard exercise, like running or heavy lifting?
    labels: &limited ["Yes, limited a lot", "Yes, limited a little", "No, not limited at all"]
    synonyms: &limited_synonyms
      - [a lot, yes a lot]
      - [a little, yes a little, a little bit]
      - ["no", not at all, not limited]
  pf2:
    text: These days, does your health limit medium effort, like vacuuming or moving a table?
    labels: *limited
    synonyms: *limited_synonyms
  pf3:
    text: These days, does your health limit you when you pick up or carry grocery bags?
    labels: *limited
    synonyms: *limited_synonyms
  pf4:
    text: These days, does your health limit you when you go up a few flights of stairs?
    labels: *limited
    synonyms: *limited_synonyms
  pf5:
    text: These days, does your health limit you when you go up a single flight of stairs?
    labels: *limited
    synonyms: *limited_synonyms
  pf6:
    text: These days, does your health limit you when you bend, kneel or crouch?
    labels: *limited
    synonyms: *limited_synonyms
  pf7:
    text: These days, does your health limit you when you walk over a mile?
    labels: *limited
    synonyms: *limited_synonyms
  pf8:
    text: These days, does your health limit you when you walk a few blocks?
    labels: *limited
    synonyms: *limited_synonyms
  pf9:
    text: These days, does your health limit you when you walk a single block?
    labels: *limited
    synonyms: *limited_synonyms
  pf10:
    text: These days, does your health limit you when you wash or get dressed on your own?
    labels: *limited
    synonyms: *limited_synonyms
  mh1:
    text: Over the last 4 weeks, how often did you feel very nervous?
    labels: &how_often
      - All of the time
      - Most of the time
      - A good bit of the time
      - Some of the time
      - A little of the time
      - None of the time
    synonyms: &how_often_synonyms
      - [always, all the time]
      - [mostly]
      - [a good bit]
      - [sometimes]
      - [a little]
      - [never]
  mh2:
    text: Over the last 4 weeks, how often did you feel so low that nothing could lift your mood?
    labels: *how_often
    synonyms: *how_often_synonyms
  mh3:
    text: Over the last 4 weeks, how often did you feel calm and at peace?
    labels: *how_often
    synonyms: *how_often_synonyms
  mh4:
    text: Over the last 4 weeks, how often did you feel sad and low?
    labels: *how_often
    synonyms: *how_often_synonyms
  mh5:
    text: Over the last 4 weeks, how often did you feel happy?
    labels: *how_often
    synonyms: *how_often_synonyms
