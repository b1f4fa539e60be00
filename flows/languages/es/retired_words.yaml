# Rows of words.yaml that a release held, and that were since removed or reworded. A clinic's copy
# may still hold them, and they are passed over there.
wrong_number_outside_questions:
  - ". [lo siento] mi (mama/madre/papa/padre/esposa/esposo/marido) [ya/ha/se]
    (fallecio/murio/fallecido)"
