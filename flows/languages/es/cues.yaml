# flows/languages/en/cues.yaml explains these.
death:
  - fall* / faye* / fale* / muri* / morir / muer* / difunt* / finad* / viud* / perdi* / enterr* / entierro / velorio / mataron / descans* / con nosotros / con dios / cielo / no vive / nos fue / mejor vida / me fue / nos adelanto / sin vida / sepelio / sepult* / con el señor / despedirnos / adios a
answerer:
  - espos* / marido / mujer / pareja / madre / mami / padre / papi / hij* / ija / ijo / niet* / abuel* / herman* / tia / tio / prim* / sobrin* / amig* / vecin* / novi*
  - nuera / yerno / suegr* / cuñad* / cuid* / enfermer* / tutor* / contest* / escrib* / parte / nombre de / mism*
  - viej* / mamita / bebe / niña / niño / nena / nene / angelit* / manejo su / ayudo / encargo / poder de / poder legal
own_name: [soy / habla / escribe / aqui / me llamo / nombre]
cancel: [anul*]
