format: 1
id: meds
title: Measure of Drug Self-Management (MeDS)
credit: Bailey et al. 2015, doi 10.2147/PPA.S85411. The wording is Previsit's own.

items:
  - {id: q1, options: [0, 1, 0], medicine: first_daily}
  - {id: q2, options: [0, 1, 0], medicine: second_daily}
  - {id: q3, options: [1, 0, 0, 0]}
  # The values of q4 and q5 are partly inferred: see docs/instruments.md.
  - {id: q4, options: [0, 0, 0, 1]}
  - {id: q5, options: [1, 0, 0, 0]}
  - {id: q6, options: [0, 1]}
  - {id: q7, options: [0, 1]}
  - {id: q8, options: [0, 1]}
  - {id: q9, options: [0, 1]}
  - {id: q10, options: [0, 1]}
  - {id: q11, options: [0, 1]}
  - {id: q12, options: [0, 1]}

scales:
  - id: total
    title: Medicine self-management
    method: sum
    items: [q1, q2, q3, q4, q5, q6, q7, q8, q9, q10, q11, q12]
    higher_is: better
    categories:
      - {name: inadequate, at_least: 0}
      - {name: adequate, at_least: 10}
    norm: {population: MeDS study patients, mean: 9.4, sd: 2.3}
    alert:
      below: 10
      rank: 4
      next_step: Consider a medication review with a pharmacist.

flags:
  - code: stopped_medicine
    when: {item: q2, is: 1}
    text: Stopped {medicine} in the past month without telling a doctor
    group: Staying on them
    ask: Why did you stop, and are you taking it now?
    rank: 3
    high_risk_rank: 2
    ours: true
  - code: missed_high_risk_medicine
    when: {item: q1, is: 1}
    high_risk: true
    text: Missed {medicine} in the past week
    group: Taking them
    ask: How many doses did you miss, and when was the last one you took?
    rank: 2
    ours: true
  - code: often_forgets
    when: {item: q3, at_least: 3}
    text: Forgets doses {answer}
    group: Taking them
    ask: Which doses are easiest to miss?
    rank: 4
    high_risk_rank: 3
    ours: true
  - code: cannot_afford
    when: {item: q5, at_least: 3}
    text: Struggles to pay for medicines {answer}
    group: Getting them
    ask: Has cost made you skip or stretch any medicine?
    rank: 4
    ours: true

# Every other answer that scores 0, grouped by us into the paper's six steps, in plain words.
findings:
  - when: {item: q5, is: 2}
    text: Struggles to pay for medicines {answer}
    group: Getting them
    ask: Has cost made you skip or stretch any medicine?
    rank: 4
  - when: {value_of: q6, is: 0}
    text: Finds the directions on the label confusing
    group: Understanding them
    ask: Can you show me how you take each one?
    rank: 4
  - when: {item: q4, is: 1}
    text: Has no routine for taking medicines
    group: Keeping track
    ask: Would a pill box or a written schedule help?
    rank: 4
  - when: {item: q4, is: [2, 3]}
    text: Keeps to a routine only {answer}
    group: Keeping track
    ask: Would a pill box or a written schedule help?
    rank: 4
  - when: {value_of: q8, is: 0}
    text: Often unsure whether a dose was already taken
    group: Keeping track
    ask: What do you do when you are not sure?
    rank: 4
  - when: {item: q1, is: 1}
    high_risk: false
    text: Forgot {medicine} in the past week
    group: Taking them
    ask: How many doses did you miss?
    rank: 4
  - when: {item: q1, is: 3}
    text: Unsure whether they forgot {medicine} in the past week
    group: Taking them
    ask: How do you keep track of your doses?
    rank: 4
    high_risk_rank: 3
  - when: {item: q3, is: 2}
    text: Forgets doses {answer}
    group: Taking them
    ask: Which doses are easiest to miss?
    rank: 4
  - when: {value_of: q9, is: 0}
    text: Skips medicines when sad or upset
    group: Taking them
    ask: How has your mood been?
    rank: 4
  - when: {value_of: q11, is: 0}
    text: Stops a medicine over mild side effects
    group: Side effects
    ask: Which side effects, and from which medicine?
    rank: 4
  - when: {item: q2, is: 3}
    text: Unsure whether they stopped {medicine} in the past month
    group: Staying on them
    ask: Are you taking it now?
    rank: 4
    high_risk_rank: 3
  - when: {value_of: q7, is: 0}
    text: Worried about needing medicines
    group: Staying on them
    ask: What worries you most?
  - when: {value_of: q10, is: 0}
    text: Medicines get in the way of daily life
    group: Staying on them
    ask: Which one is hardest to fit into your day?
  - when: {value_of: q12, is: 0}
    text: Very uneasy about taking medicines for life
    group: Staying on them
    ask: What bothers you about staying on them?
