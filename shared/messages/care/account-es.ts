export const account = {
  'mail.subject.passphrase': 'Se cambió su frase de contraseña de Steward',
  'mail.passphrase': 'Su frase de contraseña se cambió en la computadora {computer}.',
  'mail.subject.own-address': 'Se cambió su dirección en Steward',
  'mail.own-address':
    'Su dirección se cambió de {former} a {email} en la computadora {computer}. Las alertas llegan ahora a la nueva.',
  'mail.not-you':
    'Si no fue usted, alguien tiene su frase de contraseña y su segundo paso. Abra Steward, vaya a Cuenta, quite esa computadora, reemplace su segundo paso y sus códigos de recuperación, y avise a la familia.',
} as const;
