# Model-drafted, awaiting a clinic's review. flows/languages/en/visits.yaml explains each list.
confirm: [confirmo / confirmar / confirmado / confirmada / confirmadas / confirma / confirmamos / confirme]
coming: [ahí estaré / allí estaré / allá estaré / ay estaré / ahí estaremos / allí estaremos / estaré ahí / estaré allí / asistiré / asistiremos / voy a ir / vamos a ir / voy a asistir / iré / iremos / sí voy / nos vemos / ahí nos vemos / va a ir]
can_come: [puedo ir / podré ir / puedo asistir / podemos ir / voy a poder ir]
cannot_come:
  - no puedo ir / no podré ir / no puedo asistir / no podré asistir / no voy a poder ir / no voy a poder asistir / no voy a poder / no voy a ir / no iré / no asistiré / no puedo llegar
  - no podemos ir / no podremos ir / no puede ir / no podrá ir / no va a poder ir / no puedo ese día / ese día no puedo
reschedule: [reprogramar / reprogramo / reprogramarla / reprograme / reagendar / posponer]
unneeded: [ya no necesito / ya no quiero]
change: [cambiar / cambie / mover]
another_day: [otro día / otra fecha / otra hora / otro horario / cambiarla]
cancel: [cancelar / cancele / cancela / cancelen / cancelo / cancelarla / cancélela / canselar / anular / anule]
"yes": [sí / sip / claro / claro que sí / sí señor / sí señora]
"no": [no puedo / no señor / no señora]

visit: [cita / citas / visita / visitas / consulta / turno / asistencia / la fecha / la hora]
every: [ambas / ambos / los dos / las dos / todas / todos]
soon: [hoy / mañana / entonces / ese día]
time: [lunes / martes / miércoles / jueves / viernes / sábado / domingo / semana / próxima / próximo / tarde / a las / a las dos / a la una]

i: [yo / estoy / tengo / nosotros / estamos]
wants: [quiero / quisiera / necesito / tengo que / deseo / queremos / necesitamos / me gustaría / voy a / favor de / puede / pueden / quiere / necesita / prefiero]
asks: [puedo / podría / podemos / se puede / hay]
padding: [ya / siempre / al final / mejor / número / esta / esa / también / lo / primero Dios / si Dios quiere]
courtesy: [por favor / porfavor / porfa / gracias / muchas gracias / hola / buenos días / buenas tardes / lo siento / perdón / disculpe / vale / bueno / está bien / lamentablemente]
the: [mi / mis / el / la / las / los / su / nuestra / una / un]
to: [for = para, with = con, de / del / al / en / por / a la / a mi]
and: [e]
link: [porque / pero / pues / ya que / es que / así que / soy]
reason: [llámeme / llámenme / enfermo / enferma / gripe / fiebre / trabajo / falleció / murió / emergencia / no tengo]
not: [nunca / no quiero / no necesito / no hace falta / no voy a / no la / no me]
wonders: [por qué no / cómo / cuándo / dónde]
doubt: [quizás / quizá / tal vez / a lo mejor / no sé / creo que / depende / o / si puedo ir o / si no / a veces / ojalá / no estoy seguro / no estoy segura]
texts: [mensaje / mensajes / texto / textos / encuesta / encuestas / recordatorios / suscripción / preguntas / lista / servicio]
