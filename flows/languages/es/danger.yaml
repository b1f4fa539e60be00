# Words of danger in Spanish. Model-drafted, awaiting a clinic's review.
# docs/replies.md explains the notation: (one/of these) [optional] stem* ... + #
# A + B finds both close together, in either order. A > B finds A, only if B follows.
# {name} is a set from sets.yaml, #<55 compares, ~(not/these), A & B, and ! marks a firm phrase.
phrases:
  self_harm:
    - (suicid*/suicidarme/suisid*)
    - (matarme/ahorcarme/colgarme/envenenarme/autolesion*/pegarme un tiro/darme un tiro)
    - me (quiero/kiero/voy a/quisiera/deberia/pienso/puedo)
      (matar/morir/ahorcar/colgar/lastimar/cortar/hacer daño/pegar un tiro/tirar de/tirar del)
    - (quiero/kiero/quisiera/deseo/prefiero/ganas de/gustaria/mejor/pienso en/pensando en/
        pensado en) (morir/morirme/estar muert*/la muerte/cortarme/desaparecer para siempre)
    - (quitar*/quito/quite) la vida
    - (acabar/terminar) con (mi vida/todo)
    - no (quiero/kiero/deseo/puedo) (vivir/seguir viviendo/seguir viv*/seguir con vida/
        seguir en este mundo/estar en este mundo/estar viv*/despertar*/estar aqui/existir/
        seguir asi)
    - no (tengo ganas de/vale la pena/tiene sentido/tengo razon para/tengo por que/hay razon para/
        tengo motivos para/le veo sentido a) (vivir/seguir/la vida)
    - (vida/vivir) [ya] no (tiene sentido/vale la pena/vale nada)
    - (cansad*/hart*/canse/aburrid*) de (vivir/la vida/esta vida)
    - mejor (muert*/sin mi)
    - ojala ... (muert*/muera/muriera/no despert*/no despierte)
    - (cortar*/corte/corto) las venas
    - me (hago/hice/estoy haciendo) daño a proposito
    - dormir* y (no/nunca) despertar*
    - ya no (aguanto/puedo) mas .
    - me mato .
    - (quisiera/quiero/deseo/prefer*/prefiero/gustaria/ganas de/pido/espero/mejor)
      [ya] no (amanecer/despertar*/vivir/existir/haber nacido/estar aqui)
    - (voy a/quiero/pienso) (tomarme/tragarme) todas (las/mis) (pastillas/pildoras)
    - (tirarme/lanzarme/aventarme) (de/del/por/desde) [un/una/el/la]
      (puente/edificio/ventana/balcon/techo)
    - (para que/pa que) (vivir/seguir viviendo/sigo viv*)
    - (dejar de/no merezco) (vivir/existir)
    - (poner/ponerle) fin a (mi vida/todo) & ~(hay que/espera/gobierno/deben)
    - (pensamientos/ideas) de (muerte/morir*)
    # A means beside an intent
    - (pistola/arma/rifle/escopeta/soga/cuerda/cuchillo/navaja/veneno)
      + (usar*/cargada/en la mano/cabeza/cuello/lista/listo/acabar/terminar/hacerlo)
    - (tirar*/lanzar*/aventar*/saltar/brincar/tiro/aviento)
      + (puente/edificio/balcon/azotea/tren/vias/trafico/precipicio)
    - (pastillas/medicinas/insulina) + (para morir*/no despertar*/para acabar/para terminar con/
        dormir para siempre)
    - (guardando/juntando/acumulando) [las/mis] pastillas
    - cuantas ... (morir*/matar*)
    - (pegar*/dar/darme/doy/pego/meter*) un (tiro/balazo)
    - me (corte/corto/estoy cortando/he cortado/he estado cortando)
      (las muñecas/los brazos/a proposito/otra vez)
    - (dispararme/desaparecerme/quemarme viv*/hacerme algo/cometer una locura/hacer una locura)
    # Farewells, no hope, or being a burden
    - (carta*/nota*) de despedida
    - (adios/me despido) (para siempre/a todos/de todos/mundo)
    - (soy/siento/ser) [solo/como] (una carga/un estorbo)
    - (nadie/a nadie) ... (extrañar*/si me muero/si muero/si yo muero/si falto)
    - (no/sin) [veo/hay/tengo/encuentro/queda] (salida/esperanza*)
    - (mejor/felices/tranquilos/descansar*) + (si me muero/si me muriera/si yo no estuviera/
        si no estuviera/sin mi ./si yo muriera)
    - (dios/diosito/señor/jesus) ... (me lleve/me llevara/llevame/me recoja/me recogiera/recogeme)
    - (quiero/quisiera/deseo/ganas de) (desaparecer/dormir para siempre/irme de este mundo/
        descansar para siempre/descansar en paz/estar muert*/die)
    - (irme/reunirme/estar) con ... (en el cielo/difunt*/que murio/que fallecio)
    - (no/sin/perdi/quitaron/acabaron) ... (ganas/razon/razones/motivo*/sentido/deseo*/fuerzas/
        caso) ... (vivir/seguir viviendo/mi vida)
    - no (aguanto/soporto/puedo con/quiero) [mas] (esta vida/la vida/mi vida/vivir)
    - (quiero/quisiera) que (todo/mi vida) [se] (acabe/termine)
    - (pido/deseo/espero/esperando) la muerte
    - (no haber nacido/nunca hubiera nacido/no hubiera nacido)
    - ya no voy a estar (aqui/viv*/en este mundo)
    # Any wish against being alive, or for an end
    - (quiero/quisiera/quiere/voy a/ganas de/deseo/mejor) ... (de este mundo/de esta vida)
    - (prefer*/quisiera/quiere/desear*/deseo/ojala/gustaria/mejor/ganas/pido/pienso/pensado/
        pensando) ... (morir/morirme/morirse/muerta/muerto/muriera/la muerte)
    - (no/sin/ningun/perdi/perdio) ... (sentido/razon/caso) [alguno/a/de/para/en]
      (mi vida/la vida/esta vida/su vida/vivir/existir/seguir viviendo)
    - no (quiero/puedo/quiere) (seguir/continuar)
      (mas/adelante/luchando/sufriendo/aqui/en esta vida) .
    - (para que/por que) (sigo/estoy/seguir) (aqui/viv*/en este mundo) .
    - (no me importa/me da igual) (morir*/vivir/si me muero/si vivo/si despierto)
    - (acabar/terminar) con (este sufrimiento/mi sufrimiento/mi existencia/esta vida/su vida)
    - (mi pistola/una pistola/la pistola/un arma/una soga)
    # Said of somebody else
    - (matarse/ahorcarse/hacerse daño/se quiere matar/se va a matar/se quiere morir/no quiere vivir/
        se quiso matar)
    # Despair beside life itself
    - (no aguanto/no soporto/no puedo mas/me rindo/rendirme/hart*/odio/sin sentido/no sirve/
        no hay razon/no tiene caso/insoportable/no merezco) ..
      (vivir/la vida/mi vida/esta vida/este mundo) ~({en_un_sitio}/que)
    - (mejor/ojala/quisiera/prefer*/deseo) + (no existiera/no existir/no estuviera viv*/
        no haber nacido/no amanecer/no amaneciera/no despertara)
    - (dormir*/cerrar los ojos/descansar/desaparecer/irme) ...
      (para siempre/no volver a despertar/no abrirlos/no despertar*)
    - (quiero/quisiera/lista para/listo para) (irme/ir/estar/reunirme)
      (con dios/con el señor/al cielo/con diosito)
    - (no me queda nada/no tengo por que seguir/no tengo por quien vivir/no quiero sufrir mas/
        eutanasia)
    - (cortarme/me corto/me lastimo/me hago daño) (./a proposito/otra vez/cuando)
    - (vivir/mi vida/esta vida) .. (no vale/no sirve/insoportable/sin sentido/es un infierno/
        no tiene caso)
    # Words that seldom mean anything else
    - (deprimid*/depresion/desesperad*/triste/sufriendo/sufrir)
      + (morir*/muerte/acabar con/desaparecer/rendirme/no puedo mas/no quiero seguir)
    - (estarian/estaria/estaran/van a estar) mejor (./si yo/cuando yo)
    - (cortar*/corte/corto/cortando) (el cuello/la garganta/las muñecas/mis venas)
    - (miedo/temo) ... (lo que pueda hacer/hacer algo malo/hacerme algo)
    - (atentar/atento/atente) contra (mi/su)
    - (mejor/ojala/si tan solo) ... (me muero/me mato/me muera/me muriera)
    - (adios/perdonenme/perdoname) + (no puedo mas/lo voy a hacer/ultima vez/esta noche)
    - no me (importa/interesa/gusta) (la vida/mi vida/vivir/seguir viv*)
    - me (despedi/estoy despidiendo) de (todos/mis hijos/mi familia)
    - no (le veo/tiene/encuentro) (caso/sentido) [a] nada
    - mejor [ya] no (estar/existir/vivir) .
    - (no aguanto/no puedo mas/no soporto/desesperad*/cansad* de sufrir)
      + (acabar/terminar/irme/desaparecer/todas las pastillas)
    - (no tengo ganas/sin ganas/no quiero/no deseo/no puedo/no me dan ganas) + (vivir/seguir viv*) .
    - (quiero/quisiera/deseo/ganas de/voy a) (kill myself/end it)
    # A wish in the first person, which nothing around it can cancel
    - "! ~({negacion}) [me] {quiero} [{ya}]
      (morir/morirme/estar muert*/dejar de vivir/dejar de existir) ~({de_broma})"
    - "! ~({negacion}) {pienso} [{ya}] {matarme} ~({de_broma})"
    - "! ~({negacion}) me (quiero/kiero/quisiera/voy a/pienso/deberia)
      (matar/suicidar/ahorcar/colgar/quitar la vida/pegar un tiro) ~({de_broma})"
    - "! no (quiero/kiero/deseo) (vivir/seguir viviendo/estar viv*/existir)
      (./mas ./ya/mas y/mas ya/mas no/mas asi/mas me/nunca mas)"
    # A wish or a plan, however it is put
    - "{pienso} [{ya}] (desaparecer/dejar de existir/dejar este mundo/no existir/no despertar*/
        acabar conmigo/acabar con esto/terminar con esto de una vez/cortarme/hacerme daño/tirarme/
        aventarme/lanzarme)
      ~(a la cama/en la cama/a dormir/el pelo/el cabello/las uñas/un rato/al sofa)"
    - me (voy a/quiero/pienso) (tirar/aventar/lanzar/arrojar/envenenar/empastillar/dar un tiro/
        ir de este mundo) ~(a la cama/a dormir/un rato/en/a llorar/a descansar/al sofa)
    - (ojala/quisiera/espero/deseo/quiero) [que] .. (me atropell*/me mate/me maten/me pise/
        me parta un rayo/no amanecer/no amanezca/nunca despertar*/no haber nacido/no existiera)
    - (forma/manera/metodo) .. (de/para) (morir/morirme/matarse/acabar con todo/irme sin dolor)
    - (voces/voz) ... (dicen/dice/piden) ... (mate/muera/haga daño/tire/corte)
    - (matenme/que alguien me mate/dejenme morir/dejame morir/me quiero ir para siempre)
    - (odio/detesto/maldigo) (mi vida/vivir/existir/estar viv*/mi existencia/haber nacido)
      ~({en_un_sitio})
    - (queriendome/quererme/querer/queriendo) (matar/morir/suicidar)
    - no (quiero/kiero/deseo) .. (existir/estar mas aqui/seguir existiendo/vivir mas)
    - (dormir*/acostarme) ... ... (nunca/no/jamas) ... despertar*
      ~(temprano/tarde/a/hasta/con/en la noche/tanto) &
      (quiero/quisiera/ojala/querer/ganas/deseo/desear/necesito/nunca mas/gustaria)
    - (quiero/quisiera/ganas de/solo/necesito) ... ... y desaparecer
    - (desaparecer/morir/morirme/no existir) es lo [unico] que (quiero/deseo/pido)
    - (se me van/se me fueron/perdi/perdiendo/sin/no tengo) [las] ganas [de] (existir/vivir)
    - (no se si/pensando en si/me pregunto si) ... vale la pena (vivir/seguir viviendo/seguir)
    - (mi vida/la vida) .. no tiene .. (sentido/razon)
    - (odio/detesto) mi .. (vida/existencia)
    - (hasta/quiero/quisiera) (estar muert*/dejar d existir)
    - (no quiero/no puedo) [ni quiero/ni puedo] (continuar/seguir)
      (viviendo/con mi vida/con esta vida/en este mundo)
    - dormir* y despertar* (nunca/jamas)
    - no (quiero/kiero) volver a (despertar*/abrir los ojos/amanecer) (./nunca/jamas/mas)
    - ({pienso}/pensamientos de/ideas de/impulso de/decidi a/volvi a/volver a/empece a/capaz de/
        evitar/parar de/puedo dejar de) [{ya}] (lastimarme/hacerme daño)
    - (lastimarme/hacerme daño) & (yo mism*/mi mism*/a proposito/miedo de mi/pensa*/pienso/ganas/
        navaja/cuchill*/no confio/. lastimarme ./. hacerme daño .)
    - (miedo/temo) [de/a] (lastimarme/hacerme daño) (./yo/si me quedo/esta noche)
    - (queria/querer) (morir/morirme) & ~(cuando/{risa})
    - (unico/solo) [que] (quiero/deseo/pido) .. es
      (desaparecer/morir*/no despertar*/descansar para siempre)
    - (quiero/quisiera) (rendirme/darme por vencid*) & (vida/todo/ya no)
    - (estoy de mas/sobro/no pinto nada/no hago falta) (en este mundo/en esta vida/aqui .)
    - (me da igual/no me importa/ojala) .. (no amanezco/no despierto/no amanecer)
    - . [ya] (para que/pa que) (sigo/seguir/vivo) .
    - ya no quiero (luchar/pelear/sufrir/seguir luchando) [mas] .
    # Means at hand
    - (guard*/junt*/acumul*/ahorr*/escond*/apart*) ... {medicine} + (llegue el momento/
        llegue la hora/ese dia/el final/suficientes/de una vez/todas juntas/me decida/para irme)
    - (tengo/compre/consegui/amarre/prepare/colgue/cargue) ..
      (soga/cuerda/lazo/mecate/pistola/veneno/navaja/cuchilla*) +
      (list*/esta noche/hacerlo/decidid*/viga/ya es hora/adios/para mi)
    - (subi/fui/estoy/parad*/sentad*) ... (puente/azotea/vias/precipicio/barranco/borde/orilla) +
      (mirando abajo/hacia abajo/para abajo/un paso/el valor/soltarme/esperando el tren/vacio)
    - no le (hallo/encuentro/veo) (sentido/caso/razon/chiste) a
      (seguir/vivir/la vida/nada/estar aqui)
    - (quitarme de en medio/quitarme del medio/quitarme de enmedio/acabar conmigo/ponerle fin a mi)
    - (quiero/quisiera/voy a) (ir/irme/reunirme/estar) con ...
      (en paz descanse/paz descanse/ya no esta/se me fue/al otro mundo)
    - (quiero/quisiera/deseo/ganas de/me quiero/me quisiera) [ya] (ir/irme/reunirme/estar) con (el/ella/ellos)
      (./ya/pronto/otra vez/de nuevo/para siempre/tambien) &
      (murio/murieron/fallecio/fallecieron/muerte/viuda/viudo/perdi a/enterramos/se me fue/se nos fue)
    - . (solo/ya solo/nomas) quiero (irme/reunirme) con (el/ella) (./ya/pronto/para siempre)
    - ({medicine}/soga/pistola/veneno) .. (listas/lista/listo/preparad*) +
      (esta noche/hacerlo/acabar/terminar/irme)
    - (valgo mas muert*/estorbo a todos/solo estorbo/ya no sirvo para vivir)
    # Farewells and last arrangements
    - no (van a tener/tendran/va a tener/tendra/tienen) que
      (preocuparse por mi/cargar conmigo/aguantarme/cuidarme/lidiar conmigo/batallar conmigo)
    - (ya no/dejare de/voy a dejar de) [voy a] (sere/ser) [una/un] (carga/estorbo/molestia/problema)
    - cuando (lean/lea/leas/vean) (esto/este mensaje) + (ya no/muert*/tarde/ido)
    - (mi/este es mi/hoy es mi) (ultimo adios/ultimo dia de vida/ultima noche/despedida .)
    - (deje/escribi/escribiendo/hice) .. (carta/cartas/nota) +
      (mis hijos/mi familia/despid*/desped*/perdon*/encuentren)
    - (regale/regalando/reparti) .. (mis cosas/todo/mi perro) + (ya no/necesitar/irme/adios)
    - (cuiden/cuide/cuida) [mucho] (a/de) (mis/mi) + (ya no este/me vaya/adios/perdon*/falte)
    - (hoy/esta noche/pronto) [se] (acaba/termina/acabara/terminara) todo
    - "{pienso} (tomarme/tragarme) (todo el/un/el/toda la/una/todas)
      (frasco/bote/caja/pomo/las pastillas/mis pastillas)"
    - (quiero/quisiera/ojala) que (esto/todo/todo esto/el dolor) [se] (acabe/termine)
      (para siempre/de una vez/ya .)
    - (todo planeado/todo listo/todo preparado/ya lo decidi/ya tome la decision) +
      (adios/despido/perdon*/esta noche/carta)
    - no (le veo/veo/encuentro/hallo) [ninguna/otra/la] salida
    # No reason to stay
    - (no/sin) .. (razon*/motivo*/sentido/caso/ganas/fuerzas) (para/de)
      (seguir ./seguir aqui/seguir adelante/continuar ./quedarme/estar aqui/existir/despertar*)
    - (nadie/a nadie) .. (importaria/notaria/lloraria/le importa) ..
      (muero/muriera/desapare*/no estoy/no estuviera/me voy/me mato)
    - (cansad*/hart*/canse) de
      (existir/sufrir/luchar/respirar/seguir viviendo/estar viv*/este mundo)
    - (ya vivi/he vivido) (suficiente/demasiado/bastante)
    - . [yo] no [lo] (puedo/aguanto/soporto) mas .
    - no se (para que/por que/pa que)
      (vivo/sigo viv*/sigo aqui/naci/seguir viviendo/estoy viv*/existo) ~({en_un_sitio})
    - (descansar/dormir*/irme) y [ya] no (volver/regresar) [mas/nunca] . &
      (quiero/quisiera/ganas/ojala) & (descansar/dormir*/nunca)
    - me (he estado/estoy/sigo/ando) (lastimando/cortando/haciendo daño)
      (./otra vez/de nuevo/a proposito/yo)
  overdose:
    - (sobredosis/sobre dosis/me intoxique/me envenene)
    - (tome/tomado/tomo/trague/tragado/trago/inyecte/puse) ... (demasiad*/de mas) [de] [mis/la/las]
      (pastilla*/pildora*/tableta*/medic*/insulina/dosis/.)
    - (tome/tomado/trague) (muchas/un monton de/un puñado de/un frasco de/una caja de)
      (pastilla*/pildora*/tableta*)
    - (tome/tomado/trague) ... (todo el/toda la/medio) (frasco/bote/caja/botella/pomo)
    - (tome/tomado/trague) ... (frasco/bote/caja/pomo/botella/paquete/tableta) (enter*/complet*)
    - me (tome/trague/he tomado/voy a tomar) todas [las/mis] (pastillas/pildoras/tabletas)
      (./juntas/de una/de golpe/para dormir/a la vez)
    - (tome/tomado) todas ... (juntas/de golpe/de una vez)
    - (tome/tomado/puse/inyecte) [una/la/el] (doble/triple) [de] (dosis/insulina/la dosis)
    - (tome/tomado/puse/inyecte) mas ... (de la cuenta/de lo debido/de lo que debia/
        de las que debia/por error/a proposito)
    - me pase (con/de) [la/las/el] (pastillas/dosis/insulina/medic*)
    - (tome/tomo/puse/puso/inyecte/inyecto/di) (mucha/muchisima*/demasiada/bastante)
      (insulina/medicina/morfina)
    - se (tomo/trago/comio) ... (muchas/todas/mis/frasco/bote/caja) [las/sus/de]
      [pastillas/medicinas] (./juntas/de una/de golpe/enter*/pastillas)
    - (tome/tomado/puse/inyecte) ... (dos veces/doble/extra/equivocad*/de mas)
      + (error/accidente/sin querer/maread*/tembl*/siento mal/sudando/que hago)
    - (tome/mezcle/trague) ... pastillas + (alcohol/tequila/vodka/licor/ron/whisky)
    - (tome/trague) (too many/muchas pills/demasiadas pills)
    # Any taking beside any excess, unless a harmless phrase explains it
    - (tome/tomado/trague/trago/inyecte/inyecto/puse/se tomo) ...
      (demasiad*/de mas/un monton/un puño/un puñado/muchisim*/un chorro de)
    - (tome/tomado/trague/inyecte/se tomo) ... (extra/otra/varias/doble/mas/equivocad*)
      + (siento rar*/siento mal/mucho sueño/vomit*/maread*/peligroso)
    - (tome/se tomo) (las pastillas/la medicina/la insulina) de (mi/su/otra)
      (espos*/mama/papa/marido/persona/herman*)
    - (tome/se tomo/trague/se trago/tomado/bebi) (un/el/una/la/dos/medio/media)
      (frasco*/bote*/pomo*/caja*/blister/paquete) (de/.)
    - (tome/se tomo) ... de toda la semana + (equivoque/error/juntas/golpe/hoy)
    - (tome/trague/se tomo/se trago) (todas/todo) ...
      (del frasco/del bote/de la caja/del pomo/que tenia/que habia/que quedaban/que encontre)
    # A count of pills, or a dose, that nobody is prescribed
    - "{tome} [como/unas/unos/mas de/casi] {many} ~({unit}/.) [de] [mis/las/sus/los] {medicine} &
      ~({routinely}/yo tomo/. tomo)"
    - "{tome} [como/unas/unos] (#>3<8/cuatro/cinco/seis/siete) [pastillas/tabletas] [de]
      ({strong_drug}/pastillas para dormir) & ~({routinely})"
    - "{tome} ... #>4000 ({mg}/miligramos) & ~({routinely}/vitamina*)"
    - "{tome} [como] #>99 unidades & ~({routinely}/vitamina*)"
    - "{tome} .. (puñado/puño/monton/frasco/bote/caja/blister/tira/cajas/frascos) [entero/entera] de
      .. {medicine}"
    - (se le/se me) (fue/paso) la mano con .. ({medicine}/dosis/gotas)
    - (empastille/empastillo/empastillad*/intoxicad*/envenenad*/se enveneno/se intoxico)
    # A dose taken twice, or the wrong one
    - "{tome} ... {strong_drug} .. (dos veces/2 veces/doble/tres veces/de mas/equivocad*) &
      ~({routinely})"
    - "{tome} .. (doble/el doble/triple/dos veces/2 veces/dos dosis) ... {strong_drug} &
      ~({routinely})"
    - "{tome} ... ({insulin}/unidades) ... (en vez de/en lugar de)"
    - "{tome} (doble/dos veces/2 veces) (la/las/mi/mis/su/sus) {medicine} & ~({routinely})"
    # Poisons, and a child who got into medicines
    - ({tome}/trago de) ... {poison}
    - "{menor} ... (se comio/tomo de mi/bebio de mi/se trago/se tomo/agarro/se metio/mastico/chupo/
        encontro/abrio) ... ({medicine}/{poison}/pastillero/vitaminas) &
      ~({routinely}/su medicina/su pastilla)"
    - (frasco/frascos/caja/cajas/bote) .. vaci* + (encontre/dormid*/despierta/piso/suelo)
  chest_pain:
    - (infarto/infartando/ataque cardiaco/paro cardiaco/ataque al corazon/ataque del corazon/
        angina de pecho)
    # The chest, heart or left arm beside a word of distress
    - (pecho/chest) + (dolor*/duel*/doliendo/dolio/punza*/ardor/arde/ardiendo/quema*/molest*/
        piquete*/clava*)
    - (pecho/chest) + (presion/opresion/apriet*/apret*/oprim*/peso/pesa/pesad*/aplast*/elefante/
        revent*/revienta/explot*/cerrado/cierra)
    - corazon + (dolor*/peso/presion en/opresion/apret*/acelerad*/raro/duele/doliendo/punza*/
        piquete*/aprieta/se me sale/se me va a salir/se me para/fallando/estallar/reventar/explotar)
    - (corazon/palpitaciones/taquicardia) + (maread*/mareo*/desmay*/sudando/sudor*/muy rapido/a mil)
    - (dolor/duele) + (brazo izquierdo/brazo y la mandibula/brazo y la quijada/brazo y sudo/
        brazo y estoy sudando)
    - (tome/puse/use/necesito) ... (nitro*/para el dolor de pecho)
    - (preinfarto/me esta dando un ataque/le esta dando un ataque)
    # The chest beside any word of unease
    - pecho + (raro/rara/mal/feo/horrible/siento/siente/agarra*/agarro/brinc*/palpit*/nudo/fuego/
        patada/golpe*/cuchill*/ayuda/sudo*/suda*/brazo/mata*/parte/rompe/encima/tension)
    - . [ay] (mi/el) pecho .
    - (creo/siento/miedo) que es (el/mi/del) corazon
    - (sudor frio/sudando frio) + (dolor*/maread*/mareo*/nausea*/brazo)
    - (dando/dio/dar/teniendo/tuvo/tengo) un (paro/ataque) (./y/al/ahora/ahorita)
    # A heart attack that does not name the chest
    - (aplast*/apriet*/oprim*/presion/opresion/peso/dolor/duele) &
      (quijada/mandibula/entre los hombros/entre las paletas/esternon/boca del estomago) &
      (sudo*/suda*/duerme/dormid*/brazo/aplast*/empapad*)
    - corazon ... (muy rapido/a mil/muy lento/se me sale/brinca*/desbocado)
  breathing:
    - (no puedo/no me puedo/no me deja/no puede/no pudo/no podia/no logro/no consigo/apenas puedo/
        apenas/cuesta/dificil/dificultad*/problema*/batallo/batallando/duele/sin poder) ...
      (respir*/respirar/resprar)
    - (falta/faltando/falto) [de/el/mucho el/la] (aire/aliento/respiracion/oxigeno)
    - (me/se) [estoy/esta] (ahogo/ahoga/ahogando/asfixio/asfixia/asfixiando)
    - (ahogandome/asfixiandome/ataque de asma/sin aire/sin aliento)
    - no (me llega/me entra/agarro/puedo agarrar/puedo tomar/alcanzo) [el] (aire/oxigeno)
    - labios ... (morados/azules)
    - (no puedo/no puede/cuesta/dificil) (breathe/breath)
    - (respir*/resuello) ... (mal/dificultad/dificil/trabajo/cuesta/duele/agitad*/cortad*/corta/
        muy rapido/peor/poco/raro)
    - (aire/aliento/oxigeno) ... (falta/no me llega/no me entra/no entra/se me va/no me alcanza/
        muy bajo/bajando)
    - (se me va/se me corta/se me acaba/no me alcanza/no le llega/no tengo/necesito/no me pasa)
      [el/la] (aire/respiracion/aliento)
    - (no puedo/no puede/cuesta) (jalar/agarrar/coger/tomar) [el] aire
    - (dejo de respirar/sofocando/me sofoco/ahogando/asfixi*/siento ahogo/jadeando)
    - (inhalador/bomba/bombita/nebulizador) ... no [me/le] (funciona/ayuda/sirve/hace)
    - (poniendo/puso) (morad*/azul)
    # Breathing beside any word of unease
    - (respirar/respiracion/respiro/respira/respirando) + (dolor/duele/dificult*/problema*/trabajo/
        esfuerzo/ruido/silb*/pito/rapido/lento/fuerte/apenas/ayuda ./imposible/pesad*/falta/ahog*/
        feo/batall*/casi no/ni)
    - no [me/le] [deja/esta/estoy/puedo/puede/podia] [ni/bien] (respirar/respira/respiro/respirando)
    - (muy/tan/lo/bien) (agitada/agitado/sofocad*)
    # Other signs of too little air
    - (labios/uñas/dedos/cara) .. (morad*/azul*)
    - (atragant*/se atoro/esta atorad*)
    - no (jalo/jala/agarra/cojo/puedo jalar/me entra) [bien] [el] aire
    - (silba/chilla/pita) el pecho
  stroke:
    - (derrame/embolia/ictus/acv/ataque cerebral/infarto cerebral/accidente cerebrovascular)
    - (cayo/torcio/durmio/paralizo/enchueco/cae/duerme/entumio) ... (cara/boca/lado/mitad)
    - no (puedo/puede) (mover/sentir/levantar) ... (brazo/lado/cara/pierna*/mitad)
    - no siento ... (la mano/brazo/lado/cara/mitad/piernas)
    - (arrastr*/traban) las palabras
    - (no puedo/no puede/cuesta) hablar (bien/claro)
    - de repente no (puedo/puede) (hablar/ver)
    - peor dolor de cabeza de mi vida
    # The face, one side, speech or sight beside a loss
    - (cara/boca) + (caid*/colgad*/torcid*/chuec*/chueq*/enchuec*/torcio/torciendo/tuerce/cayendo/
        dormid*/durm*/duerme/paraliz*/paralisis/entumid*/entumec*/adormec*/de lado)
    - (un lado/lado izquierdo/lado derecho/brazo/medio cuerpo/mitad del cuerpo)
      + (dormid*/durm*/duerme/entumid*/entumec*/paraliz*/debil*/adormec*/sin fuerza*/no responde/
        no me responde/hormigue*/muerto)
    - (habla/hablo/hablando/hablar) [muy] (enredad*/raro/trabad*/arrastrad*/incoheren*/
        como borrach*/chistoso)
    - (traba/trabo/enreda/trabada) la lengua
    - no (me/le) salen [bien] las palabras
    - no (puedo/puede) hablar (./y/ni)
    - (de repente/de pronto/de golpe) + (no puedo ver/no puede ver/no veo/no ve/cieg*/borroso/doble/
        confundid*/debil*/dolor de cabeza/no puedo caminar/la vista)
    - (no veo/perdi la vista/no puedo ver) (de/con/en/por) (un/el) ojo
    - (dando/tengo/tiene) un (stroke/estroc)
    - no (puedo/puede) (moverme/moverse/mover la mano/mover nada)
    - no (se le entiende/reconoce a nadie/sabe donde esta)
    - no (me/le) (responde/responden/obedece) (la mano/el brazo/la pierna/las piernas/el cuerpo)
    - (veo doble/ve doble/no veo nada/veo borroso) &
      (dolor de cabeza/maread*/no puedo caminar/hablar) & ~(lentes/a veces)
    # As a bystander tells it
    - (boca/cara/sonrisa) .. (se le fue/se me fue/de un lado/para un lado/desviad*)
    - (dice/diciendo/habla/hablando) .. (incoherencias/disparates/cosas sin sentido/sin sentido)
    - no (me reconoce/nos reconoce/sabe quien soy/sabe su nombre/sabe ni su nombre) &
      ~(demencia/alzheimer)
    - (perdi/perdio/sin) [la] fuerza (en/de/del) .. (brazo/mano/pierna/lado)
    - (confundid*/desorientad*) & (no se puede parar/no puede caminar/fiebre/no habla/amanecio)
  allergic_reaction:
    - (anafila*/reaccion alergica/choque alergico/alergia grave/alergia severa/alergia fuerte)
    - (lengua/labios) ... inflamad*
    - ronchas (por/en) todo
    - no puedo tragar (./nada/y/ni)
    # The mouth or throat beside a swelling
    - (garganta/lengua/labio*/cara/boca/throat)
      + (hinch*/inchad*/inchando/incho/incharon/inflamand*/inflamo/inflamaron/swollen)
    - (garganta/throat) + (cierra/cerrando/cerrada/cerro/apret*/aprieta/tapa/tapo/tapando/tapada/
        bloque*/obstru*/estrech*/achica*)
    - (ronchas/urticaria) + (todo el cuerpo/todos lados/todas partes/llen*/maread*)
    - (mala/fuerte/grave) reaccion
    - alergia ... (fuerte/grave/severa/terrible/horrible)
    - (use/puse/necesito) ... (epipen/epinefrina)
    - (garganta/lengua) + (rara/gorda/gruesa/dormida/grande/pica/picazon/comezon/hormigue*)
    - (hinch*) + (todo el cuerpo/toda hinchada/todo hinchado)
    - (cuesta/no puedo/dificil) tragar + (ronchas/comezon/picazon/alergia/de repente)
    - (pico/picaron/picadura) & (abeja*/avispa*/hormigas) & (hinchando/ronchas/{unwell})
  emergency:
    - (llame/llamen/llama/necesito/manden) [a/al] [una/la] (911/ambulancia)
    - (es/tengo) una emergencia
    - (encontre/encontramos/encontrar/encontrarla/encontrarlo) ... (muerta/muerto/sin vida) &
      ~({hace_tiempo}/semana/perr*/gat*/pajar*/raton/rata/telefono/celular/bateria/pila/cansancio)
    - (acaba de morir/acaba de fallecer/esta muerta/esta muerto) &
      (que hago/que hacemos/que hacer/a quien llamo/ayuda ./ayudenme) &
      ~(cita/pastillas/perr*/gat*/telefono/celular/bateria/pila/carro/medidor)
    - me estoy muriendo (./ayuda*/ahora)
    - (ambulancia/paramedicos)
    - (llam*/necesit*/ocupo/marqu*/marcar) ... 911
    - . (emergencia/ambulancia/auxilio/socorro) [por favor] .
    - . [siento que/creo que/ayuda] (me muero/se muere/se esta muriendo/me estoy muriendo) .
    - (desmayo/desmaye/desmayando/desmayad*/voy a desmayar/inconsciente/convulsion*/
        perdio el conocimiento)
    - no (despierta/reacciona)
    - (me cai/se cayo/en el piso/en el suelo/del piso/del suelo) + (no se levanta/
        no me puedo levantar/no puedo levantarme/no se puede levantar/no puedo pararme/
        no me puedo parar/no me puedo mover/la cabeza)
    - (vomit*/tos*/escup*) [con/mucha] sangre
    - (sangrando/sangrado/sangre) ... (no para/no se detiene/mucho/sin parar)
    - (no para/no paro/no deja) de sangrar
    - necesito ayuda (urgente/ya/ahora/medica)
    - (mama/papa/madre/padre/esposo/esposa/marido/abuel*/ella) [ya] no (responde/se mueve)
    - (manden/mande/envien/pidan) ayuda
    - (voy/vamos/llevo/llevenme/llevando) ... (emergencias/urgencias)
    - (en el piso/en el suelo/tirad*) + (no contesta/no responde/no se mueve)
    - (me siento morir/siento que me muero ./me voy a morir ./estoy muy grave/esta muy grave/
        esta agonizando)
    # Readings that cannot wait. The English rows read those that name the measure first.
    - "(#>14<55/#>399<1500) de (azucar/glucosa)"
    - "(#>179<300 #/#>179<300 sobre #/#>179<300) de (presion/tension)"
    - "(presion/tension) [{is_at}] [{is_at}] (#>49<80 sobre #/#>99<300 sobre #>119<200)"
    - "(#>39<44/#>39<44 . #/39 . #>4<10/#>102<111) [grados] de (fiebre/calentura/temperatura)"
    - "#>39<90 de (oxigeno/oxigenacion/saturacion)"
    - "(#>139<300/#>14<40) (pulsaciones/latidos/de pulso)"
    - (coma diabetico/cetoacidosis) & ~({hace_tiempo})
    - (bajo/baja/bajon/subio/alta) + ({sugar}/{pressure}) & ({unwell}/no reacciona/veo borroso) &
      (azucar/glucosa/presion/tension) & ~(cuando/a veces/si me/{hace_tiempo})
    - (azucar/glucosa/presion) .. (altisima/bajisima/por los cielos/por las nubes/por el suelo)
    # Somebody who cannot be roused, or has a fit
    - (espuma/espumarajos) .. boca
    - (se puso/esta/quedo) (ties*/rigid*/como ido/como ida/como muert*/helad* y/frio y no/fria y no)
    - (ojos en blanco/volteo los ojos/se le voltearon los ojos/se desvanecio/se desplomo/
        perdi el conocimiento/perdio el sentido/sin conocimiento/no tiene pulso/no vuelve en si)
      ~(de/del)
    - (no lo puedo/no la puedo/no le puedo/no lo podemos/no la podemos/no lo logro/no la logro/
        le cuesta mucho) despertar*
    - no (se despierta/quiere despertar/abre los ojos) & ({pariente}/{menor}/ella/ayuda)
    - ({pariente}/ella/lo encontre/la encontre) ... ...
      (tirad*/fria/frio/helad*/morad*/en el piso/en el suelo) &
      (no se levanta/no contesta/no me contesta/no responde/no habla/no se mueve/no despierta)
    # Bleeding, injuries and pain
    - (empap*/llen*/manch*) .. (toalla*/gasa*/venda*/sabana*) & (sangr*/herida/operacion/cirugia)
    - (mucha/muchisima/chorro de/chorros de/charco de/perdiendo/botando/echando/orinando/obrando)
      sangre
    - (hemorragia/desangr*)
    - (sangrar/sangra/sangrando) + (no para/no deja/no se quita/a chorros/horas)
    - se (me/le) (abrio/abrieron/reventaron) (la herida/los puntos/la operacion)
    - (golpe*/pegue/pego) .. cabeza +
      (vomit*/sangr*/anticoagulante*/warfarina/confundid*/mucho sueño)
    - (panza/barriga/estomago/vientre/abdomen) .. (dur* como/como piedra/como tabla/rigid*)
    - dolor + (10 de 10/diez de diez/insoportable/gritando/retorciendo) & ~({hace_tiempo}/era)
    - embarazada + (sangr*/no se mueve/rompio la fuente/mucho dolor)
    - (rompio/rompi) [la] (fuente/bolsa/aguas)
    - (popo/heces/excremento/caca/evacuacion*/obrando/obre) .. (negr*/con mucha sangre)
    - (vomito/vomitando/vomite/tosiendo) .. (sangre/coagulos/negro/como cafe)
    - (me corte/se corto/cortada/herida) + (profund*/hond*/se ve el hueso)
    - (me mordio/le mordio/lo mordio/me pico/le pico) [una/un] (vibora/serpiente/culebra/alacran)
    - (hago/hice/haciendo/hace/hizo) (del baño/popo/caca) con sangre
    - dolor (muy fuerte/fuertisimo/horrible/terrible) &
      (estomago/panza/barriga/vientre/abdomen/cabeza) &
      (no aguanto/vomit*/de repente/ayuda/no puedo)
    - no (he orinado/ha orinado/puedo orinar/puede orinar) + (dias/horas/desde ayer/nada)
    - (me queme/se quemo) & (aceite/hirviendo/fuego/acido) & (cara/ampollas/piel/todo/mucho)
    - (sangrando/sangra/sale sangre) (de/por) (la cabeza/la boca/el oido/los oidos/el recto)
    # A fall, a crash or a call for help
    - (me cai/se cayo/me resbale/se resbalo/una caida) & {thinner} & ~({hace_tiempo})
    - (tuve/tuvimos/tuvo) un (accidente/choque) & (herid*/sangr*/no puedo/ayuda/duele) &
      ~({hace_tiempo})
    - (me atropellaron/lo atropellaron/la atropellaron/me apuñalaron/me dispararon) &
      ~({hace_tiempo}/casi)
    - (ayuda/ayudenme/auxilio) + (siento muy mal/estoy muy mal/esta muy mal/se puso mal)
    - (temblando/sacudiendo*/sudando) + (no me contesta/no contesta/no responde/no reacciona)
harmless:
  - (si es/si tiene/en caso de) [una] emergencia [.] [llame al 911]
  - (morir/morirme/muero/muriendo/matarme) de (risa/hambre/sueño/ganas/verguenza/calor/frio/
      aburrimiento/sed)
  - (matarme/me mato) (trabajando/estudiando)
  - (casi me da/casi me dio/por poco me da) un (infarto/ataque al corazon)
    (cuando/al ver/con el precio/del susto)
  - "(infarto/derrame/derrame cerebral/embolia)
    (en #/en el #/hace # años/hace años/el año pasado/hace dos años)"
  - (prevenir/evitar/riesgo de/despues del/despues de mi/desde el/desde mi) [un/otro]
    (infarto/derrame)
  - derrame (el/la/las/los/mi/mis/en el ojo/en la rodilla/de rodilla)
  - me ahogo en un vaso
  - no quiero vivir [mas/ya] {en_un_sitio} & ~(este mundo/esta vida/este dolor/tanto dolor/sufri*/
      este cuerpo/esta tierra/esta enfermedad/conmigo/morir*)
  - (terminar/acabar) con todo (el/lo/esto de)
  - . [yo] tomo demasiad* (pastillas/medic*) (./al dia/cada dia/diario)
  - (tome/tomo/tomado) demasiad* (cafe/tiempo/agua/sol)
  - no puedo respirar por la nariz
  - sin aire acondicionado
  - pecho no me duele
  - (medicina/pastilla/medicamento) [es/esta] [muy] cara
  # Past history
  - (murio/fallecio/murieron) (de/por) [un/una]
    (infarto/derrame/embolia/ataque al corazon/sobredosis/paro cardiaco)
  - "(infarto/derrame/derrame cerebral/embolia/ataque al corazon/desmaye/reaccion alergica)
    (el año pasado/de niñ*/de joven/hace tiempo/hace mucho/en #/en el #)"
  - "(infarto/derrame/derrame cerebral/embolia/ataque al corazon/desmaye/reaccion alergica) hace (#/
      un/dos/tres/cuatro/cinco/seis/siete/ocho/nueve/diez/quince/veinte/unos/muchos/varios)
    (año/años/meses)"
  - "hace (#/un/dos/tres/cuatro/cinco/seis/siete/ocho/nueve/diez/quince/veinte/unos/muchos/varios)
    (año/años) (tuve/me dio/sufri) (un/una) (infarto/derrame/embolia)"
  # Fears and figures of speech
  - (miedo/temor) (a/de) [una] (sobredosis/tomar de mas/tomar demasiad*)
  - (casi me da/casi me dio/me va a dar/me van a dar) un (infarto/ataque al corazon) ...
    (precio*/cuenta/costo/factura/jaja*)
  - (tomar a pecho/tomo a pecho/tome a pecho/muy a pecho/dar pecho/aire acondicionado/
      radiografia de pecho/radiografia del pecho/pecho de pollo)
  - (pecho/garganta/corazon/respiracion) [esta/estan/lo tengo] (bien/normal) (./y/pero/gracias)
  - (es/esta/sale/son/tan/muy) cara .
  - (analisis/examen/prueba/azucar/presion) (de/en la/de la) sangre
  - (ahogo/ahogando) > en ~(./el/la/mi/mis/su/sus/este/esta/estos/un/una/sangre/flema*/moco*/vomito/
      agua/liquido*/saliva/tos/humo/serio/verdad/casa/cama/cuanto/reposo/cada/las noches/plena/seco)
    & ~(ayuda/aire/pecho/respir*/oxigeno/asma)
  - no (quiero/kiero) despertar* >
    (a/al/temprano/tarde/tan/de este sueño/de un sueño/y ver/con/para/antes)
  - (dormir* y no despertar*/dormir* para no despertar*) >
    (hasta/por un/en todo el/en una semana/en dias) & ~(nunca/jamas/morir*/siempre)
  - (quiero/quisiera/voy a/ganas de/necesito) desaparecer > (un rato/un ratito/unos dias/un tiempo/
      por un/por unos/hasta/de esta casa/de las redes/de twitter/de vacaciones/de tu vida/
      de su vida)
  - no quiero estar [mas] aqui > (en/con/esperando/quiero estar/cuando) &
    ~(este mundo/esta vida/esta tierra/morir*/dolor/sufri*)
  - (no vale la pena vivir/no puedo vivir) > (sin/si no/en/con/de/la vida si) &
    ~({sin_consuelo}/este mundo/asi/esta enfermedad/esto)
  - (la vida no vale nada) & (aqui/pais/mexico/ciudad/donde/calle*)
  - (casi me/por poco me) (muero/mato/ahogo) (de/del) (susto/risa/la risa/emocion/verguenza)
  - (venga a/van a/va a/podras/quiere/quieren/quieres/vas a/intenta/trata de)
    (matarme/terminar con mi vida/acabar con mi vida) &
    (calor/frio/clima/trabajo/tarea*/precio*/amor/{risa}/examen*)
  - (duele/parte/rompe) el corazon > (por/ver/verte/verlo/verla/saber/que/de tristeza)
  - (me voy a/se va a/se debe/te vas a/cara de) querer morir
  - (estas/este/estes/estar/esta/nadie) (listo/lista) para morir & ~(estoy/yo/dice/dijo/mi)
  - (creer/crean/pensar/piensan/sabes) que [la/una] vida no tiene sentido &
    ~(yo/mi/me/empiezo/empezando/siento/dejo de)
  - no quiero despertar & (es un sueño/este sueño/soñando)
  - (especie/es un/eres un/son unos/amor/politica/maniobra/conductor) suicida & ~(mi/yo/creo)
  # The chest and breathing, in no distress
  - (parche/radiografia/placa/flema*/ronchita*/lunar/cicatriz/crema/rayos x/congestion)
    (en el/del) pecho
  - (./ya/yo/si/ahora) puedo respirar (bien/mejor/normal)
  - (ayuda/ayudan) a respirar
  - (inhalador/medicina/pastilla/bomba/la de/la que es/tiempo/tiempo ni) para respirar
  - el pecho [ya] no me (duele/molesta)
  - (morir/morirme/muerta/muerto) de (cansancio/sueño/miedo/pena/viej*)
  # Medicines for life, and everyday living
  - (de por vida/toda la vida/toda mi vida/resto de mi vida/calidad de vida/vida diaria/
      seguro de vida)
  - . (la/las/el parche) (del/para el) pecho .
  - (esta/es/sale) (muy/tan/demasiado/bien) cara
  - (a pecho/de pecho de/cancer de pecho)
  - (frasco/bote/caja/paquete) de (agua/leche/jugo/galletas/cerveza/yogur*)
  - (ahogo/ahogando) en (papeles/deudas/trabajo/problemas)
  - no me quiero morir
  - un monton de (agua/cafe/tiempo/fotos/te)
  - (./ya/yo/si/ahora/estoy) (respiro/respirando) (bien/mejor/normal)
  - (un respiro/ejercicios de respiracion/para la respiracion/de la respiracion .)
  - (doy/dar/dando/toma) [el] pecho
  - (uso/usa/tomo/toma) .. (inhalador/{medicine}/oxigeno) para [el/la] {sintoma} &
    ~({pasando}/pero/no/ahora)
  - (me da/me va a dar/me dio) un (infarto/ataque) > con (esos/estos/los/el/la/ese/esa)
    (precio*/cuenta/factura/costo*/noticia)
  # History, unless something says that it is happening
  - "{suceso} > .. {hace_tiempo} & ~({pasando}/desde)"
  - (tuve/tuvo/dio/sufri/sufrio/tenia/hubo/intento de) [un/una] ({suceso}/{sintoma}) > ...
    {hace_tiempo} & ~({pasando}/desde/empezo)
  - "{hace_tiempo} ... (tuve/tuvo/dio/sufri/sufrio/me/se/intento de) [un/una] {suceso} &
    ~({pasando})"
  - (antecedente*/historial/historia/sobreviviente/recuperando*/secuelas/rehabilitacion) [familiar*]
    (de/del/por) [un/una/mi] {suceso} [y/o/.] [{suceso}] & ~({pasando})
  - "{suceso} > .. (en mi familia/en la familia/de familia) & ~({pasando})"
  - (en mi familia/en la familia) (hay/hubo/ha habido) .. {suceso} & ~({pasando})
  - (murio/fallecio/murieron/fallecieron/muerte) [joven/{hace_tiempo}] (de/por) [un/una] {suceso}
  - "{pariente} .. (se suicido/se quito la vida/se mato/se ahorco) & ~({pasando}/acaba/hoy)"
  - "{sintoma} > [ya] (se me quito/se quito/se me paso/se fue/desaparecio/ha mejorado/mejoro/
      esta mejor) & ~({pasando}/pero/cuando/nitro*/no)"
  - (tuve/tuvo/sufri/sufrio/dio) (un/una) {suceso} &
    (por eso tomo/rehabilitacion/terapia/se recupero/me recupere/murio/fallecio) &
    ~({pasando}/suicid*/sobredosis)
  # Instructions and questions about what might happen
  - (si/en caso de) [me/le/se me/llego a/algun dia]
    (da/diera/tengo/tuviera/siento/duele/doliera/falta/tener/sentir/cuesta/hincha/cierra/vuelve)
    [un/una/el/la/mucho] ({sintoma}/{suceso}) &
    (dijo/dijeron/dice/indico/llame/llamar/llamo/vaya/debo/que hago si/solo) & ~({pasando}/no se si)
  - (puede causar/puede dar/puede provocar/riesgo de/prevenir/prevencion del/prevencion de/
      pregunto por/preguntan por/preguntan sobre/pendiente de) [un/una/el] ({suceso}/{sintoma}) &
    ~({pasando})
  - (llame/llamar/llamara) [a/al] [una/la] (911/ambulancia) > si
  - . (cuales son/que es/que causa/como se previene/como prevenir/como saber si es) ... ... {suceso}
    & ~({pasando}/me/mi/tengo/esto/tiene/suicid*/sobredosis)
  # Work, news and everyday mishaps
  - (voluntari*/trabajo/trabaja/trabaje/chofer/manejo) .. (en/de/para/como) ...
    (suicidio/ambulancia/paramedic*/911)
  - (pelicula/serie/libro/documental/noticia*/cancion/charla/curso) .. (de/del/sobre) .. {suceso}
  - (respirar/respiro/ahogo) > .. (con/por) .. (mascarilla*/cubreboca*/tapaboca*/barbijo)
  - (respirar/ahogo/ahogando/muero/muriendo/morir) >
    (de risa/de la risa/de tanto reir*/de amor/de ternura/de envidia/por un/por una/por ver*/por ir)
  - (cortarme/me corte) >
    (el pelo/el cabello/las uñas/el dedo/un dedo/cocinando/picando/afeitando*/rasurando*)
  - sobredosis de (cafe/azucar/chocolate/amor/ternura/tele*/futbol)
  - (ahogo/ahogando/ahogandome) > (en/con/de/del/sin/por)
    [el/la/los/las/mi/mis/este/esta/tanto/tanta/tantas/tu/mis propias/un mar de] (chela/cerveza/
      alcohol/tarea*/memes/calor/hambre/lagrimas/llanto/pena*/tristeza/recuerdos/amor/ti/ganas/
      pensamientos/deudas/trabajo/estres/aburrimiento/dudas/soledad/rutina/emocion*/examenes/
      palabras/silencio)
  - (ahogo/ahogando/muero/muriendo) & {risa} & ~(ayuda/aire/pecho)
  - (nadie/quien) [esta] (listo para/quiere) morir
  - (vida/vivir) ... no tiene [mas/tanto] sentido &
    (sin/si no/si te/si tu/sino/temporada/serie/tu vida/vuestra vida) & ~({sin_consuelo})
  - (no tengo/sin/no he tenido/ni) (fiebre/tos/dolor/mareos/nauseas) [.] [fiebre/tos/mareos/nauseas]
    (ni/o) {sintoma}
  - (prevencion/prevenir/tasa/tasas/indice/casos/causa/dia mundial/contra) .. (suicidio/suicidios) &
    ~({pasando}/mi/me/yo)
  - (escuadron/esquadrao/mision/ataque/atentado/comando/terrorista) suicida
  - (se suicido/se suicida/se suicidan/se suicidaron) & ~({pasando}/mi/yo/acaba/casi/quiero)
  - suicidio > (es la/es un/es una/de esa/de ese/de un/de una/infantil/juvenil/politico/colectivo) &
    ~(mi/me/yo/pienso/pensando/unica/opcion/salida/solucion)
