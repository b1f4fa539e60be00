# How Spanish replies are read. Model-drafted, awaiting a clinic's review.
# flows/languages/en/words.yaml explains each list.

numbers: [0 = cero, 1 = uno, 2 = dos, 3 = tres, 4 = cuatro, 5 = cinco, 6 = seis, 7 = siete,
  8 = ocho, 9 = nueve, 10 = diez, 11 = once, 12 = doce, 13 = trece, 14 = catorce, 15 = quince,
  16 = dieciséis, 17 = diecisiete, 18 = dieciocho, 19 = diecinueve, 20 = veinte, 21 = veintiuno,
  22 = veintidós, 23 = veintitrés, 24 = veinticuatro, 25 = veinticinco, 26 = veintiséis,
  27 = veintisiete, 28 = veintiocho, 29 = veintinueve, 30 = treinta, 40 = cuarenta,
  50 = cincuenta / sincuenta, 60 = sesenta, 70 = setenta, 80 = ochenta, 90 = noventa,
  100 = cien / ciento, 200 = doscientos, 300 = trescientos, 400 = cuatrocientos, 500 = quinientos,
  600 = seiscientos, 700 = setecientos, 800 = ochocientos, 900 = novecientos / nueve cientos, 1000 = mil]
ordinals: [1 = primero / primera, 2 = segundo / segunda, 3 = tercero / tercera, 4 = cuarto / cuarta,
  5 = quinto / quinta, 6 = sexto / sexta, 7 = séptimo / séptima]
months: [1 = enero, 2 = febrero, 3 = marzo, 4 = abril, 5 = mayo, 6 = junio, 7 = julio, 8 = agosto,
  9 = septiembre / setiembre, 10 = octubre, 11 = noviembre, 12 = diciembre]
# Countries differ, so "1.500" is read only when one of its two values is in range.
thousands_mark: []
decimal_point: [punto / coma]
and_a_half: [y medio / y media]
out_of: [de / sobre]
roughly: [como / unos / unas / aproximadamente / alrededor de / más o menos / solo / tengo / tomo / peso / duermo / al / por]
units: [year / año / años / edad, month / mes / meses, week / semana / semanas, day / día / días / diario / diarias,
  night / noche / noches, hour / hora / horas, minute / minuto / minutos, time / vez / veces / tiempo,
  pill / pastilla / pastillas / tableta / tabletas, dose / dosis, lb / libra / libras,
  kg / kilogramos, percent / por ciento / porcentaje, degrees / grados / temperatura]
birth_words: [nací / en / año / nacimiento / fecha / nacido / nacida]
age: [tengo / años / edad / cumplí]

affirm:
  - sí
  - s / sip / sii / síp / simón / claro / claro que sí / por supuesto / así es / correcto / afirmativo / sí señor / sí señora / cómo no / desde luego
deny:
  - "no"
  - n / nop / nel / para nada / claro que no / nunca / jamás / negativo / no señor / no señora / en absoluto / ninguno / ninguna / por supuesto que no
dont_know:
  - no sé / no lo sé / no sabe / no recuerdo / no estoy seguro / no estoy segura
  - nose / ns / ni idea / no tengo idea / no tengo ni idea / no me acuerdo / no lo recuerdo / quién sabe / no sabría decir / no sabría decirle / la verdad no sé / no me acuerdo bien / no recuerdo bien / no sé bien
goes_with_yes: [de acuerdo / muy de acuerdo / cierto / siempre / a veces / un poco / mucho]
goes_with_no: [en desacuerdo / muy en desacuerdo / falso / nunca / nada / ninguno / nada difícil]
softens_yes: [un poco / algo]
same_meaning:
  - siempre / todo el tiempo > todas las veces / a toda hora
  - casi siempre / la mayor parte del tiempo / casi todo el tiempo / la mayoría del tiempo > la mayoría de las veces / la mayoría / la mayor parte / por lo general / generalmente / normalmente
  - por lo general / generalmente / normalmente > casi siempre / usualmente
  - a veces / algunas veces / parte del tiempo > aveces / a beces / de vez en cuando / en ocasiones
  - nunca / en ningún momento > jamás / ninguna vez
  - casi nunca / rara vez > raramente / raras veces
  - pocas veces
  - muchas veces / a menudo > seguido / con frecuencia / frecuentemente
  - un poco > poquito / un poquito
  - mucho > muchísimo
  - nada / para nada > en absoluto / nada en absoluto
  - algo
  - muy > mui / my
  - bastante
  - sumamente / extremadamente
  - de acuerdo > deacuerdo / estoy de acuerdo / concuerdo / totalmente de acuerdo / completamente de acuerdo / muy de acuerdo
  - en desacuerdo / no estoy de acuerdo / no de acuerdo > desacuerdo / no estoy deacuerdo / totalmente en desacuerdo / muy en desacuerdo / no concuerdo
  - muy de acuerdo / totalmente de acuerdo > completamente de acuerdo
  - muy en desacuerdo / totalmente en desacuerdo
  - cierto / cierta / verdadero / verdadera > verdad
  - falso / falsa
  - totalmente / definitivamente / completamente
  - buena / bueno / bien
  - mala / malo / mal
  - regular
  - difícil / complicado
  - fácil / sencillo
  - insatisfecho / insatisfecha / descontento
  - ninguno / ninguna / ninguna de estas / ninguno de estos / ninguna de las anteriores / nada de esto > nada / ninguna de esas / ninguno de esos
  - igual / sigue igual > lo mismo / sin cambios
  - peor / empeorando / empeora
  - mejor / mejorando / mejora
  - no aplica / no corresponde
endings: [o / a / os / as]
minor_words: [el / la / los / las / un / una / de / del / mi / mis / a]
negations: ["no / ni / nunca / jamás / nada / ninguno / ninguna / ningún / tampoco / sin"]
opposite_prefixes: [in / des / im]
qualifiers: [ni / casi / más / menos / antes / después / excepto / apenas]
intensifiers: [muy / sumamente / extremadamente / totalmente / bastante]
hedges: [no es / quizás / quizá / tal vez / talvez / a lo mejor / creo / puede ser / o / entre / depende / probablemente / supongo]
sentence_words:
  - yo / me / te / se / lo / le / él / ella / eso / esto / esta / este / que / es / está / estoy / soy / son / era / fue / he / ha / hay
  - tengo / tiene / tuve / quiero / puedo / siento / voy / pero / aunque / cuando / porque / solo / también / y / ya / todavía / ahora / ahorita
  - perdón / digo / quise / equivoqué / error / corrijo / espere / realidad / mentira / broma / con / por / para / desde / hasta / al
  - hoy / ayer / mañana / mañanas / últimamente / tomo / tomé / tomar / olvido / olvidé / dejé / medicina / medicinas / medicamento
  - dolor / duele / mareo / mareos / náusea / náuseas / ayuda / pecho / aire / morir / morirme / matarme / respirar / sobredosis / infarto / suicidio / derrame / garganta / ahogo
joiners: [y / e / también / además]
lead_ins:
  - opción / número / núm / respuesta / mi respuesta es / la respuesta es / es / son / sería / yo / estoy / soy / está / me siento
  - diría / diría que / digo / elijo / escojo / pues / pues que / este / ok / la verdad / para mí / me cuesta / vale / solo / solamente / perdón / ay / lamentablemente
states: [ok / vale]
courtesy:
  - por favor / porfavor / porfa / por fa / xfa / x favor / favor de / gracias / grasias / muchas gracias / mil gracias / hola / adiós / saludos / bendiciones
  - buenos días / buen día / buenas tardes / buenas noches / doctor / doctora / señor / señora / señorita / atentamente
  - Dios le bendiga / Dios los bendiga / Dios te bendiga / que tenga buen día / gracias a Dios
signatures: [enviado desde mi / enviado desde / enviado de mi / enviado con / enviado desde mi iPhone / obtener Outlook para]

ready: [listo / lista / estoy listo / estoy lista / vale / dale / va / bueno / está bien / de acuerdo / adelante / vamos / empecemos / continuar / sale / acepto]
confirm: [c / confirmo / confirmar / confirmado / confirmada / confirma / ahí estaré / allí estaré / allá estaré / asistiré / voy a ir / nos vemos]
reschedule: [r / reprogramar / reprogramo / reprogramarla / reagendar / cambiar / cambiarla / cambio / mover / posponer / no puedo ir / no podré ir / no puedo asistir / no voy a poder ir / otro día / otra fecha / otra hora]
visit_words: [mi / cita / visita / consulta / fecha / hora / asistencia / tengo que / para / de]
back: [atrás / volver / regresar / anterior / regresa / retroceder / cambiar mi respuesta / cambiar respuesta]
skip: [saltar / salta / salte / omitir / pasar / paso / siguiente / prefiero no responder / prefiero no contestar / prefiero no decir]
repeat: [repetir / repita / repite / repítala / otra vez / de nuevo / cuál era la pregunta]
later: [luego / después / más tarde / ahora no / ahorita no / hoy no / mañana / al rato / pausa / estoy ocupado / estoy ocupada / en otro momento / un segundo / un momento / ahora no puedo]
help: [ayuda / ayúdeme / ayúdame / información]
web: [web / enlace / liga / internet / página web]
start: [iniciar / comenzar / empezar / reanudar / suscribir / suscribirme]
language_names: [español / Spanish / espanyol / castellano / no English / no hablo inglés / no entiendo inglés / no inglés / I don't speak English / no speak English]
command_padding: [quiero / quisiera / necesito / puedo / puede / podemos / la / el / me / esta / pregunta / en / hablo / solo / prefiero / cambiar a / ir / mejor / perdón / idioma]

stop_words: [basta / basta ya / ya basta / paren / párenle / darme de baja / dar de baja / denme de baja / deme de baja / dame de baja / desuscribir / desuscribirme / no me interesa / no estoy interesado / no estoy interesada / déjenme en paz / déjeme en paz / déjame en paz / no molesten / no moleste / no molestar / bórrenme / quítenme / sáquenme / elimínenme / bórreme / bórrame / quíteme / quítame / sáqueme / sácame / elimíneme / elimíname]
stop_words_alone: [alto / parar / pare / para / para ya / párale / detener / detenga / deténganse / detente / baja / de baja / cancelar / cancele / cancela / cancelen / salir / fin / terminar / finalizar / no más / ya no más / ya no quiero / ya no quiero contestar / ya no quiero responder / ya no quiero seguir / por favor ya no / ya no por favor / eliminar / revocar / suficiente]
stop_padding: [pero / que / ya / ahora / ahorita / quiero / quisiera / deseo / dije / dije que / todo / esto / con esto / de una vez / por dios / y / pueden / puede]
refusals:
  - no quiero / no deseo / no quisiera / no necesito / no ocupo / no voy a / no pienso / prefiero no / prefiero que no / me niego / no me interesa / no me interesan / no más / nunca más / ya no / favor de no
  - pare / paren / parar / párenle / deje de / dejen de / deja de / dejar de / déjenme de / déjeme de / basta / alto / detengan / detener / cancelar / cancelen / cancele / suspendan / suspender
  - quiten / quite / quitar / borren / borre / borrar / eliminen / elimine / eliminar / saquen / de baja / salir / salirme / harto / harta / cansado de / cansada de / suficiente
contact_words:
  - mensaje / mensajes / msj / texto / textos / encuesta / encuestas / cuestionario / preguntas / recordatorios / notificaciones / comunicación / contacto / de ustedes / recibir esto / recibir estos / recibiendo esto / mis datos / mi información / mi nombre / mi teléfono / mi número / este número / su lista / esta lista
  - escribir / escribirme / escriban / escriba / escribiendo / manden / mandarme / mandando / envíen / enviarme / enviando / molestar / molestarme / molestando / contactar / contactarme / contacten
  - participar / participando / contestar más / responder más / seguir contestando / seguir respondiendo
refusal_padding: [yo / me / nos / usted / ustedes / su / sus / tu / tus / este / esta / estos / estas / eso / esos / tantos / tantas / todos / todas / más / nada / ningún / ninguna / con / en / por / o / ni / estoy / estar / estén / seguir / sigan / recibir / recibiendo / mandar / enviar / contestar / responder / hacer / den / dar / vuelvan / teléfono / celular / llamadas / llamen / favor / ocupo / necesito / interesa / interesan / pienso / voy a / cosas / le / mamá / papá / madre / padre / esposo / esposa]
opt_out:
  - (no/ni) [me/nos/le] [lo/los] (envie/envien/envies/enviar*/mande/manden/mandes/mandar/
      mandarme) ... (mensaj*/msj*/texto*/sms/nada/encuesta*/pregunta*/esto/estos/eso ./estas cosas/
      esas cosas/tonterias/recordatorio*)
  - no [me/nos] (envie/envien/envies/mande/manden/mandes) mas [por favor] .
  - (no/ni) (me/nos) (escriba/escriban/escribas/contacte/contacten/contactes/moleste/molesten/
      molestes/textee/texteen/textees/busquen)
  - no (escriba/escriban/escribas/molesten/contacten) (mas/a este)
  - no (me/nos) (vuelva*/siga/sigan/sigas/este/esten/estes) [a] (escrib*/mand*/envi*/molest*/contact*/text*)
  - no (vuelva*/siga/sigan/sigas) [a] (escrib*/mand*/envi*/molest*/contact*/text*)
  - (deje/dejen/deja/dejar/pare/paren/para/parar/basta) de (escrib*/molest*/contact*/text*/
      preguntar*/fastidiar*/chingar*/joder*)
  - (deje/dejen/deja/dejar/pare/paren/para/parar/basta) de (mand*/envi*/recibir) ...
    (mensaj*/msj*/texto*/sms/esto/estos/encuesta*/pregunta*/cosas)
  - (dejen/deja/paren/pare/deje) de (mandarme/enviarme/mandar/enviar) [por favor] .
  - no (quiero/deseo/necesito/me interesa/me interesan) ... (mensaj*/msj*/texto*/sms/encuesta*/participar/mas preguntas/me escrib*/me contact*/me molest*/me texte*)
  - no (quiero/deseo) que me (sigan/vuelvan a/estén) (mand*/envi*/escrib*)
  - no (quiero/deseo) que me (mande*/envie*) (nada/mas/esto) [mas] .
  - no (quiero/deseo) (seguir/continuar) (con esto/recibiendo/participando/contestando)
  - no (quiero/deseo) recibir (mas/nada/esto/nada mas) .
  - (no mas/basta de/basta con/alto a/alto con/alto/ya no/suficientes)
    [los/las/estos/estas/sus/tantos/tantas] (mensaj*/msj*/texto*/sms/encuesta*/preguntas)
  - (cancel*/deten*/pare/paren/parar/suspend*/termin*/elimin*) [con] [todos/todas]
    [los/las/la/estos/estas/esta/sus/mi] (mensajes/textos/sms/encuesta*/suscripcion/recordatorios)
  - (quit*/saqu*/saca*/borr*/elimin*/remuev*/retir*/salir*/excluy*/remov*) ...
    (de la/de su/de esta/de tu/de sus) (lista*/base/sistema)
  - (quit*/borr*/elimin*/olvid*/saquen) (mi/este) (numero/telefono/contacto)
  - (darme/denme/deme/dame/me den/me de/me doy/me dan/dar/darnos) de baja
  - me (quiero/puedo/pueden/puede) dar de baja
  - (solicito/quiero/pido) [la/mi] baja
  - no quiero saber [nada] [mas] de (ustedes/usted/esto)
  - (desuscrib*/desinscrib*)
  - (dejen*/dejem*/dejam*/dejan*/dejal*/dejel*/me dejen/nos dejen) (en paz/tranquil*)
  - (retiro/revoco) mi (consentimiento/permiso)
  # Any wish against texts, near a word for them
  - (no quiero/no deseo/no mas/basta/dejen de/deje de/paren/pare/parar/cancel*/suspend*/quiten/
      bloque*/hart* de/cansad* de/no me manden/no me mande/no me envien/no manden/prefiero no/
      eviten/evite/abstenganse/stop) ... (mensaj*/msj*/textos/texts/text/messages/textear*/
      encuesta*/cuestionario*/notificaciones)
  - (mensajes/textos/encuestas) + (no los quiero/no las quiero/no me interesan/me molestan/
      me fastidian/me tienen hart*/acoso/no gracias/ya no ./ya basta/que paren)
  - (saqu*/quit*/borr*/elimin*/retir*/excluy*/remuev*/salirme/salir)
    [me] de (esto/eso/aqui/ahi/alli/todo/este programa/este servicio/estos mensajes/los mensajes/
      la encuesta/esta encuesta) [por favor/ya] .
  - (no quiero/no deseo/prefiero no/no voy a/no pienso)
    (participar/ser contactad*/que me llamen ni/contestar mas/responder mas/contestar nada/
      seguir con esto/estar en su lista/estar en esta lista)
  - (prefiero/pido/agradeceria/ruego) que [ya] no me (escrib*/mand*/envi*/contact*/molest*)
  - (no/nunca) (autorice/autorizo/di permiso/doy permiso/pedi/acepte/me inscribi) ...
    (esto/mensajes/textos/escrib*/contact*)
  - (no/favor de no) (escribir*/molestar*/contactar*/textear*) (./mas/a este/por favor/otra vez)
  - no (se comuniquen/se comunique/me hablen/me mensajeen/me esten fregando/insistan/insista/jodan/chinguen/frieguen)
  - (los/te/lo) voy a (bloquear/reportar/denunciar)
  - no (quiero/deseo/voy a) (contestar/responder/hacer/llenar) (estas/sus/mas/esta/su/ninguna) (preguntas/encuesta*/cuestionario*)
  - (dije/pedi/pido/quiero/necesito) que (paren/pare/dejen de/me dejen/me quiten/me saquen/
      me borren) (./ya/por favor/de la lista/en paz)
  - (dejen/deje) (en paz/tranquil*) a
  - no me (tomen/tome/incluyan) en (cuenta/esto/la encuesta)
  - quien (les/le/te) dio permiso de (escrib*/mand*/contact*)
  - que sea el ultimo (mensaje/texto)
  - (vayan/vaya/vete) a molestar
  # A sentence that opens with a word for stop, and names nothing else to give up
  - . [ya/por favor/porfa/oiga/que]
    (paren/parenle/parale/basta/detengan/detenganse/cortenla/cortala/dejenlo)
    (ya/con/de una vez/por favor/esto/eso/que/no/les/en serio/porfa/.) & ~({care})
  - . [ya/por favor] (alto/pare/stop) (ya/con/por favor/de una vez/no quiero/no mas/les dije/dije) &
    ~({care})
  - (deja/deje/dejen/dejame/dejeme/dejenme/para/pare/paren/parenle) de [estar/estarme/andar]
    {fastidiar} & ~({care}/me deje/yo deje)
  - (ya/no) [no] (me/nos) (esten/este/anden/sigan/siga) {fastidiar}
  - (cuantas veces/ya les dije/ya le dije/les he dicho/les pedi/ya pedi) ...
    (paren/no me escrib*/no quiero/dejen/me saquen/me quiten/alto/stop) & ~({care})
  - como (hago/le hago/puedo) ...
    (no recibir/dejar de recibir/salirme/darme de baja/que no me lleguen/parar esto)
  # Asking to be left out
  - (saquenme/saqueme/sacame/quitenme/quiteme/quitame/borrenme/borreme/borrame/eliminenme/elimineme/
      eliminame/tachenme/excluyanme/retirenme/bajenme)
    ~(la/el/las/los/una/un/esta/este/sangre/de la duda/de dudas) & ~({care})
  - (quiero/quisiera/pido/pueden/puede/favor de) [que] [me]
    (salir*/saquen/quiten/borren/eliminen/sacar*/quitar*/borrar*/eliminar*/retirar*)
    (de esto/de aqui ./de este programa/de su/de esta lista/del sistema/del programa/.) &
    ~({care}/salir .)
  - no (cuenten/cuente) conmigo
  - (ya estuvo/ya fue suficiente/ya chole/vayanse al diablo/vayanse a la/vete a la/larguense/
      que fastidio con ustedes) & ~({care}/estuvo en/estuvo aqui/vete a la cama)
  - no (quiero/deseo/necesito) (nada/saber nada/recibir nada/mas nada) [mas]
    (de ustedes/de usted/de su clinica/de la clinica)
  - (esto es/es un/es) (acoso/spam)
  # Doing without
  - no (me gusta/hace falta/es necesario/necesito/ocupo/kiero) que [me/nos/le]
    (escrib*/contact*/texte*/molest*)
  - no (me gusta/hace falta/es necesario/necesito/ocupo/kiero) que [me/nos/le]
    (mand*/envi*/sigan mandando/lleguen) .. {our_texts}
  - no kiero .. ({our_texts}/participar)
  - no (quiero/deseo) ser (molestad*/contactad*)
  - (solo/nomas/puras/unicamente) llamadas + (no mensajes/no textos/mensajes no/textos no)
  - . [por favor] no (mensajes/textos/encuestas) [por favor/gracias] .
  - . [por favor] ya no me (mande/manden/mandes/envie/envien) [por favor/gracias] .
  - (ahorrense/ahorrese/guardense/desactiv*/apaguen/quito/quitan/detengo/bloqueo)
    (los/sus/estos/las/estas)
    (mensaj*/textos/encuestas/notificaciones)
  - (retiren/retire/remuevan/tachen/den de baja/pierdan) (mi/este) (numero/nombre/telefono)
  - (dejen/deje) (mi/este) (telefono/numero/celular) en paz
  # On somebody else's behalf
  - no (quiere/quieren/queremos/desea/deseamos) [recibir/seguir recibiendo/contestar/responder/hacer]
    [mas/ningun/ninguna] [estos/estas/esta/sus/los/la] (mensaj*/msj*/textos/sms/encuesta*)
    ~(mios/de mi/tan/de noche/antes/despues/en)
  - no (quiere/queremos/desea/deseamos) (participar ./participar mas/participar en esto/
      ser contactad*/saber nada de ustedes/nada de ustedes) & ~({care})
  - no (quiere/queremos/desea/deseamos/quiero) que (le/la/lo/nos) [sigan]
    (escriban/escribiendo/contacten/contactando/texteen) & ~({care})
  - no (quiere/queremos/desea/deseamos) que (le/nos) [sigan] (mand*/envi*) .. {our_texts}
    ~(tan/de noche/antes/despues/en)
  - no (le/nos) (interesa/interesan) .. {our_texts}
  - (pide/pidio/dice/dijo/prefiere/quiere) que [ya] no (le/la/lo) (escriban/contacten/texteen)
    (./mas/por favor) & ~({care})
  - . [por favor/ya] no (le/la/lo) (escriban/contacten/texteen/molesten/manden mas/envien mas)
    (./mas/a mi/por favor/otra vez) & ~({care})
  - no (le/la/lo) (vuelvan a/sigan) (escrib*/contact*/text*) & ~({care})
  - (darla/darlo/darse/denla/denlo/denle/denos/la den/lo den/nos den) de baja & ~({care})
  - (den/dar) de baja a (mi/ella) & ~({care})
  - (saquen/quiten/borren/eliminen) a .. de (esto/estos mensajes/los mensajes/la encuesta)
  - . [por favor] (quiten/borren/eliminen) (su/nuestro) (numero/telefono) [por favor] .
  - . [por favor] (saquennos/saquenos/quitennos/borrennos) [de esto] [por favor] .
opt_out_outside_questions:
  - como (cancelo/quito/paro/detengo/apago/desactivo) esto . & ~({care})
  - . [ya] (vayanse/vayase/que ya no) .
  - . (alto/stop/basta) . & (no quiero/molest*/fastidi*/hart*/{our_texts}) &
    ~({care}/azucar/presion)
not_opt_out:
  - no (quiero/deseo) (darme de baja/cancelar/parar/que dejen de)
  - no (deje/dejen/dejes) de
  - no [me] [la/lo] (cancele/cancelen/canceles/cancela/cancelar)
  - de baja (del/de la/de mi/el/la/en el) (seguro/plan/trabajo/medic*/farmacia/tratamiento)
  - (numero equivocado/numero incorrecto) de (pastillas/dosis/tabletas)
  - (responda/envie/conteste) (stop/alto) para
  - deje de (escribir/enviar/mandar/recibir) (porque/por el/cartas/la medicina/las pastillas)
  - (cancel*/suspend*/parar/dejar/no quiero/no mas/cansad* de/hart* de) [la/las/mi/mis/el/de]
    (cita/consulta/tomar*/pastilla*/medic*/insulina/receta/tratamiento)
  - no (quiero/deseo) (perder*/dejar de recibir)
  - no me (molestan/molesta) (los/sus/estos) mensajes
  - (puse/marque/mande/escribi/di/dieron) [el/un] numero (equivocado/incorrecto)
  - farmacia [ya] no me (manda/envia/escribe)
  - ya no (me llegan/recibo/tengo) [los/sus/mas] (mensajes/preguntas)
  - me (equivoque/confundi) (de/con el/en el) numero
  - (lunes/martes/miercoles/jueves/viernes/sabado/ingles/español)
  - (me/le) (dijo/dijeron/pidio) que (deje/dejara/pare/parara) de
  # Texts are wanted
  - no (me saquen/me quiten/me borren/me den de baja/borren mi numero/quiten mi numero)
    [de la lista/de su lista] & ~(si no/por que no/porque no)
  - no (quiere/queremos/quiero) (darse/darla/darlo/darnos/que la den/que lo den) de baja
  - ~(que) no (la/lo/nos) den de baja
  # Only not at that hour
  - no me (manden/mande/envien/escriban/escriba) [mensajes/textos] >
    (tan temprano/tan tarde/de noche/en la noche/antes de/despues de/los domingos/en el trabajo)
  # Somebody else, or not wanting to be a bother
  - no me (dejan/deja) (en paz/tranquil*) & ~(ustedes/{our_texts})
  - no (quiero/queria/quisiera) molestar
wrong_number:
  - (tiene/tienen/tienes) (el/un) (numero/telefono) (equivocado/incorrecto/mal/erroneo)
  - (equivoc*/ekivoc*/erro/erraron) [usted/ustedes/señor/señora/señorita] (de/con el/en el)
    (numero/persona/telefono/paciente)
  - persona (equivocada/incorrecta)
  - no (soy/es/me llamo/habla) [la señora/el señor] @
  - no soy (esa persona/la persona/su paciente/paciente/ella/quien busca*)
  - (aqui/aca) no (vive/hay/esta/es) [ninguna/ningun/nadie/una] (@/con ese nombre/llamad*)
  - no (vive/hay/conozco) [a] [ninguna/ningun] @
  - no (hay/conozco) [a] nadie (con ese nombre/llamad*/que se llame)
  - "@ [ya] no (tiene este/usa este)"
  - "@ no vive"
  - "@ ya no vive ~(.)"
  - no es (el/su) (numero/telefono/celular) de (@/ella/el)
  - (numero/telefono/celular) [ya] no (es de/pertenece/le pertenece)
  - quien es @ .
  - (soy/me llamo/habla) ... no @ .
  - no (es/soy) ninguna @
  - "@ (cambio de/cambio su/tiene otro) (numero/telefono/celular)"
  - (buscan/busca/es para/confunden con/confunde con/confundiendo con) [a] otra persona
  - (escribiendo/escribieron/mandaron/marcaron/llamaron) (al/a un) numero (equivocado/incorrecto)
  - nunca he (sido paciente/ido a esa clinica)
  - (confundieron/confundio/confunden/confundiste) de (numero/persona/telefono)
  - no (vive/conozco/conocemos/hay/es de) [aqui] [a] (esa/ese/tal/ninguna) (señora/señor/persona/mujer/paciente)
  # The phone is somebody else's
  - (este/ese) (numero/telefono/celular/cel) [ya/ahora] (es de/pertenece a/lo tiene/lo usa)
    (otra/otro/un/una/alguien)
  - (habla/hablan/escribe/escriben/escribiendo/comunico/comunicaron) (con/a)
    (otra persona/alguien mas/quien no es)
  - (dueño/dueña) anterior + (numero/telefono/linea/chip)
  - (@/ella/el) ya no (tiene/usa/esta en) (este/esta) (numero/telefono/linea/celular/plan)
  - (es/era) mi ex & (@/nombre/numero/telefono)
  - no (se/sabemos) quien (es/sea) (@/esa persona/esa señora/ese señor)
  - (tienen/tiene) mal (el/su/este) (numero/telefono)
  - no soy (paciente/cliente) (de/suy*/ahi/alli)
  - (persona/numero/telefono) (ekivocada/equibocada/equibocado/erronea)
  # Two names, or a child's
  - ni @ ni .. (vive aqui/viven aqui/tiene este/tienen este)
  - no somos [ni] @
  - no (tengo/tenemos) [ningun/ninguna/un/una] (hijo/hija/hijos/niño/niña/esposo/esposa)
    (llamad* @/que se llame @/de nombre @/con ese nombre)
wrong_number_if_brief:
  - (numero/num/telefono/nro) [esta/es] (equivocado/incorrecto/erroneo/ekivocado)
  - . [esta/estan/estas] (equivocado/equivocada/equivocados) .
  - (. se/que se) (equivoco/equivocaron/equivocan/ha equivocado/han equivocado) .
  - ya no (vive aqui/tiene este numero/es su numero)
  - (esta/tienen) (equivocado/mal/incorrecto) (el/su/este) (numero/telefono) .
wrong_number_outside_questions:
  - no (la/lo/le) (conozco/conocemos)
  - no vive (aqui/aca)
  - no (soy yo/conozco a esa/se quien es @)
  - (acabo de/recien) (comprar/obtener/recibir/compre/me dieron) este (numero/telefono/celular)
  - (aqui no es/se confundieron/se confundio) .
  - no (es para mi/es mi nombre/es aqui/es ella/es su numero/es su telefono) .
  - (nadie/ninguna persona) (con ese nombre/se llama asi)
  - (aqui/aca) [ya] no (vive/es/esta) .
  - no soy (esa/ese/la señora/el señor/yo) [señora/señor/mujer/hombre] .
  - . (cual/que) @ .
  - no me llamo asi
  - (tengo/me dieron) este (numero/telefono) + no (se quien/conozco/soy)
  - (me/nos) (llego/mandaron/enviaron) [esto/este mensaje] por (error/equivocacion) . & ~({care})
  - (no soy/no me llamo/no vive/no conozco a/no hay ningun/no hay ninguna) {name}
corrections:
  - (ups/uy/quise/queria/era/puse/marque/mande/escribi/me equivoque/digo)

reactions:
  - Le gusta / Le gustó / Le ha gustado / Le encanta / Le encantó / Le ha encantado / No le gusta / No le gustó / No le ha gustado
  - Le hace gracia / Le hizo gracia / Le dio risa / Le divierte / Se rio de / Le sorprende / Le sorprendió / Exclamó por / Enfatizó / Destacó
  - Duda sobre / Dudó sobre / Dudó de / Cuestionó / Preguntó por / Reaccionó con a / Reaccionó a / Ha reaccionado con a / Se ha reaccionado con a
  - Ya no le gusta / Ya no le encanta / Ya no le hace gracia / Ya no le sorprende / Dejó de encantarle / Dejó de gustarle / Ha eliminado de / Eliminó de / Se eliminó de / Quitó de / Se quitó de
  - Eliminó un me gusta de / Eliminó un corazón de / Eliminó una risa de / Eliminó una exclamación de / Me gusta / Me encanta
reacted_to: [a / de / una imagen / una foto / un mensaje / un archivo adjunto / un video]
auto_replies:
  - . [lo siento] estoy (manejando/conduciendo) (./con/y/ahora/en este momento)
  - (modo/enfoque) (no molestar/de conduccion/concentracion/conduccion) ... activad*
  - no (estoy recibiendo/recibo) [las] notificaciones
  - (respuesta/mensaje) (automatica/automatico)
  - fuera de [la] oficina
  - (vere/leere) (tu/su) mensaje cuando
  - (no estoy disponible/estoy de vacaciones) ... (respondere/contestare/regreso/momento)
  - (numero/linea) no (recibe/acepta/puede recibir) mensajes

denials: ["no / sin / nunca / ni / ningún / ninguna / tampoco / jamás / nada de"]
denial_links: [tengo / tuve / he / ha / tenido / siento / sentido / hay / me / se / estoy / teniendo / es / un / una / ningún / ninguna / quiero / pienso / pienso en / voy a / más / pensamientos de / pensamientos / ideas de / ideas / pensado en / ganas de / intención de]
denial_joiners: [ni / o]
never_denied: [yo / apenas]
undoes_denial: [así / tan / hasta / como este / como ahora / pero ahora / antes / todavía / no funciona / no me ayuda / no me hace]
ends_denial: [pero / solo / sino / aunque / y]
medicine_is_for: [pastilla para / pastillas para / medicina para / medicamento para / inhalador para / parche para / nitroglicerina para / la de / la del / las del / tomo para / uso para / es para / en caso de]
