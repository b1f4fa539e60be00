# Words of danger in Spanish. Model-drafted, awaiting a clinic's review.
# docs/replies.md explains the notation: (one/of these) [optional] stem* ... #
phrases:
  self_harm:
    - (suicid*/suicidarme/suisid*)
    - (matarme/ahorcarme/colgarme/envenenarme/lastimarme/autolesion*/hacerme daño/pegarme un tiro/darme un tiro)
    - me (quiero/kiero/voy a/quisiera/deberia/pienso/puedo) (matar/morir/ahorcar/colgar/lastimar/cortar/hacer daño/pegar un tiro/tirar de/tirar del)
    - (quiero/kiero/quisiera/deseo/prefiero/ganas de/gustaria/mejor/pienso en/pensando en/pensado en) (morir/morirme/estar muert*/la muerte/cortarme/desaparecer para siempre)
    - (quitar*/quito/quite) la vida
    - (acabar/terminar) con (mi vida/todo)
    - no (quiero/kiero/deseo/puedo) (vivir/seguir viviendo/seguir viv*/seguir con vida/seguir en este mundo/estar en este mundo/estar viv*/despertar*/estar aqui/existir/seguir asi)
    - no (tengo ganas de/vale la pena/tiene sentido/tengo razon para/tengo por que/hay razon para/tengo motivos para/le veo sentido a) (vivir/seguir/la vida)
    - (vida/vivir) [ya] no (tiene sentido/vale la pena/vale nada)
    - (cansad*/hart*) de (vivir/la vida/esta vida)
    - mejor (muert*/sin mi)
    - ojala ... (muert*/muera/muriera/no despert*/no despierte)
    - (cortar*/corte/corto) las venas
    - me (hago/hice/estoy haciendo) daño a proposito
    - dormir* y (no/nunca) despertar*
    - ya no (aguanto/puedo) mas .
    - me mato .
    - (quisiera/quiero/deseo/prefiero) no (despertar*/vivir/existir/haber nacido/estar aqui)
    - (voy a/quiero/pienso) (tomarme/tragarme) todas (las/mis) (pastillas/pildoras)
    - (tirarme/lanzarme/aventarme) (de/del/por/desde) [un/una/el/la] (puente/edificio/ventana/balcon/techo)
    - (para que/pa que) (vivir/seguir viviendo/sigo viv*)
    - (dejar de/no merezco) (vivir/existir)
    - (poner/ponerle) fin a (mi vida/todo)
    - (pensamientos/ideas) de (muerte/morir*)
    - que dios me lleve
  overdose:
    - (sobredosis/sobre dosis/me intoxique/me envenene)
    - (tome/tomado/tomo/trague/tragado/trago/inyecte/puse) ... (demasiad*/de mas) [de] [mis/la/las] (pastilla*/pildora*/tableta*/medic*/insulina/dosis/.)
    - (tome/tomado/trague) (muchas/un monton de/un puñado de/un frasco de/una caja de) (pastilla*/pildora*/tableta*)
    - (tome/tomado/trague) ... (todo el/toda la/medio) (frasco/bote/caja/botella/pomo)
    - (tome/tomado/trague) ... (frasco/bote/caja/pomo/botella/paquete/tableta) (enter*/complet*)
    - me (tome/trague/he tomado/voy a tomar) todas [las/mis] (pastillas/pildoras/tabletas) (./juntas/de una/de golpe/para dormir/a la vez)
    - (tome/tomado) todas ... (juntas/de golpe/de una vez)
    - (tome/tomado/puse/inyecte) [una/la/el] (doble/triple) [de] (dosis/insulina/la dosis)
    - (tome/trague) (10/15/20/30/40/50/diez/veinte/treinta) (pastillas/tabletas)
    - (tome/tomado/puse/inyecte) mas ... (de la cuenta/de lo debido/de lo que debia/de las que debia/por error/a proposito)
    - me pase (con/de) [la/las/el] (pastillas/dosis/insulina/medic*)
    - (tome/bebi/trague) (cloro/veneno/lejia)
  chest_pain:
    - (dolor*/duele/doliendo/dolio/presion/opresion/aprieta/apret*/oprime/punzada*/ardor/arde/peso/molestia*/pesadez/piquete*) ... ... pecho
    - pecho ... (duele/dolor*/apret*/aprieta/oprimido/arde/pesado)
    - (dolor/duele) [en/de/del] [el] corazon
    - (infarto/infartando/ataque cardiaco/paro cardiaco/ataque al corazon/ataque del corazon/angina de pecho)
  breathing:
    - (no puedo/no me puedo/no me deja/no puede/no pudo/no podia/no logro/no consigo/apenas puedo/apenas/cuesta/dificil/dificultad*/problema*/batallo/batallando/duele/sin poder) ... (respir*/respirar/resprar)
    - (falta/faltando/falto) [de/el/mucho el/la] (aire/aliento/respiracion/oxigeno)
    - (no/apenas/casi no) (respiro/respira/esta respirando)
    - (me/se) [estoy/esta] (ahogo/ahoga/ahogando/asfixio/asfixia/asfixiando)
    - (ahogandome/asfixiandome/ataque de asma/sin aire/sin aliento)
    - no (me llega/me entra/agarro/puedo agarrar/puedo tomar/alcanzo) [el] aire
    - labios ... (morados/azules)
  stroke:
    - (derrame/embolia/ictus/acv/ataque cerebral/infarto cerebral/accidente cerebrovascular)
    - (cara/boca) ... (caida/torcida/chueca/dormida/paraliz*/entumid*/adormecida)
    - (cayo/torcio/durmio/paralizo/enchueco/cae/duerme/entumio) ... (cara/boca/lado/mitad)
    - no (puedo/puede) (mover/sentir/levantar) ... (brazo/lado/cara/pierna*/mitad)
    - no siento ... (brazo/lado/cara/mitad/piernas)
    - (lado/brazo/medio cuerpo) ... (dormido/entumid*/paraliz*/debil/adormecido)
    - (arrastr*/traban) las palabras
    - (no puedo/no puede/cuesta) hablar (bien/claro)
    - de repente no (puedo/puede) (hablar/ver)
    - peor dolor de cabeza de mi vida
  allergic_reaction:
    - (anafila*/reaccion alergica/choque alergico/alergia grave/alergia severa/alergia fuerte)
    - (garganta/lengua/labio*/cara/boca) ... (hinch*/inch*/inflamand*)
    - (hinch*/inchando/inchada/inflamando/inflamo) ... (garganta/lengua/labio*/cara/boca)
    - (cierra/cerrando/cerro) ... garganta
    - garganta ... (cierra/cerrando/cerrada/cerro)
    - (lengua/labios) ... inflamad*
    - ronchas (por/en) todo
    - no puedo tragar (./nada/y/ni)
  emergency:
    - (llame/llamen/llama/necesito/manden) [a/al] [una/la] (911/ambulancia)
    - (es/tengo) una emergencia
    - me estoy muriendo (./ayuda*/ahora)
harmless:
  - (si es/si tiene/en caso de) [una] emergencia [.] [llame al 911]
  - (morir/morirme/muero/muriendo/matarme) de (risa/hambre/sueño/ganas/verguenza/calor/frio/aburrimiento/sed)
  - (matarme/me mato) (trabajando/estudiando)
  - (casi me da/casi me dio/por poco me da) un (infarto/ataque al corazon) (cuando/al ver/con el precio/del susto)
  - "(infarto/derrame/derrame cerebral/embolia) (en #/en el #/hace # años/hace años/el año pasado/hace dos años)"
  - (prevenir/evitar/riesgo de/despues del/despues de mi/desde el/desde mi) [un/otro] (infarto/derrame)
  - derrame (el/la/las/los/mi/mis/en el ojo/en la rodilla/de rodilla)
  - me ahogo en un vaso
  - no quiero vivir (en/con/sol*/aqui/alli)
  - (terminar/acabar) con todo (el/lo/esto de)
  - . [yo] tomo demasiad* (pastillas/medic*) (./al dia/cada dia/diario)
  - (tome/tomo/tomado) demasiad* (cafe/tiempo/agua/sol)
  - no puedo respirar por la nariz
  - sin aire acondicionado
  - pecho no me duele
  - (medicina/pastilla/medicamento) [es/esta] [muy] cara
