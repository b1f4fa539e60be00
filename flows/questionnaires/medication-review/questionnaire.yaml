format: 1
id: medication-review
title: Medication review
credit: No scoring is published for this review. Its scoring and wording are Previsit's own.

items:
  - {id: p1, part: physical, options: [0, 25, 50, 75, 100]}
  - {id: p2, part: physical, options: [0, 50, 100]}
  - {id: p3, part: physical, options: [0, 25, 50, 75, 100]}
  - {id: p4, part: physical, options: [0, 50, 100]}
  - {id: p5, part: physical, options: [0, 50, 100]}
  - {id: m1, part: mental, options: [0, 50, 100]}
  - {id: m2, part: mental, options: [0, 50, 100]}
  - {id: m3, part: mental, options: [0, 20, 40, 60, 80, 100]}
  - {id: m4, part: mental, options: [0, 20, 40, 60, 80, 100]}
  - {id: m5, part: mental, options: [100, 80, 60, 40, 20, 0]}
  - {id: b1, part: beliefs, options: 3}
  - {id: b2, part: beliefs, kind: choices, options: 5}
  - {id: b3, part: beliefs, kind: choices, options: [{}, {}, {}, {}, {}, {exclusive: true}]}
  - {id: r1, part: recall, options: [100, 75, 50, 25, 0]}
  - {id: r2, part: recall, options: [100, 75, 50, 25, 0]}
  - {id: r3, part: recall, options: [100, 75, 50, 25, 0]}
  - {id: r4, part: recall, options: [100, 75, 50, 25, 0]}
  - {id: d1, part: problems, options: [1, 1, 0]}
  - {id: d1_comment, part: problems, kind: text, follow_up: true, when: {item: d1, at_most: 2}}
  - {id: d2, part: problems, options: [1, 1, 0]}
  - {id: d2_comment, part: problems, kind: text, follow_up: true, when: {item: d2, at_most: 2}}
  - {id: d3, part: problems, options: [1, 1, 0]}
  - {id: d3_comment, part: problems, kind: text, follow_up: true, when: {item: d3, at_most: 2}}
  - {id: d4, part: problems, options: [1, 1, 0]}
  - {id: d4_comment, part: problems, kind: text, follow_up: true, when: {item: d4, at_most: 2}}
  - {id: d5, part: problems, options: [1, 1, 0]}
  - {id: d5_comment, part: problems, kind: text, follow_up: true, when: {item: d5, at_most: 2}}
  - {id: d6, part: problems, options: [1, 1, 0, 0]}
  - {id: d6_comment, part: problems, kind: text, follow_up: true, when: {item: d6, at_most: 2}}

scales:
  - id: physical
    title: Physical health
    method: mean
    items: [p1, p2, p3, p4, p5]
    min_answered: 3
    higher_is: better
    ours: true
    alert: {below: 40, rank: 4, ours: true, ask: "What does your health keep you from doing?"}
  - id: mental
    title: Mood and energy
    method: mean
    items: [m1, m2, m3, m4, m5]
    min_answered: 3
    higher_is: better
    ours: true
    alert:
      below: 40
      rank: 3
      ours: true
      ask: How have your mood and energy been?
      severe:
        below: 20
        rank: 2
        crisis_line: true
        ask: Have you had thoughts of harming yourself?
        ours: true
  - id: recall
    title: Taking medicines as prescribed
    method: mean
    items: [r1, r2, r3, r4]
    min_answered: 2
    higher_is: better
    ours: true
    alert:
      below: 75
      rank: 4
      ours: true
      ask: Which medicines do you miss, and when?
      next_step: &review Consider a medication review with a pharmacist.
  - id: problems
    title: Practical problems with medicines
    method: count
    items: [d1, d2, d3, d4, d5, d6]
    min_answered: 3
    higher_is: worse
    ours: true

flags:
  - code: stops_when_worse
    when: {item: r4, at_least: 3}
    text: Stops medicines on feeling worse ({answer})
    group: Taking medicines
    ask: Which medicine, and what did you feel?
    rank: 3
    high_risk_rank: 2
    next_step: *review
    ours: true
  - code: stops_when_better
    when: {item: r3, at_least: 3}
    text: Stops medicines on feeling better ({answer})
    group: Taking medicines
    ask: Which medicine, and are you taking it now?
    rank: 3
    high_risk_rank: 2
    next_step: *review
    ours: true
  - code: usually_forgets
    when: {item: r2, at_least: 4}
    text: Forgets doses {answer}
    group: Taking medicines
    ask: Which doses are easiest to miss?
    next_step: *review
    rank: 4
    high_risk_rank: 3
    ours: true
  - code: usually_careless
    when: {item: r1, at_least: 4}
    text: Careless with medicines ({answer})
    group: Taking medicines
    ask: What gets in the way?
    next_step: *review
    rank: 4
    high_risk_rank: 3
    ours: true
  - code: feels_worsening
    when: {item: b1, is: 3}
    text: Believes their illness is getting worse
    group: Beliefs
    ask: What has changed?
    rank: 5
    ours: true
  - code: medicines_worthless
    when: {item: b2, is: 5}
    text: Believes their medicines are worthless
    group: Beliefs
    ask: Which ones, and are you still taking them?
    rank: 5
    ours: true
  - code: very_hard_to_open
    when: {item: d1, is: 1}
    text: Very hard to open or close medicine bottles
    group: Practical problems
    ask: Would easy-open caps or blister packs help?
    rank: 4
    next_step: *review
    ours: true
  - code: very_hard_to_read
    when: {item: d2, is: 1}
    text: Very hard to read medicine labels
    group: Practical problems
    ask: Would large-print labels help?
    rank: 4
    next_step: *review
    ours: true
  - code: very_hard_to_remember
    when: {item: d3, is: 1}
    text: Very hard to remember doses on time
    group: Practical problems
    ask: Would a pill box or an alarm help?
    rank: 4
    next_step: *review
    ours: true
  - code: very_hard_to_refill
    when: {item: d4, is: 1}
    text: Very hard to get refills on time
    group: Practical problems
    ask: Would delivery or longer refills help?
    rank: 4
    next_step: *review
    ours: true
  - code: very_hard_to_take_many
    when: {item: d5, is: 1}
    text: Very hard to take many medicines at once
    group: Practical problems
    ask: Which time of day is hardest?
    rank: 4
    next_step: *review
    ours: true
  - code: very_hard_to_inject
    when: {item: d6, is: 1}
    text: Very hard to give their own injections
    group: Practical problems
    ask: Can you show me how you inject?
    rank: 4
    next_step: *review
    ours: true

findings:
  - when: {item: r1, is: 3}
    text: Careless with medicines ({answer})
    group: Taking medicines
    ask: What gets in the way?
    rank: 4
    ours: true
  - when: {item: r2, is: 3}
    text: Forgets doses {answer}
    group: Taking medicines
    ask: Which doses are easiest to miss?
    rank: 4
    ours: true
  - when: {item: b2, is: 2}
    text: Believes medicines are only for short-term symptoms
    group: Beliefs
    ask: Do you take them when you feel well?
    ours: true
  - when: {item: b2, is: 3}
    text: Expects medicines to cure a long-term illness
    group: Beliefs
    ask: How long do you expect to take them?
    ours: true
  - when: {item: b3, is: 1}
    text: Worried about harm to the stomach
    group: Concerns
    ask: Have you had stomach trouble?
    ours: true
  - when: {item: b3, is: 2}
    text: Worried about harm to the kidneys
    group: Concerns
    ask: Which medicine worries you?
    ours: true
  - when: {item: b3, is: 3}
    text: Worried about side effects
    group: Concerns
    ask: Have you had any?
    ours: true
  - when: {item: b3, is: 4}
    text: Worried about interactions
    group: Concerns
    ask: What else do you take, with or without a prescription?
    ours: true
  - when: {item: b3, is: 5}
    text: Puts off medicines for fear of needing them for life
    group: Concerns
    ask: Is there one that you have not started?
    ours: true
  - when: {item: d1, is: 2}
    text: Somewhat hard to open or close medicine bottles
    group: Practical problems
    ask: Would easy-open caps or blister packs help?
    rank: 4
    ours: true
  - when: {item: d2, is: 2}
    text: Somewhat hard to read medicine labels
    group: Practical problems
    ask: Would large-print labels help?
    rank: 4
    ours: true
  - when: {item: d3, is: 2}
    text: Somewhat hard to remember doses on time
    group: Practical problems
    ask: Would a pill box or an alarm help?
    rank: 4
    ours: true
  - when: {item: d4, is: 2}
    text: Somewhat hard to get refills on time
    group: Practical problems
    ask: Would delivery or longer refills help?
    rank: 4
    ours: true
  - when: {item: d5, is: 2}
    text: Somewhat hard to take many medicines at once
    group: Practical problems
    ask: Which time of day is hardest?
    rank: 4
    ours: true
  - when: {item: d6, is: 2}
    text: Somewhat hard to give their own injections
    group: Practical problems
    ask: Can you show me how you inject?
    rank: 4
    ours: true
