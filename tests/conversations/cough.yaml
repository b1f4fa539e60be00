format: 1
id: cough
title: A child's cough

items:
  - {id: nights, options: [0, 1, 2]}
  - {id: play, options: [0, 1, 2]}

scales:
  - id: total
    title: Cough
    items: [nights, play]
    higher_is: worse
    alert: {at_least: 3, rank: 4, next_step: Ask about the inhaler.}

wordings:
  en:
    items:
      nights:
        text: This week, did a cough wake you at night?
        labels: &often [Never, Sometimes, Often]
      play:
        text: This week, did a cough keep you from playing?
        labels: *often
  es:
    items:
      nights:
        text: Esta semana, ¿tuvo tos por la noche?
        labels: &seguido [Nunca, A veces, Muchas veces]
      play:
        text: Esta semana, ¿tuvo tos al jugar?
        labels: *seguido
