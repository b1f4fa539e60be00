# Model-drafted, awaiting a clinic's review. "Cifra" has no accent, which halves a text's cost.
choices: Puede elegir varias, como 1,2.
text: Responda con sus palabras, o SALTAR.
number: Responda con una cifra.
number_between: Responda con una cifra del {minimum} al {maximum}.
number_from: Responda con una cifra, desde {minimum}.
number_up_to: Responda con una cifra, hasta {maximum}.
