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
      next_step: Consider a medication review with a pharmacist.

flags:
  - code: stopped_medicine
    when: {item: q2, is: 1}
    text: Stopped {medicine} in the past month without telling a doctor
    group: Sustain
    ask: Why did you stop, and are you taking it now?
    ours: true

# Every other answer that scores 0, in the order of the paper's steps. The grouping is ours.
findings:
  - when: {value_of: q5, is: 0}
    text: Struggles to pay for medicines {answer}
    group: Fill
    ask: Has cost made you skip or stretch any medicine?
  - when: {value_of: q6, is: 0}
    text: Finds the directions on the label confusing
    group: Understand
    ask: Can you show me how you take each one?
  - when: {item: q4, is: 1}
    text: Has no routine for taking medicines
    group: Organize
    ask: Would a pill box or a written schedule help?
  - when: {item: q4, is: [2, 3]}
    text: Keeps to a routine only {answer}
    group: Organize
    ask: Would a pill box or a written schedule help?
  - when: {value_of: q8, is: 0}
    text: Often unsure whether a dose was already taken
    group: Organize
    ask: What do you do when you are not sure?
  - when: {item: q1, is: 1}
    text: Forgot {medicine} in the past week
    group: Take
    ask: How many doses did you miss?
  - when: {item: q1, is: 3}
    text: Unsure whether they forgot {medicine} in the past week
    group: Take
    ask: How do you keep track of your doses?
  - when: {value_of: q3, is: 0}
    text: Forgets doses {answer}
    group: Take
    ask: Which doses are easiest to miss?
  - when: {value_of: q9, is: 0}
    text: Skips medicines when sad or upset
    group: Take
    ask: How has your mood been?
  - when: {value_of: q11, is: 0}
    text: Stops a medicine over mild side effects
    group: Monitor
    ask: Which side effects, and from which medicine?
  - when: {item: q2, is: 3}
    text: Unsure whether they stopped {medicine} in the past month
    group: Sustain
    ask: Are you taking it now?
  - when: {value_of: q7, is: 0}
    text: Worried about needing medicines
    group: Sustain
    ask: What worries you most?
  - when: {value_of: q10, is: 0}
    text: Medicines get in the way of daily life
    group: Sustain
    ask: Which one is hardest to fit into your day?
  - when: {value_of: q12, is: 0}
    text: Very uneasy about taking medicines for life
    group: Sustain
    ask: What bothers you about staying on them?
