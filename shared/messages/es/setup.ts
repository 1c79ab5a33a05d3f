export const setup = {
  'welcome.title': 'Le damos la bienvenida a Steward',
  'welcome.body': 'Cuide a las personas que cuentan con usted.',
  'welcome.organisation': 'Configurar una organización',
  'welcome.organisation.hint':
    'Para un refugio: corte la conexión del teléfono robado a una persona residente, y devuélvale su acceso.',
  'welcome.practice': 'Probar con una práctica',
  'welcome.practice.hint': 'Un refugio de ejemplo con residentes ficticios, sin configurar nada.',

  'setup.standIn.accept': 'No guardaré datos de personas reales en esta versión de prueba',

  'setup.organisation.title': '¿Cómo se llama su organización?',
  'setup.organisation.body': 'Las personas residentes y quienes estén en sus círculos verán este nombre.',
  'setup.organisation.label': 'Nombre de la organización',
  'setup.worker.title': '¿Cómo se llama usted?',
  'setup.worker.body':
    'Con este nombre inicia sesión, y queda en el registro de auditoría. Las personas de un círculo nunca lo ven.',
  'setup.worker.label': 'Su nombre',

  'setup.relay.title': '¿Cómo llegará Steward a los teléfonos de las personas?',
  'setup.relay.body':
    'Un servidor lleva mensajes sellados entre los teléfonos y esta computadora. No puede leerlos.',
  'relay.label': 'Servidor',
  'relay.hosted': 'Un servidor en internet',
  'relay.hosted.hint':
    'Use el mismo que los teléfonos de sus residentes. Quien lo administra tiene la dirección.',
  'relay.built-in': 'El servidor integrado en Steward',
  'relay.built-in.hint': 'Para probar Steward. Solo las apps de esta computadora pueden conectarse a él.',
  'relay.address': 'Dirección del servidor',
  'relay.address.hint': 'Por ejemplo, https://relay.example.org',
  'relay.missing': 'Elija un servidor.',

  'setup.passphrase.title': 'Elija una frase de contraseña',
  'setup.passphrase.body': 'Protege todo lo que Steward guarda en esta computadora.',
  'setup.passphrase.label': 'Frase de contraseña',
  'setup.passphrase.hint':
    'Al menos {least} caracteres. Funcionan bien cuatro palabras sin relación entre sí.',
  'setup.passphrase.again': 'Repita la frase de contraseña',
  'setup.passphrase.differs': 'Las dos frases de contraseña no son iguales. Escríbala de nuevo.',
  'setup.passphrase.warning':
    'Nadie puede restablecerla. Si se pierde, se pierden también sus datos. Anótela y guárdela bajo llave.',

  'setup.passphrase.staff':
    'No se la diga a nadie. Si se pierde, solo otra persona de administración o el kit de recuperación pueden dejarle entrar de nuevo.',

  'setup.pin.title': 'Elija un PIN',
  'setup.pin.body': 'Lo escribirá cada vez que firme algo, y para volver a abrir una pantalla oculta.',
  'setup.pin.label': 'PIN',
  'setup.pin.hint': 'De {min} a {max} dígitos, que no sean todos iguales ni consecutivos.',
  'setup.pin.again': 'Repita el PIN',
  'setup.pin.differs': 'Los dos PIN no son iguales. Escríbalo de nuevo.',

  'setup.totp.title': 'Agregue Steward a su app de autenticación',
  'setup.totp.body': 'Cada vez que inicie sesión, escribirá un código de la app.',
  'setup.totp.qr': 'Código QR para su app de autenticación',
  'setup.totp.scan': 'En la app, agregue una cuenta y escanee este código.',
  'setup.totp.type': 'Si no puede escanearlo, escriba esta clave:',

  'setup.key.title': 'Agregue su llave de seguridad',
  'setup.key.body': 'Conéctela. Cada vez que inicie sesión, tendrá que tocarla.',
  'setup.useKey': 'Usar mejor una llave de seguridad',
  'setup.useTotp': 'Usar mejor una app de autenticación',

  'setup.check.title': 'Revise sus respuestas',
  'setup.check.body': 'El nombre de su organización no se puede cambiar después.',
  'setup.change': 'Cambiar',
  'setup.changeWhat': 'Cambiar: {what}',
  'setup.finish': 'Terminar la configuración',
};
