note: Previsit's own wording. Published reliability belongs to the published text.
items:
  p1:
    text: How is your health right now?
    labels: [Very bad, Bad, Not bad, Good, Very good]
  p2:
    text: Does your health hold you back from the things you normally do each day?
    labels: &yes_no ["Yes", A little, "No"]
    synonyms: &yes_no_synonyms
      - []
      - [a bit, yes a little, a little bit]
      - [not at all]
  p3:
    text: How much does your physical health keep you from your daily tasks?
    labels: [Completely, A lot, A medium amount, A little, Not at all]
    synonyms:
      - [absolute prevention, totally]
      - [large prevention]
      - [medium prevention, medium]
      - [little prevention]
      - [no prevention]
  p4:
    text: Does your health make it hard to climb stairs?
    labels: *yes_no
    synonyms: *yes_no_synonyms
  p5:
    text: Does your health hold you back from something you love to do?
    labels: *yes_no
    synonyms: *yes_no_synonyms
  m1:
    text: Does your mood or mental health make you less active than you want to be?
    labels: *yes_no
    synonyms: *yes_no_synonyms
  m2:
    text: Does your mood or mental health keep you from things you want to get done each day?
    labels: *yes_no
    synonyms: *yes_no_synonyms
  m3:
    text: Over the past 4 weeks, how often were you calm?
    labels: &how_often
      - Not at all
      - A few times
      - Sometimes
      - Many times
      - Most of the time
      - All the time
    synonyms: &how_often_synonyms
      - [never]
      - [few times]
      - []
      - []
      - []
      - [always, all of the time]
  m4:
    text: Over the past 4 weeks, how often were you full of energy?
    labels: *how_often
    synonyms: *how_often_synonyms
  m5:
    text: Over the past 4 weeks, how often were you worn out?
    labels: *how_often
    synonyms: *how_often_synonyms
  b1:
    text: In your view, which way is your illness heading?
    labels: [Going away, The same, Worsening]
    synonyms:
      - [being eradicated, getting better, better]
      - [same]
      - [worse, getting worse]
  b2:
    text: What do you believe about your medicines?
    labels:
      - Important for my health
      - Only for short-term symptoms
      - Will cure my long-term illness
      - Prevent future problems
      - Worthless
    synonyms:
      - [important]
      - [short term]
      - [cure]
      - [prevent]
      - [useless]
  b3:
    text: What worries you about your medicines?
    labels:
      - Harm to my stomach
      - Harm to my kidneys
      - Side effects
      - Mixing with my other drugs
      - Once I start it is for life, so I put it off
      - None of these
    synonyms:
      - [stomach]
      - [kidneys]
      - []
      - [interactions]
      - []
      - [none, nothing, no worries]
  r1:
    text: In the past 3 months, how often were you careless with taking your medicines?
    labels: &recall [Never, Rarely, Sometimes, Usually, All the time]
    synonyms: &recall_synonyms
      - []
      - []
      - []
      - []
      - [always, all of the time]
  r2:
    text: In the past 3 months, how often did you forget a dose of your medicines?
    labels: *recall
    synonyms: *recall_synonyms
  r3:
    text: In the past 3 months, how often did you go off a medicine because you felt better?
    labels: *recall
    synonyms: *recall_synonyms
  r4:
    text: In the past 3 months, how often did you go off a medicine because you felt worse?
    labels: *recall
    synonyms: *recall_synonyms
  d1:
    text: How hard do you find it to get medicine bottles open or shut?
    labels: &hard [Very hard, Somewhat hard, Not hard at all]
    synonyms: &hard_synonyms
      - [very]
      - [somewhat, a little hard]
      - [not hard, not at all, easy, no problem, no trouble]
  d1_comment:
    text: Which medicines are hard to open or shut, and why?
  d2:
    text: How hard do you find it to read your medicine labels?
    labels: *hard
    synonyms: *hard_synonyms
  d2_comment:
    text: Which medicine labels are hard to read, and why?
  d3:
    text: How hard do you find it to remember every pill or shot at the right time?
    labels: *hard
    synonyms: *hard_synonyms
  d3_comment:
    text: Which medicines are hard to remember on time, and why?
  d4:
    text: How hard do you find it to refill your medicines before they run out?
    labels: *hard
    synonyms: *hard_synonyms
  d4_comment:
    text: Which medicines are hard to refill on time, and why?
  d5:
    text: How hard do you find it to take many medicines at once?
    labels: *hard
    synonyms: *hard_synonyms
  d5_comment:
    text: Which medicines are hard to take together, and why?
  d6:
    text: How hard do you find it to do your own injections (shots)?
    labels: [Very hard, Somewhat hard, Not hard at all, I don't take injections]
    synonyms:
      - [very]
      - [somewhat, a little hard]
      - [not hard, not at all, easy, no problem, no trouble]
      - [no injections, no shots, I don't take shots]
  d6_comment:
    text: Which medicines are hard to inject, and why?
