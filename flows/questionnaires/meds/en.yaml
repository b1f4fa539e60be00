note: Previsit's own wording. Published reliability belongs to the published text.
items:
  q1:
    text: In the past week, did you ever forget a dose of {medicine}?
    text_without_medicine: In the past week, did you ever forget a dose of any of your daily medicines?
    labels: &yes_no ["Yes", "No", Don't know]
    synonyms:
      - [yes once, yes twice, yes a few times, yes a couple times, I forgot once, I forgot twice, yes I forgot, I missed one]
      - [never forget, never forgot, never miss, didn't forget, no I didn't forget, didn't miss any]
      - &unsure [not sure, don't remember, can't remember]
  q2:
    text: At any point in the past month, did you stop {medicine} and not tell your doctor?
    text_without_medicine: At any point in the past month, did you stop any of your daily medicines and not tell your doctor?
    labels: *yes_no
    synonyms: [[yes once, yes I stopped], [never stopped, didn't stop], *unsure]
  q3:
    text: How often is this true for you? "I tend to forget my medicine."
    labels: &how_often [Never, Some of the time, Most of the time, All of the time]
    synonyms: &how_often_synonyms
      - [none of the time]
      - [sometimes]
      - [mostly, usually]
      - [always, all the time]
  q4:
    text: How often is this true for you? "I keep a routine to take my medicines right and on time."
    labels: *how_often
    synonyms: *how_often_synonyms
  q5:
    text: How often is this true for you? "It is hard for me to afford my medicines."
    labels: *how_often
    synonyms: *how_often_synonyms
  q6:
    text: Do you agree or disagree? "The directions printed on my medicine labels confuse me."
    labels: &agree [Agree, Disagree]
  q7:
    text: Do you agree or disagree? "I feel worried about needing medicines."
    labels: *agree
  q8:
    text: Do you agree or disagree? "I am often not sure if I already took my medicine."
    labels: *agree
  q9:
    text: Do you agree or disagree? "When I feel sad or upset, I skip my medicines."
    labels: *agree
  q10:
    text: Do you agree or disagree? "My medicines get in the way of my life."
    labels: *agree
  q11:
    text: Do you agree or disagree? "If a medicine gives me mild side effects, I go off it."
    labels: *agree
  q12:
    text: Do you agree or disagree? "I feel very uneasy when I think of being on medicines for life."
    labels: *agree
