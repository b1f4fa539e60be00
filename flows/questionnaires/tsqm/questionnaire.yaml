format: 1
id: tsqm
title: Treatment Satisfaction Questionnaire for Medication (TSQM 1.4)
credit: Atkinson et al. 2004. Any use needs a licence from IQVIA. The wording is Previsit's own.

items:
  - {id: q1, part: effectiveness, options: &seven [1, 2, 3, 4, 5, 6, 7], medicine: subject}
  - {id: q2, part: effectiveness, options: *seven, medicine: subject}
  - {id: q3, part: effectiveness, options: *seven, medicine: subject}
  - id: q4
    part: side_effects
    options: [{code: "1"}, {code: "0"}]
    medicine: subject
  - id: q5
    part: side_effects
    options: &five [1, 2, 3, 4, 5]
    medicine: subject
    when: &unless_none {not: {item: q4, is: 2}}
  - {id: q6, part: side_effects, options: *five, medicine: subject, when: *unless_none}
  - {id: q7, part: side_effects, options: *five, medicine: subject, when: *unless_none}
  - {id: q8, part: side_effects, options: *five, medicine: subject, when: *unless_none}
  - {id: q9, part: convenience, options: *seven, medicine: subject}
  - {id: q10, part: convenience, options: *seven, medicine: subject}
  - {id: q11, part: convenience, options: *seven, medicine: subject}
  - {id: q12, part: global_satisfaction, options: *five, medicine: subject}
  - {id: q13, part: global_satisfaction, options: *five, medicine: subject}
  - {id: q14, part: global_satisfaction, options: *seven, medicine: subject}

scales:
  - id: effectiveness
    title: Satisfaction with effect
    method: share
    items: [q1, q2, q3]
    min_answered: 2
    higher_is: better
    alert:
      below: 50
      rank: 5
      ours: true
      ask: What did you hope it would do that it has not?
      next_step: Review whether the medicine and its dose are working.
  - id: side_effects
    title: Freedom from side effects
    method: share
    items: [q5, q6, q7, q8]
    min_answered: 3
    fixed:
      - {when: {item: q4, is: 2}, score: 100}
    higher_is: better
    alert:
      below: 50
      rank: 4
      ours: true
      ask: Which side effects, and how do they affect your day?
      next_step: &side_effects Review the side effects, and whether another dose or medicine would suit.
  - id: convenience
    title: Convenience
    method: share
    items: [q9, q10, q11]
    min_answered: 2
    higher_is: better
    alert:
      below: 50
      rank: 5
      ours: true
      ask: What makes it hard to take?
      next_step: Consider a simpler form or schedule.
  - id: global_satisfaction
    title: Overall satisfaction
    method: share
    items: [q12, q13, q14]
    min_answered: 2
    higher_is: better
    alert:
      below: 50
      rank: 5
      ours: true
      ask: Have you thought about stopping it?
      next_step: Talk over the benefits and the alternatives.

flags:
  - code: bothersome_side_effects
    when: {item: q5, at_most: 2}
    text: Side effects of {medicine} are {answer}
    ask: Have they made you skip or stop it?
    next_step: *side_effects
    rank: 4
    ours: true

findings:
  - when:
      all: [{item: q4, is: 1}, {not: {item: q5, at_most: 2}}]
    text: Has side effects from {medicine}
    ask: Which side effects?
    ours: true
