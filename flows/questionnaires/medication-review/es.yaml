note: Model-drafted translation, awaiting a clinic's review.
items:
  p1:
    text: ¿Qué tal se siente de salud ahora?
    labels: [Muy mal, Mal, Regular, Bien, Muy bien]
    synonyms:
      - [muy mala]
      - [mala]
      - [más o menos]
      - [buena]
      - [muy buena]
  p2:
    text: ¿Su salud le limita en sus tareas normales de cada día?
    labels: &yes_no [Sí, Un poco, "No"]
    synonyms: &yes_no_synonyms
      - []
      - [sí un poco]
      - [nada]
  p3:
    text: ¿Qué tanto le impide su salud corporal hacer sus tareas diarias?
    labels: [Por completo, Mucho, Medianamente, Un poco, Nada]
    synonyms:
      - [totalmente]
      - []
      - []
      - []
      - []
  p4:
    text: ¿Su salud le limita al subir escaleras?
    labels: *yes_no
    synonyms: *yes_no_synonyms
  p5:
    text: ¿Su salud le limita en algo que le encanta hacer?
    labels: *yes_no
    synonyms: *yes_no_synonyms
  m1:
    text: ¿Su ánimo o salud mental le hace moverse menos de lo que quisiera?
    labels: *yes_no
    synonyms: *yes_no_synonyms
  m2:
    text: ¿Su ánimo o salud mental le impide lograr lo que quiere cada día?
    labels: *yes_no
    synonyms: *yes_no_synonyms
  m3:
    text: En las 4 semanas pasadas, ¿con qué frecuencia estuvo en calma?
    labels: &how_often [Nunca, Pocas veces, A veces, Muchas veces, Casi siempre, Siempre]
    synonyms: &how_often_synonyms
      - []
      - []
      - []
      - []
      - []
      - [todo el tiempo]
  m4:
    text: En las 4 semanas pasadas, ¿con qué frecuencia tuvo mucha vitalidad?
    labels: *how_often
    synonyms: *how_often_synonyms
  m5:
    text: En las 4 semanas pasadas, ¿con qué frecuencia tuvo agotamiento?
    labels: *how_often
    synonyms: *how_often_synonyms
  b1:
    text: A su parecer, ¿qué tal va su enfermedad?
    labels: [Desapareciendo, Igual, Empeorando]
    synonyms:
      - [mejor, mejorando]
      - []
      - [peor]
  b2:
    text: ¿Qué piensa de sus medicinas?
    labels:
      - Son importantes para mi salud
      - Son solo para molestias pasajeras
      - Van a curar mi enfermedad de largo plazo
      - Evitan problemas futuros
      - No sirven de nada
    synonyms:
      - [importantes]
      - []
      - []
      - []
      - [inútiles]
  b3:
    text: ¿Qué le preocupa de sus medicinas?
    labels:
      - Daño estomacal
      - Daño a los riñones
      - Efectos secundarios
      - Mezclarlas con mis otras medicinas
      - Si empiezo es de por vida, mejor esperar
      - Nada de esto
    synonyms:
      - [estómago]
      - [riñones]
      - []
      - []
      - []
      - [nada, ninguna, ninguno]
  r1:
    text: En los 3 meses pasados, ¿con qué frecuencia tuvo descuidos al tomar sus medicinas?
    labels: &recall [Nunca, Rara vez, A veces, Casi siempre, Siempre]
    synonyms: &recall_synonyms
      - []
      - []
      - []
      - []
      - [todo el tiempo]
  r2:
    text: En los 3 meses pasados, ¿con qué frecuencia tuvo olvidos de alguna dosis?
    labels: *recall
    synonyms: *recall_synonyms
  r3:
    text: En los 3 meses pasados, ¿con qué frecuencia ha dejado una medicina por sentirse mejor?
    labels: *recall
    synonyms: *recall_synonyms
  r4:
    text: En los 3 meses pasados, ¿con qué frecuencia ha dejado una medicina por sentirse peor?
    labels: *recall
    synonyms: *recall_synonyms
  d1:
    text: ¿Qué tanto le cuesta abrir o cerrar los frascos de medicina?
    labels: &hard [Mucho, Algo, Nada]
    synonyms: &hard_synonyms
      - []
      - [un poco]
      - [no me cuesta]
  d1_comment:
    text: ¿Qué medicinas le cuesta abrir o cerrar, y por qué?
  d2:
    text: ¿Qué tanto le cuesta leer las etiquetas de sus medicinas?
    labels: *hard
    synonyms: *hard_synonyms
  d2_comment:
    text: ¿Qué etiquetas de medicinas le cuesta leer, y por qué?
  d3:
    text: ¿Qué tanto le cuesta recordar a tiempo todas sus pastillas o inyecciones?
    labels: *hard
    synonyms: *hard_synonyms
  d3_comment:
    text: ¿Qué medicinas le cuesta recordar a tiempo, y por qué?
  d4:
    text: ¿Qué tanto le cuesta resurtir sus medicinas a tiempo?
    labels: *hard
    synonyms: *hard_synonyms
  d4_comment:
    text: ¿Qué medicinas le cuesta resurtir a tiempo, y por qué?
  d5:
    text: ¿Qué tanto le cuesta tomar muchas medicinas a la vez?
    labels: *hard
    synonyms: *hard_synonyms
  d5_comment:
    text: ¿Qué medicinas le cuesta tomar juntas, y por qué?
  d6:
    text: ¿Qué tanto le cuesta ponerse sus propias inyecciones?
    labels: [Mucho, Algo, Nada, No uso inyecciones]
    synonyms:
      - []
      - [un poco]
      - [no me cuesta]
      - [no me inyecto]
  d6_comment:
    text: ¿Qué medicinas le cuesta inyectarse, y por qué?
