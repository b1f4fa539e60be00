# Model-drafted. The English file explains the lists.
courtesy:
  - gracias / grasias / muchas gracias / mil gracias / muchísimas gracias / muy amable / de nada
  - vale / bueno / está bien / de acuerdo / perfecto / entendido / listo / igualmente
  - adiós / hasta luego / nos vemos / saludos / bendiciones / Dios le bendiga / Dios los bendiga
  - buen día / que tenga buen día / buenas noches / feliz Navidad
padding: [a usted / a ustedes / por todo / por su ayuda / por avisar / doctor / doctora / hola]
empty: [sí / nada / nada más / ninguno / ninguna / no sé / eso es todo / sin comentarios / hola]
