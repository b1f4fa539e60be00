# Rows of words.yaml that a release held, and that were since removed or reworded. A clinic's copy
# may still hold them, and they are passed over there.
wrong_number_outside_questions:
  - ". [lo siento] mi (mama/madre/papa/padre/esposa/esposo/marido) [ya/ha/se]
    (fallecio/murio/fallecido) ~(de/del/por/a los/en #/joven) & ~(estoy/me
    siento/triste/deprimid*/desde)"
  - ". (ella/el) ya (descansa en paz/no esta con nosotros/esta con dios)"
  - ". [lo siento] mi (mama/madre/papa/padre/esposa/esposo/marido) [ya/ha/se]
    (fallecio/murio/fallecido)"
wrong_number:
  - "@ [ya] no (vive/tiene este/usa este)"
  - "@ [ya/ha/se] (fallecio/murio/fallecido/muerto/esta muert*)"
  - "(fallecio/murio) @"
  - "paciente [ya/ha] (fallecio/murio/fallecido)"
  - "@ ya (no esta con nosotros/no vive ./descansa en paz/esta con dios/esta en el cielo)"
wrong_number_if_brief:
  - ". [lo siento] [ella/el] [ya/ha/se] (fallecio/murio/fallecido/fallecida)"
