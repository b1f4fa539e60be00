note: Model-drafted translation, awaiting a clinic's review.
items:
  q1:
    text: En la última semana, ¿olvidó alguna dosis de {medicine}?
    text_without_medicine: En la última semana, ¿olvidó alguna dosis de sus medicinas diarias?
    labels: &yes_no [Sí, "No", No sé]
    synonyms:
      - [sí una vez, sí dos veces, se me olvidó una vez]
      - [nunca se me olvida, nunca olvido]
      - &unsure [no recuerdo, no me acuerdo, no estoy seguro, no estoy segura]
  q2:
    text: En el último mes, ¿dejó {medicine} sin avisar a su médico?
    text_without_medicine: En el último mes, ¿dejó alguna de sus medicinas diarias sin avisar a su médico?
    labels: *yes_no
    synonyms: [[sí una vez, sí la dejé], [nunca la dejé], *unsure]
  q3:
    text: ¿Con qué frecuencia es cierto? "Suelo olvidar mi medicina."
    labels: &how_often [Nunca, A veces, Casi siempre, Siempre]
    synonyms: &how_often_synonyms
      - [jamás]
      - [algunas veces]
      - [la mayor parte del tiempo]
      - [todo el tiempo]
  q4:
    text: ¿Con qué frecuencia es cierto? "Sigo una rutina con la hora y la forma de tomar mis medicinas."
    labels: *how_often
    synonyms: *how_often_synonyms
  q5:
    text: ¿Con qué frecuencia es cierto? "Me cuesta pagar mis medicinas."
    labels: *how_often
    synonyms: *how_often_synonyms
  q6:
    text: ¿De acuerdo o en desacuerdo? "Las instrucciones en las etiquetas de mis medicinas me confunden."
    labels: &agree [De acuerdo, En desacuerdo]
    synonyms: &agree_synonyms
      - [estoy de acuerdo]
      - [no estoy de acuerdo]
  q7:
    text: ¿De acuerdo o en desacuerdo? "Me preocupa necesitar medicinas."
    labels: *agree
    synonyms: *agree_synonyms
  q8:
    text: ¿De acuerdo o en desacuerdo? "Muchas veces no sé si ya tomé mi medicina."
    labels: *agree
    synonyms: *agree_synonyms
  q9:
    text: ¿De acuerdo o en desacuerdo? "Cuando siento tristeza o disgusto, me salto mis medicinas."
    labels: *agree
    synonyms: *agree_synonyms
  q10:
    text: ¿De acuerdo o en desacuerdo? "Mis medicinas me complican la vida."
    labels: *agree
    synonyms: *agree_synonyms
  q11:
    text: ¿De acuerdo o en desacuerdo? "Si una medicina me da efectos secundarios leves, la dejo."
    labels: *agree
    synonyms: *agree_synonyms
  q12:
    text: ¿De acuerdo o en desacuerdo? "Me incomoda mucho pensar en tomar medicinas de por vida."
    labels: *agree
    synonyms: *agree_synonyms
