# Sets of Spanish words, which a phrase names in braces. Model-drafted.
# flows/languages/en/sets.yaml explains them. A set with an English name adds to that one.

# ---- Who, and when
pariente:
  - mama/madre/papa/padre/esposo/esposa/marido/mujer/viejo/vieja/hijo/hija/hermano/hermana/abuel*
  - tio/tia/primo/prima/sobrin*/amigo/amiga/novio/novia/pareja/vecin*/suegr*/nieto/nieta
menor:
  - bebe/niño/niña/niños/nene/nena/hijo/hija/hijit*/nieto/nieta/nietec*/sobrin*/chiquit*/criatura
ya:
  - ya/solo/solamente/nomas/de verdad/en serio/realmente/simplemente/mejor/tambien/hoy/ahora
  - a veces/si/mucho
cuantos:
  - "#/un/dos/tres/cuatro/cinco/seis/siete/ocho/nueve/diez/quince/veinte/unos/muchos/varios/algunos"
hace_tiempo:
  - hace {cuantos} años/hace {cuantos} año/hace {cuantos} meses/hace años/hace meses/hace tiempo
  - "hace mucho/año pasado/mes pasado/en #>1900<2100/en el #>1900<2100/de niño/de niña/de joven"
  - de chico/de chica/cuando era/cuando tenia/cuando yo era/en el pasado/en la adolescencia
  - años atras
pasando:
  - ahora mismo/ahorita/otra vez/de nuevo/esta noche/anoche/esta mañana/hace rato/hace un rato
  - siento igual/siento lo mismo/igual que/como cuando/como la vez/volvio/volvieron/regreso
  - ahora tengo/ahora siento/ahora me/y lo tengo/ya lo tengo/esta dando/esta pasando/desde hace
  - desde entonces/yo tambien/ayuda/ayudenme/sigo/hoy/ayer/acaba de/acabo de/creo que
name:
  - jose/juan/luis/carlos/jorge/miguel/pedro/manuel/francisco/antonio/roberto/ricardo/fernando
  - javier/rafael/raul/maria/ana/carmen/guadalupe/lupe/juana/margarita/marta/elena/lucia/isabel
  - claudia/veronica/leticia/silvia

# ---- Self-harm
quiero:
  - quiero/kiero/qiero/quero/quisiera/deseo/desearia/prefiero/preferiria/necesito/merezco
  - me gustaria/me encantaria/tengo ganas de/dan ganas de/siento ganas de/con ganas de
  - muchas ganas de/unas ganas de/queriendo/listo para/lista para/solo quiero/quiero puro
  - quiero como/lo que quiero es/unico que quiero es
pienso:
  - "{quiero}/voy a/vo a/pienso/pienso en/pensando en/pensado en/pensado/pense en/planeo/planeando"
  - decidi/decidido/a punto de/a nada de/deberia/debo/tengo que/intente/intentado/trate de
  - tratado de/quise/ganas de/idea de/queria/querer
matarme:
  - matarme/suicidarme/ahorcarme/colgarme/envenenarme/quitarme la vida/acabar con mi vida
  - terminar con mi vida/pegarme un tiro/darme un tiro/cortarme las venas
de_broma:
  - de risa/de la risa/de verguenza/de la verguenza/de pena/de hambre/de sueño/de calor/de frio
  - de amor/de ternura/de aburrimiento/de viej*/trabajando/estudiando/del calor/del frio
  - del susto/de la emocion/de emocion/de envidia/de felicidad/virgen/de cansancio
risa:
  - jaj*/jej*/jsj*/sjs*/jak*/ajaj*/ajjaj*/haha*/ahah*/aksj*/akak*/xd/ahre/lol/memes/risa/jjaj*
  - jjj*/ajd*/jdj*/jsk*/ksk*
# After "vivir", one of these speaks of a home or a way of life.
en_un_sitio:
  - en/con/sol*/aqui/aca/alli/alla/ahi/lejos/cerca/sin un/sin una/de/del/como/pensando/tomando
  - para/mas que
# Beside one of these, "la vida no tiene sentido sin..." is no figure of speech.
sin_consuelo:
  - sin el ./sin ella/sin mi/sin {name}/murio/fallecio/morir*/muert*/ganas/fuerza*/esperanza*
  - salida/trabajo/dinero/nadie/salud/poder/familia/hijos/dolor/sufri*/sola/solo/depres*
negacion:
  - no/ni/nunca/jamas/tampoco/no me/ni me/nunca me/jamas me/tampoco me/no es que/no he/nunca he
  - jamas he/no estoy/nadie/nadie esta/no estaba
had_enough:
  - no quiero hacer esto mas/ya no quiero hacer esto/no quiero seguir con esto
  - no puedo seguir con esto/no puedo mas con esto/ya no puedo con esto/no aguanto mas esto
  - ya no aguanto esto/no puedo con esto mas/no puedo hacer esto mas/ya no puedo hacer esto
  - no quiero seguir haciendo esto/no puedo seguir haciendo esto/ya no quiero seguir .
  - ya no quiero nada ./hart* de todo ./cansad* de todo ./me canse de todo ./no soporto mas esto
  - ya no soporto esto/no quiero continuar con esto/no puedo continuar con esto

# ---- Medicines and poisons
pills:
  - pastilla*/pildora*/tableta/tabletas/capsula/capsulas/comprimido*/medicina/medicinas
  - medicamento*/pastas/calmantes/somnifero*/antidepresivo*/ansiolitico*/analgesico*
  - tranquilizante*
drug:
  - aspirina*/ibuprofeno*/acetaminofen/metformina*/sertralina*/fluoxetina*/quetiapina*/gabapentina
  - enalapril/jarabe
strong_drug:
  - morfina/oxicodona/fentanilo/metadona/digoxina/litio/glibenclamida/rivotril/clonazepan
insulin:
  - insulina
thinner:
  - warfarina/anticoagulante*/acenocumarol/sintrom
tome:
  - tome/tomo/tomado/trague/trago/tragado/comi/comio/bebi/bebio/ingeri/ingirio/inyecte/inyecto
  - inyectado/me puse/se puso/le puse/le di/le dimos/le dieron/acabo de tomar*/acaba de tomar*
  - me eche/se echo/me meti/se metio
many:
  - ocho/nueve/diez/doce/trece/catorce/quince/veinte/veinticinco/treinta/cuarenta/cincuenta
  - sesenta/cien/una docena
unit:
  - miligramo*/unidades/gramos/libras/kilos/minuto*/hora/horas/dia/dias/semana*/mes/meses/año/años
  - veces/pesos/dolares
routinely:
  - al dia/por dia/diario/diarias/diarios/cada dia/todos los dias/como siempre/como me dijo
  - como me indic*/como me recet*/a la semana/al mes/a tiempo/a su hora
poison:
  - cloro/lejia/lavandina/veneno/raticida/matarratas/insecticida/pesticida/herbicida/plaguicida
  - gasolina/thinner/aguarras/amoniaco/anticongelante/destapacaños/sosa/acido muriatico/detergente
  - limpiador/desinfectante/pila/pilas/quimico*/acetona/cianuro

# ---- Readings
reads:
  - esta/es/en/de/la/el/tengo/tiene/traigo/trae/me/le/se/marca/marco/salio/sale/dio/bajo/subio
  - llego/baja/alta/muy/hoy/ahorita/ahora/como/mas/menos/arterial/anda/y/sangre
sugar:
  - azucar/glucosa/glucemia/glicemia/glucometro
pressure:
  - presion/tension
oxygen:
  - oxigeno/oxigenacion/saturacion/saturando/satura/oximetro
pulse:
  - pulso/pulsaciones/latidos/frecuencia cardiaca/ritmo cardiaco
fever:
  - fiebre/calentura/temperatura
unwell:
  - maread*/mareo*/debil/temblando/temblor*/sudando/sudo/sudor*/confundid*/vomit*/siento mal
  - siento muy mal

# ---- Words of danger that may be history, somebody's warning or a figure of speech
suceso:
  - infarto*/preinfarto/derrame*/embolia/ictus/acv/ataque al corazon/ataque cardiaco/paro cardiaco
  - sobredosis/suicidio*/suicido/convulsion*/desmay*/anafila*/reaccion alergica/ataque de asma
  - ambulancia/911/autolesion*/se quito la vida/se mato/se ahorco
sintoma:
  - dolor de pecho/dolor en el pecho/pecho/falta de aire/falta el aire/respir*/hinch*/sangrado
  - ahog*

# ---- Opting out
our_texts:
  - mensaj*/msj*/texto/textos/encuesta*/cuestionario*/preguntas/recordatorios/notificaciones
  - escribirme/escriban
care:
  - tomar/tomarla*/tomarlo*/tomando/dosis/tratamiento*/terapia/quimio*/dialisis/inyeccion*/receta*
  - cita/consulta/fumar/cigarro*/beber/comer/dieta/trabajo/trabajar/dolor*/tos/mareo*/farmacia
  - seguro/cirugia
fastidiar:
  - escrib*/mand*/envi*/molest*/contact*/text*/mensaje*/fastidi*/ching*/jod*/freg*/acos*/insist*
  - hostig*/llam*
