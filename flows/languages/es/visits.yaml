# Model-drafted, awaiting a clinic's review. flows/languages/en/visits.yaml explains each list.
confirm: [agrees = confirmo / confirmar / confirmado / confirmada / confirmadas / confirma / confirmamos / confirme]
coming: [sí va / ahí estaré / allí estaré / allá estaré / ay estaré / ahí estaremos / allí estaremos / estaré ahí / estaré allí / asistiré / asistiremos / voy a ir / vamos a ir / voy a asistir / iré / iremos / sí voy / nos vemos / ahí nos vemos / va a ir / irá / asistirá / va a asistir / ahí estará / allí estará / estará ahí / estará allí]
can_come: [puedo ir / podré ir / puedo asistir / podemos ir / voy a poder ir / puede ir / podrá ir / puede asistir]
cannot_come:
  - no puedo ir / no podré ir / no puedo asistir / no podré asistir / no voy a poder ir / no voy a poder asistir / no voy a poder / no voy a ir / no iré / no asistiré / no puedo llegar
  - no podemos ir / no podremos ir / no puede ir / no podrá ir / no va a poder ir / no puedo ese día / ese día no puedo
  - no va a ir / no irá / no asistirá / no puede asistir / no podrá asistir / no va a poder asistir / no voy
reschedule: [reprogramar / reprogramo / reprogramarla / reprograme / reagendar / posponer]
unneeded: [ya no necesito / ya no quiero]
change: [cambiar / cambie / mover]
another_day: [otro día / otra fecha / otra hora / otro horario / cambiarla]
cancel: [cancelar / cancele / cancela / cancelen / cancelo / cancelarla / cancélela / canselar / anular / anule]
"yes": [sí / sip / claro / claro que sí / sí señor / sí señora]
"no": [no puedo / no señor / no señora]

visit: [sita / cita / citas / visita / visitas / consulta / turno / asistencia / la fecha / la hora]
every: [ambas / ambos / los dos / las dos / todas / todos]
soon: [in 0 = hoy, in 1 = mañana, entonces / ese día]
time:
  - weekday 0 = lunes
  - weekday 1 = martes
  - weekday 2 = miércoles
  - weekday 3 = jueves
  - weekday 4 = viernes
  - weekday 5 = sábado
  - weekday 6 = domingo
  - month 1 = enero / ene
  - month 2 = febrero
  - month 3 = marzo
  - month 4 = abril / abr
  - month 5 = mayo
  - month 6 = junio
  - month 7 = julio
  - month 8 = agosto
  - month 9 = septiembre / setiembre
  - month 10 = octubre
  - month 11 = noviembre
  - month 12 = diciembre / dic
  - hour 1 = a la una
  - hour 2 = a las dos
  - hour 3 = a las tres / de las tres
  - hour 4 = a las cuatro / de las cuatro
  - hour 5 = a las cinco / de las cinco
  - hour 6 = a las seis / de las seis
  - hour 7 = a las siete / de las siete
  - hour 8 = a las ocho / de las ocho
  - hour 9 = a las nueve / de las nueve
  - hour 10 = a las diez / de las diez
  - hour 11 = a las once / de las once
  - hour 12 = a las doce / de las doce / mediodía
  - half 0 = la mañana / a la mañana
  - half 1 = la tarde / a la tarde / la noche
  - in 0 half 0 = esta mañana
  - in 0 half 1 = esta tarde / esta noche
  - week 0 = esta semana
  - length = minutos
  - tarde / temprano / a las
  - other = semana / semanas / mes / meses / días / año / próxima / próximo / siguiente / que viene / otra / ayer / pasado mañana / navidad / verano
  - other = el primero / el dos / el tres / el cuatro / el cinco / el seis / el siete / el ocho / el nueve / el diez / el once / el doce / trece / catorce / quince / veinte / treinta
someone:
  - other = ella / mamá / mami / madre / papá / papi / padre / abuela / abuelo / abuelita / abuelito
  - kin = hijo / hija / niño / niña / esposo / esposa / marido / hermano / hermana / tío / tía / nieto / nieta

i: [yo / estoy / tengo / nosotros / estamos]
wants: [kiero / quiero / quisiera / necesito / tengo que / deseo / queremos / necesitamos / me gustaría / voy a / quiere / necesita / tiene que / prefiero, you = favor de / puede / pueden]
asks: [puedo / podría / podemos / se puede / hay]
padding: [ya / siempre / al final / mejor / número / esta / esa / también / lo / primero Dios / si Dios quiere]
courtesy: [por favor / porfavor / porfa / gracias / muchas gracias / hola / buenos días / buenas tardes / lo siento / perdón / disculpe / vale / bueno / está bien / lamentablemente]
the: [mi / mis / el / la / las / los / su / nuestra / una / un]
to: [for = para, with = con, towards = hasta, de / del / al / en / por / a la / a mi]
and: [e]
link: [porque / pero / pues / ya que / es que / así que / soy]
reason: [llámeme / llámenme / enfermo / enferma / gripe / fiebre / trabajo / falleció / murió / emergencia / no tengo]
not: [nunca / no quiero / no necesito / no hace falta / no voy a / no la / no me]
wonders: [por qué no / cómo / cuándo / dónde]
doubt: [quizás / quizá / tal vez / a lo mejor / no sé / creo que / depende / o / si puedo ir o / si no / a veces / ojalá / no estoy seguro / no estoy segura]
texts: [mensaje / mensajes / texto / textos / encuesta / encuestas / recordatorios / suscripción / preguntas / lista / servicio]
