# Model-drafted, awaiting a clinic's review. flows/languages/en/people.yaml explains each list.
died:
  - falleció / fayeció / faleció / fallesió / fallecieron / murió / murieron / ha muerto / acaba de morir / acaba de fallecer / pasó a mejor vida / ha fallecido
  - deceased = fallecido / fallecida
passed: [muerto / muerta / sin vida]
gone:
  - ya no está con nosotros / ya no vive / descansa en paz / ya descansa / en paz descanse / está con Dios / está en el cielo / se nos fue / se me fue / se nos adelantó / se fue al cielo / se fue con Dios
  - descansa con Dios / ya descansa con Dios / ya descansa en paz / descansa con el Señor / ya descansa con el Señor / ya descansa en el cielo / descansando en paz / descansando con Dios / ya está con el Señor / se fue con el Señor / partió con el Señor / partió con Dios
death: [muerte / fallecimiento / entierro / velorio / sepelio]
lost: [perdí a / perdimos a / enterramos a / mataron a / sepultamos a / dimos sepultura a / tuvimos que despedirnos de / tuvimos que decirle adiós a / dimos el último adiós a]
unnamed:
  - la enterramos / lo enterramos / la sepultamos / lo sepultamos / el funeral fue / el funeral es / el entierro fue / el entierro es / el velorio fue / el velorio es
  - la encontré muerta / lo encontré muerto / la encontramos muerta / lo encontramos muerto / encontrarla muerta / encontrarlo muerto
late: [difunto / difunta / finado / finada]
widowed: [su viudo / su viuda]
bereaved: [muerte en la familia / fallecimiento en la familia]
figures: [murió de risa / murió de la risa / murió de vergüenza / murió de miedo / murió del susto / murió de frío]
supposing: [ojalá / soñé / pensé / pensaba / como si / quién dijo / quién les dijo]
hearsay: [creo / dicen / dice / dijeron / oí / parece / tal vez / quizás / sabían]
doubt: [viva / vivo / broma / jaja / revivieron / mentira / error]
nobody: [estaría / estar / nadie / casi / por poco / siento / medio]
not: [nunca / no soy / no es / no habla / no me llamo]
not_me: [no yo / no soy yo / no fui yo]

spouse: [wife = esposa / mujer, husband = esposo / marido, partner = pareja / novio / novia / viejo / vieja / viejito / viejita]
elder: [mother = madre / mami / mamita, father = padre / papi, grandmother = abuela / abuelita, grandfather = abuelo / abuelito]
child: [son = hijo / ijo, daughter = hija / ija / hijita, child = bebé / niña / niño / nena / nene / angelito / angelita]
sibling: [sister = hermana, brother = hermano]
other: [grandson = nieto, granddaughter = nieta, daughter-in-law = nuera, son-in-law = yerno,
  in-law = suegra / suegro / cuñada / cuñado, aunt = tía, uncle = tío, cousin = prima / primo,
  niece = sobrina, nephew = sobrino, friend = amiga / amigo, neighbor = vecina / vecino,
  caregiver = cuidadora / cuidador, nurse = enfermera / enfermero, guardian = tutor / tutora]
dear: [querido / querida / amado / amada / mayor / menor / adoptiva / adoptivo / de crianza / de acogida]
patient: [paciente / su paciente / esta persona / esa persona]
title: [señor / señora / sr / sra / doña]
pet: [perro / perra / perrito / perrita / gato / gata / gatito / gatita / mascota / pájaro / caballo]
thing: [teléfono / celular / cel / número / batería / pila / carro / coche / camioneta / computadora / medidor / máquina / planta / nervio / diente / cita / refrigerador / tele / moto / troca / aparato / glucómetro / tableta]
ailing: [hospital / enferma / enfermo / estaba / estuvo / infarto]

my: [mi / mis / nuestro / nuestra]
their: [su / sus]
the: [el / la / los / las / un / una]
she: [ella]
i: [yo / estoy]
is: [ha / se / está / le / les]
# "Se le murió" names who suffered the loss, and not who died.
befell: [se me / se nos / se le / se les]
will: [voy a]
adverb: [ya / recién / ahora / también / de nuevo / otra vez]
of: [de / del]
to: [con / para / por]
in: [en]
who: [quien]
link: [y / pero / porque / que / cuando / pues / así que / por eso]
time:
  - ayer / hoy / anoche / antier / hace / semana / mes / meses / año / día / pasado / pasada / esta mañana / la semana / el mes / el año
  - lunes / martes / miércoles / jueves / viernes / sábado / domingo / enero / febrero / marzo / abril / mayo / junio / julio / agosto / septiembre / octubre / noviembre / diciembre
courtesy:
  - greeting = hola / buenos días / buen día / buenas tardes / buenas noches / buenas
  - lo siento / lamentablemente / desafortunadamente / perdón / disculpe / por favor / gracias
  - answer = sí
notice: [les informo / le informo / les aviso / le aviso / lamento informarles / lamento informarle / para avisar / para avisarles / su cita / sus citas / su teléfono / su número / expediente / mensajes / lista / alto / no manden / no escriban]
own:
  - triste / deprimida / deprimido / reprogramar
  - own visit = no puedo ir / no podré ir / no puedo asistir / no tengo quien me lleve / no tengo transporte / mi cita
  - first person = no voy a poder / no pude ir / no fui / falté / mis pastillas / mi medicina / me siento / he estado / estoy triste / estoy muy triste / estoy deprimida / estoy deprimido / no duermo / no puedo dormir / olvidé / se me olvidó
since: [desde / desde que]

intro: [soy / yo soy / habla / le habla / les habla / le escribe / les escribe / escribe / es / aquí / contesta, me = soy yo]
my_name: [me llamo / mi nombre es]
goes_by: [me dicen / me llaman / llámenme / llámeme / díganme / prefiero]
here: [contestando / respondiendo / escribiendo]
answers_for:
  - contesto por / respondo por / contestando por / respondiendo por / contestar por / responder por / contestaré por / responderé por / escribo por / escribiendo por
  - de parte de / escribo de parte de / contesto de parte de / en nombre de / contesto en nombre de / respondo en nombre de / escribo en nombre de
  - whole = manejo su teléfono / manejo su celular / contesto su teléfono / contesto su celular / contesto sus mensajes
cares_for:
  - cuido a / cuido de / cuidando a / ayudo a / me encargo de / tengo poder de / tengo poder legal de / tengo el poder legal de
  - whole = la cuido / lo cuido / le ayudo / la ayudo / lo ayudo / quien la cuida / quien lo cuida / la que la cuida / la que lo cuida
myself: [contesto yo misma / contesto yo mismo / respondo yo misma / respondo yo mismo / contestando yo misma / contestando yo mismo / yo misma contesto / yo mismo contesto]
cannot_text: [no puede escribir / no sabe escribir / no puede contestar / no sabe leer / no sabe mandar mensajes / no puede textear]
messenger: [ahorita le aviso / yo le aviso / ya le aviso / yo le digo / ahorita le digo / le paso el mensaje / le doy el recado / le paso el recado]
unknown: [no la conozco / no lo conozco / ni la conozco / ni lo conozco / quién es ella / quién es él / quién sea]
moved: [otro número / nuevo número / número nuevo / otro teléfono / cambió de número / cambió su número / no es su número / no es su teléfono / no es su celular]
