note: Model-drafted translation, awaiting a clinic's review.
items:
  gh1:
    text: En general, ¿qué tal es su salud?
    labels: [Excelente, Muy buena, Buena, Regular, Mala]
    synonyms:
      - []
      - [muy bien]
      - [bien]
      - []
      - [mal]
  gh2:
    text: ¿Qué tan cierto es? "Creo que soy algo propenso a enfermarme, comparado con otros."
    labels: &true_false
      - Totalmente cierto
      - Bastante cierto
      - No sé
      - Bastante falso
      - Totalmente falso
  gh3:
    text: ¿Qué tan cierto es? "Mi salud es tan buena como la de cualquiera que conozco."
    labels: *true_false
  gh4:
    text: ¿Qué tan cierto es? "Pienso que mi salud va a ir a peor."
    labels: *true_false
  gh5:
    text: ¿Qué tan cierto es? "Gozo de una salud excelente."
    labels: *true_false
  pf1:
    text: Actualmente, ¿su salud le limita en esfuerzos fuertes, como correr o alzar mucho peso?
    labels: &limited [Me limita mucho, Me limita un poco, No me limita nada]
    synonyms: &limited_synonyms
      - [mucho, sí mucho]
      - [un poco, sí un poco]
      - ["no", nada, para nada]
  pf2:
    text: Actualmente, ¿su salud le limita en esfuerzos medianos, como barrer o mover una mesa?
    labels: *limited
    synonyms: *limited_synonyms
  pf3:
    text: Actualmente, ¿su salud le limita al alzar o cargar las bolsas del mercado?
    labels: *limited
    synonyms: *limited_synonyms
  pf4:
    text: Actualmente, ¿su salud le limita al subir varios pisos por la escalera?
    labels: *limited
    synonyms: *limited_synonyms
  pf5:
    text: Actualmente, ¿su salud le limita al subir un solo piso por la escalera?
    labels: *limited
    synonyms: *limited_synonyms
  pf6:
    text: Actualmente, ¿su salud le limita al inclinarse, arrodillarse o agacharse?
    labels: *limited
    synonyms: *limited_synonyms
  pf7:
    text: Actualmente, ¿su salud le limita al caminar distancias mayores de una milla (1.6 km)?
    labels: *limited
    synonyms: *limited_synonyms
  pf8:
    text: Actualmente, ¿su salud le limita al caminar varias cuadras?
    labels: *limited
    synonyms: *limited_synonyms
  pf9:
    text: Actualmente, ¿su salud le limita al caminar una sola cuadra?
    labels: *limited
    synonyms: *limited_synonyms
  pf10:
    text: Actualmente, ¿su salud le limita al bañarse o vestirse sin ayuda?
    labels: *limited
    synonyms: *limited_synonyms
  mh1:
    text: En las 4 semanas pasadas, ¿con qué frecuencia tuvo muchos nervios?
    labels: &how_often [Siempre, Casi siempre, Muchas veces, A veces, Pocas veces, Nunca]
    synonyms: &how_often_synonyms
      - [todo el tiempo]
      - []
      - []
      - [algunas veces]
      - []
      - []
  mh2:
    text: En las 4 semanas pasadas, ¿con qué frecuencia tuvo tanta tristeza que nada le animaba?
    labels: *how_often
    synonyms: *how_often_synonyms
  mh3:
    text: En las 4 semanas pasadas, ¿con qué frecuencia estuvo en calma y en paz?
    labels: *how_often
    synonyms: *how_often_synonyms
  mh4:
    text: En las 4 semanas pasadas, ¿con qué frecuencia estuvo triste y sin ganas?
    labels: *how_often
    synonyms: *how_often_synonyms
  mh5:
    text: En las 4 semanas pasadas, ¿con qué frecuencia fue feliz?
    labels: *how_often
    synonyms: *how_often_synonyms
