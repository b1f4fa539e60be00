# Model-drafted. The English file explains the lists.
courtesy:
  - gracias / grasias / muchas gracias / mil gracias / muchísimas gracias / muy amable / de nada
  - vale / bueno / está bien / de acuerdo / perfecto / entendido / listo / igualmente
  - hasta luego / nos vemos / saludos / bendiciones / Dios le bendiga / Dios los bendiga
  - buen día / que tenga buen día / buenas noches / feliz Navidad
  - gracias mil / muchas grasias / se lo agradezco / le agradezco / te lo agradezco / muy agradecido
  - muy agradecida / qué amable / muy amables / con gusto / con mucho gusto / un placer / por nada
  - no hay de qué / no hay problema / a la orden / muy bien / excelente / genial / me parece bien
  - está perfecto / está muy bien / okey / sale / enterado / enterada / así lo haré / igual / cuídese
  - cuídense / que Dios le bendiga / que Dios lo bendiga / que Dios la bendiga / que Dios los bendiga
  - Dios lo bendiga / Dios la bendiga / Dios te bendiga / Dios les bendiga / que le vaya bien
  - que esté bien / que tenga un buen día / que tengan buen día / que tenga lindo día / lindo día
  - que tenga un lindo día / que tenga bonito día / bonito día / feliz día / que pase buen día
  - buen fin de semana / feliz fin de semana / que tenga buen fin de semana / feliz tarde / linda tarde
  - que tenga un buen fin de semana / que tenga buena tarde / feliz año / feliz año nuevo
  - felices fiestas / hasta pronto / hasta mañana / hasta entonces / hasta la próxima / hasta el lunes
  - hasta el martes / hasta el miércoles / hasta el jueves / hasta el viernes / ahí nos vemos
  - allí nos vemos / allá nos vemos / lo veo / la veo / los veo / chao / usted también
padding:
  - a usted / a ustedes / a ti / y / también / doctor / doctora / dr / dra / enfermera / enfermero
  - señorita / hola / buenos días / buenas tardes / por su ayuda / por la ayuda / por tu ayuda
  - por avisar / por avisarme / por preguntar / por recordarme / por el recordatorio / por el aviso
  - por la información / por su atención / por su tiempo / por su mensaje / por el mensaje / por llamar
  - por estar pendiente / por estar pendientes / por preocuparse / por ahora / por el momento
farewells: [adiós / hasta siempre / hasta nunca / me despido]
titles: [doctor / doctora / enfermera / enfermero]
short_titles: [dr / dra]
no_names:
  - ayuda / ayúdeme / ayúdame / auxilio / socorro / urgente / emergencia / llame / llámeme / venga / dolor
  - duele / mareo / mareos / mareado / mareada / sangre / sangro / sangrando / fiebre / vómito / caí
  - mal / peor / grave / débil / triste / muero / muriendo / enfermo / enferma
partings: [nos vemos / lo veo / la veo / los veo]
times:
  - pronto / luego / entonces / hoy / mañana / el / este / próximo / lunes / martes / miércoles / jueves
  - viernes / sábado / domingo / la próxima semana / la semana que viene / en la cita / en mi cita
  - en la clínica / en la mañana / en la tarde / a la 1 / a las 2 / a las 3 / a las 4 / a las 5
  - a las 8 / a las 9 / a las 10 / a las 11 / a las 12 / si Dios quiere / primero Dios
empty:
  - sí / nada / nada más / ninguno / ninguna / no sé / eso es todo / sin comentarios / hola
  - ningún problema / sin problemas / sin problema / no tengo problemas / no tengo ningún problema
  - no tengo problema / no he tenido problemas / no he tenido ningún problema / no hay problemas
  - no hay ningún problema / ninguna duda / no tengo dudas / no tengo ninguna duda / ninguna pregunta
  - no tengo preguntas / no tengo ninguna pregunta / ninguna queja / no tengo quejas / sin novedad
  - nada que agregar / nada que añadir / nada más que agregar / nada nuevo / para nada / no que yo sepa
  - bien / todo bien / todo está bien / todo va bien / todo muy bien / todo en orden / estoy bien
  - estoy muy bien / me siento bien / gracias a Dios
denials: [nada / para nada / ninguno / ninguna]
deniable:
  - bien / muy bien / bueno / está bien / está muy bien / estoy bien / estoy muy bien / me siento bien
  - todo bien / todo está bien / todo va bien / todo muy bien / todo en orden / me parece bien
  - de acuerdo / entendido / perfecto / igual / sale / nos vemos / lo veo / la veo / los veo
pleas:
  - ayúdeme / ayúdame / ayúdenme / ayúdenos / ayudarme / necesito ayuda / ocupo ayuda / quiero ayuda
  - ayuda ayuda / ayuda porfa / ayuda porfavor / auxilio / socorro
framing:
  - por favor / porfavor / porfa / perdón / lo siento / sí / buenos días / buenas tardes / puede / y
  - soy / enviado desde mi iPhone
request:
  - repetir / repita / otra vez / de nuevo / cuál era la pregunta / la pregunta / esta pregunta / volver
  - atrás / anterior / cambiar mi respuesta / saltar / siguiente / prefiero no responder
  - prefiero no contestar / prefiero no decir / luego / más tarde / ahora no / en otro momento
  - estoy ocupado / estoy ocupada / el enlace / página web / español / inglés / en español / en inglés
  - hablo / solo hablo / no entiendo inglés / prefiero / cambiar a / empezar / estoy listo / estoy lista
year:
  - yo / nací / en / el / de / del / año / mi / fecha / nacimiento / es / enero / febrero / marzo / abril
  - mayo / junio / julio / agosto / septiembre / octubre / noviembre / diciembre / mil / novecientos
  - uno / dos / tres / cuatro / cinco / seis / siete / ocho / nueve / diez / veinte / treinta / cuarenta
  - cincuenta / sesenta / setenta / ochenta / noventa / once / doce / trece / catorce / quince / creo / o
mentions: [desde]
joins: [pero / y]
opt_out:
  - alto / basta / ya / darme de baja / quiero darme de baja / denme de baja / dar de baja
  - no me interesa / déjenme en paz / déjeme en paz / no soy / disculpe / paren
contact:
  - mensaje / mensajes / textos / encuesta / encuestas / lista / número / teléfono / persona / mande
  - manden / mandar / mandarme / envíe / envíen / enviar / enviarme / escriba / escriban / escribir
  - escribirme / escribiendo / contacten / moleste / molesten / molestar / molestarme
about_contact:
  - quiero / deseo / recibir / que / me / mi / su / sus / el / la / los / a / de / este / esta / estos / más
  - nunca / deje / dejen / deja / déjenme / paren / detengan / sigan / vuelva / vuelvan / borren / eliminen
  - quítenme / sáquenme / elimínenme / tiene / tienen / equivocado / equivocada / se equivocó / creo
  - se equivocaron / cancelar / cancelen / elimine / favor de / sigan mandando
automatic:
  - estoy manejando / estoy conduciendo / con el modo / no molestar / de conducción / activado / ahora
  - veré tu mensaje cuando llegue / no estoy recibiendo notificaciones / estoy / fuera de la oficina
  - le gustó / le gusta / le encantó / le encanta / una imagen
machine_marks: [respuesta automática / mensaje automático]
absences: [hasta / oficina / manejando / conduciendo / vacaciones / cerrado / horario / su mensaje]
oneself: [yo / me / mi / estoy / tengo / quiero / voy]
devices: [mi / el / un / de / para / teléfono / celular / móvil / tableta / dispositivo / correo / Telcel]
signature: [enviado desde / enviado con / enviado de / obtener Outlook para]
