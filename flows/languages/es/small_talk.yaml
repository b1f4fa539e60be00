# Model-drafted. The English file explains the lists.
courtesy:
  - gracias / grasias / muchas gracias / mil gracias / muchísimas gracias / muy amable / de nada
  - vale / bueno / está bien / de acuerdo / perfecto / entendido / listo / igualmente
  - hasta luego / nos vemos / saludos / bendiciones / Dios le bendiga / Dios los bendiga
  - buen día / que tenga buen día / buenas noches / feliz Navidad
padding: [a usted / a ustedes / por su ayuda / por avisar / doctor / doctora / hola / adiós]
empty: [sí / nada / nada más / ninguno / ninguna / no sé / eso es todo / sin comentarios / hola]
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
  - cincuenta / sesenta / setenta / ochenta / noventa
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
signature: [enviado desde / enviado con / enviado de / obtener Outlook para]
