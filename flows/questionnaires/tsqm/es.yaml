note: Model-drafted translation, awaiting a clinic's review.
intro: Piense en su uso reciente de esta medicina.
items:
  q1:
    text: En las 2-3 semanas pasadas, ¿qué tan satisfecho estuvo con {medicine} para tratar o prevenir su problema?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tan satisfecho estuvo con su medicina para tratar o prevenir su problema?
    labels: &satisfied
      - Sumamente insatisfecho
      - Muy insatisfecho
      - Insatisfecho
      - Algo satisfecho
      - Satisfecho
      - Muy satisfecho
      - Sumamente satisfecho
    synonyms: &satisfied_synonyms
      - [sumamente insatisfecha]
      - [muy insatisfecha]
      - [insatisfecha]
      - [algo satisfecha]
      - [satisfecha]
      - [muy satisfecha]
      - [sumamente satisfecha]
  q2:
    text: En las 2-3 semanas pasadas, ¿qué tan satisfecho estuvo con {medicine} para aliviar sus molestias?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tan satisfecho estuvo con su medicina para aliviar sus molestias?
    labels: *satisfied
    synonyms: *satisfied_synonyms
  q3:
    text: En las 2-3 semanas pasadas, ¿qué tan satisfecho estuvo con lo que tarda {medicine} en hacer efecto?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tan satisfecho estuvo con lo que tarda su medicina en hacer efecto?
    labels: *satisfied
    synonyms: *satisfied_synonyms
  q4:
    text: En las 2-3 semanas pasadas, ¿{medicine} le dio efectos secundarios?
    text_without_medicine: En las 2-3 semanas pasadas, ¿su medicina le dio efectos secundarios?
    labels: [Sí, "No"]
    synonyms: [[sí algunos, sí un poco], [ningún efecto, ningún efecto secundario, sin efectos secundarios]]
  q5:
    text: En las 2-3 semanas pasadas, ¿qué tan molestos fueron los efectos secundarios de {medicine}?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tan molestos fueron los efectos secundarios de su medicina?
    labels: [Sumamente molestos, Muy molestos, Algo molestos, Un poco molestos, Nada molestos]
    synonyms:
      - []
      - []
      - [algo]
      - [un poco]
      - [nada]
  q6:
    text: En las 2-3 semanas pasadas, ¿qué tanto afectaron a su cuerpo (fuerza, vigor) los efectos secundarios de {medicine}?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tanto afectaron a su cuerpo (fuerza, vigor) los efectos secundarios de su medicina?
    labels: &how_much [Mucho, Bastante, Algo, Muy poco, Nada]
  q7:
    text: En las 2-3 semanas pasadas, ¿qué tanto afectaron a su mente (pensar claro, no dormirse) los efectos secundarios de {medicine}?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tanto afectaron a su mente (pensar claro, no dormirse) los efectos secundarios de su medicina?
    labels: *how_much
  q8:
    text: En las 2-3 semanas pasadas, ¿qué tanto cambiaron los efectos secundarios lo satisfecho que se siente con {medicine}?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tanto cambiaron los efectos secundarios lo satisfecho que se siente con su medicina?
    labels: *how_much
  q9:
    text: En las 2-3 semanas pasadas, ¿qué tan sencillo fue usar {medicine} en la forma en que viene (pastilla, jarabe u otra)?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tan sencillo fue usar su medicina en la forma en que viene (pastilla, jarabe u otra)?
    labels: &easy
      - Sumamente complicado
      - Muy complicado
      - Complicado
      - Algo sencillo
      - Sencillo
      - Muy sencillo
      - Sumamente sencillo
    synonyms: &easy_synonyms
      - [sumamente difícil]
      - [muy difícil]
      - [difícil]
      - [algo fácil]
      - [fácil]
      - [muy fácil]
      - [sumamente fácil]
  q10:
    text: En las 2-3 semanas pasadas, ¿qué tan sencillo fue planear la hora de cada dosis de {medicine}?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tan sencillo fue planear la hora de cada dosis de su medicina?
    labels: *easy
    synonyms: *easy_synonyms
  q11:
    text: En las 2-3 semanas pasadas, ¿qué tan conveniente fue seguir las instrucciones de {medicine}?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tan conveniente fue seguir las instrucciones de su medicina?
    labels:
      - Sumamente inconveniente
      - Muy inconveniente
      - Inconveniente
      - Algo conveniente
      - Conveniente
      - Muy conveniente
      - Sumamente conveniente
  q12:
    text: Pensando en las 2-3 semanas pasadas, ¿qué tan seguro se siente de que {medicine} le hace bien?
    text_without_medicine: Pensando en las 2-3 semanas pasadas, ¿qué tan seguro se siente de que su medicina le hace bien?
    labels: &sure [Nada seguro, Un poco seguro, Algo seguro, Muy seguro, Sumamente seguro]
    synonyms: &sure_synonyms
      - [nada segura]
      - [un poco segura]
      - [algo segura]
      - [muy segura]
      - [sumamente segura]
  q13:
    text: Pensando en las 2-3 semanas pasadas, ¿qué tan seguro se siente de que lo bueno de {medicine} supera lo malo?
    text_without_medicine: Pensando en las 2-3 semanas pasadas, ¿qué tan seguro se siente de que lo bueno de su medicina supera lo malo?
    labels: *sure
    synonyms: *sure_synonyms
  q14:
    text: En las 2-3 semanas pasadas, ¿qué tan satisfecho estuvo con {medicine} en general?
    text_without_medicine: En las 2-3 semanas pasadas, ¿qué tan satisfecho estuvo con su medicina en general?
    labels: *satisfied
    synonyms: *satisfied_synonyms
