format: 1
id: rand36
title: RAND 36-Item Health Survey (three scales)
credit: >-
  Developed at RAND for the Medical Outcomes Study. The wording and the choice of three scales
  are Previsit's own changes.

items:
  - {id: gh1, part: general_health, options: [100, 75, 50, 25, 0]}
  - {id: gh2, part: general_health, options: [0, 25, 50, 75, 100]}
  - {id: gh3, part: general_health, options: [100, 75, 50, 25, 0]}
  - {id: gh4, part: general_health, options: [0, 25, 50, 75, 100]}
  - {id: gh5, part: general_health, options: [100, 75, 50, 25, 0]}
  - {id: pf1, part: physical_functioning, options: [0, 50, 100]}
  - {id: pf2, part: physical_functioning, options: [0, 50, 100]}
  - {id: pf3, part: physical_functioning, options: [0, 50, 100]}
  - {id: pf4, part: physical_functioning, options: [0, 50, 100]}
  - {id: pf5, part: physical_functioning, options: [0, 50, 100]}
  - {id: pf6, part: physical_functioning, options: [0, 50, 100]}
  - {id: pf7, part: physical_functioning, options: [0, 50, 100]}
  - {id: pf8, part: physical_functioning, options: [0, 50, 100]}
  - {id: pf9, part: physical_functioning, options: [0, 50, 100]}
  - {id: pf10, part: physical_functioning, options: [0, 50, 100]}
  - {id: mh1, part: mental_health, options: [0, 20, 40, 60, 80, 100]}
  - {id: mh2, part: mental_health, options: [0, 20, 40, 60, 80, 100]}
  - {id: mh3, part: mental_health, options: [100, 80, 60, 40, 20, 0]}
  - {id: mh4, part: mental_health, options: [0, 20, 40, 60, 80, 100]}
  - {id: mh5, part: mental_health, options: [100, 80, 60, 40, 20, 0]}

scales:
  - id: general_health
    title: General health
    method: mean
    items: [gh1, gh2, gh3, gh4, gh5]
    min_answered: 3
    higher_is: better
    norm: {population: US population, mean: 72.2, sd: 20.2}
    noise: 27
    alert:
      below: 35
      rank: 4
      ours: true
      ask: What about your health troubles you most?
  - id: physical_functioning
    title: Physical functioning
    method: mean
    items: [pf1, pf2, pf3, pf4, pf5, pf6, pf7, pf8, pf9, pf10]
    min_answered: 5
    higher_is: better
    norm: {population: US population, mean: 84.5, sd: 22.9}
    noise: 20
    alert:
      below: 40
      rank: 4
      ours: true
      ask: What can you no longer do, and have you had a fall?
      next_step: Consider a check of mobility and of help at home.
  - id: mental_health
    title: Mental health
    method: mean
    items: [mh1, mh2, mh3, mh4, mh5]
    min_answered: 3
    higher_is: better
    norm: {population: US population, mean: 74.8, sd: 18}
    noise: 19
    alert:
      at_most: 60
      rank: 3
      note: Kelly et al. 2008. A screen, not a diagnosis.
      ask: How has your mood been, and how are you coping?
      next_step: Consider a fuller screen for depression and anxiety.
      severe:
        at_most: 32
        rank: 2
        crisis_line: true
        ask: &self_harm Have you had thoughts of harming yourself?
        ours: true

flags:
  - code: hopeless
    when: {item: mh2, at_most: 2}
    text: Too low to be cheered up {answer}
    group: Mood
    ask: *self_harm
    rank: 2
    crisis_line: true
    ours: true

findings:
  - when: {item: pf10, at_most: 2}
    text: Limited in washing or dressing
    group: Getting about
    ask: Do you have help at home?
    rank: 4
    ours: true
  - when: {item: pf9, is: 1}
    text: Limited a lot in walking one block
    group: Getting about
    ask: What stops you, and since when?
    rank: 4
    ours: true
