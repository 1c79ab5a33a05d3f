export const careDoor = {
  'welcome.caregiver': 'Configurar como persona cuidadora',
  'welcome.caregiver.hint': 'Ponga recordatorios, fotos y contactos en la tableta de alguien a quien cuida.',
  'welcome.family': 'Seguir el cuidado de un familiar',
  'welcome.family.hint':
    'Lea y revise lo que cambian quienes le cuidan. Se inicia sesión por correo electrónico.',
  'welcome.practice.care': 'Practicar cómo cuidar',
  'welcome.practice.care.hint': 'Un hogar ficticio, con una tableta y un familiar.',

  'care.name': 'Nombre',
  'care.email': 'Correo electrónico',
  'care.done': 'Hecho',
  'care.remove': 'Quitar',

  'careSetup.choose': 'Elija una opción.',
  'careSetup.start.title': '¿Es su primera computadora con Steward?',
  'careSetup.start.body': 'Puede usar Steward en más de una, con la misma cuenta.',
  'careSetup.start.label': 'Esta computadora',
  'careSetup.option.new': 'Sí, es mi primera vez con Steward',
  'careSetup.option.new.hint':
    'Necesitará una app de autenticación en su teléfono, o una llave de seguridad.',
  'careSetup.option.another': 'No, agregarla a mi cuenta',
  'careSetup.option.another.hint': 'Elija esto también si su otra computadora se perdió o se averió.',
  'careSetup.you.title': '¿Quién es usted?',
  'careSetup.you.body':
    'La familia ve su nombre junto a cada cambio que usted hace. Las alertas llegan a esta dirección.',
  'careSetup.relay.title': '¿Dónde se guardará el registro de cuidados?',
  'careSetup.relay.body':
    'Un servidor guarda el registro, pasa los ajustes a la tableta y envía correos a la familia. Quien lo administra puede leer el registro.',
  'careRelay.hosted.hint':
    'La mejor opción. Otra persona guarda el registro, así que la familia no depende solo de su palabra, y las alertas salen aunque esta computadora esté apagada.',
  'careRelay.built-in.hint':
    'El registro se queda en esta computadora, que debe seguir encendida. Se le pedirá una dirección https:// que lleve a ella, y un servidor de correo.',
  'careSetup.way.title': 'Elija un segundo paso para iniciar sesión',
  'careSetup.way.body': 'También lo usará para confirmar un cambio delicado, como uno de medicación.',
  'careSetup.way.label': 'Segundo paso',
  'careSetup.option.totp': 'Una app de autenticación',
  'careSetup.option.totp.hint': 'Muestra un código de 6 dígitos en su teléfono.',
  'careSetup.option.hardware-key': 'Una llave de seguridad',
  'careSetup.option.hardware-key.hint': 'Una llave pequeña que se conecta y se toca.',
  'careSetup.hardware-key.title': 'Agregue su llave de seguridad',
  'careSetup.hardware-key.body': 'Conéctela, presione el botón de abajo y luego toque la llave.',
  'careSetup.biometric.title': '¿Usar también su huella o rostro?',
  'careSetup.biometric.body':
    'Steward se lo pedirá cada vez que inicie sesión en esta computadora, y también sirve para desbloquear una pantalla oculta.',
  'careSetup.codes.title': 'Guarde estos códigos de recuperación',
  'careSetup.codes.body':
    'Si pierde su teléfono o su llave, cada código le permite entrar una vez, junto con su frase de contraseña. No se vuelven a mostrar.',

  'addComputer.title': 'Agregue esta computadora a su cuenta',
  'addComputer.body':
    'Use el mismo correo electrónico y la misma frase de contraseña que en su otra computadora.',
  'addComputer.relay': 'Está en Cuenta, en su otra computadora, y en cualquier correo enviado a la familia.',
  'addComputer.told':
    'La computadora nueva se anota en el registro de cada persona que usted cuida, y se informa a su familia.',
  'addComputer.submit': 'Agregar esta computadora',

  'careSignIn.body':
    'Una vez cerrado, Steward no puede dar alertas en esta computadora hasta que usted inicie sesión.',
  'careSignIn.second.title': 'Confirme que es usted',
  'careSignIn.second.body':
    '{sensor, select, true {Steward también le pedirá su huella o rostro.} other {Un paso más.}}',

  'factor.practice': 'En la práctica, el código es {code}.',
  'factor.recovery-code': 'Código de recuperación',
  'factor.use.totp': 'Usar mi app de autenticación',
  'factor.use.hardware-key': 'Usar mi llave de seguridad',
  'factor.use.recovery-code': 'Usar un código de recuperación',
  'factor.use.biometric': 'Usar mi huella o rostro',
  'factor.hardware-key.next': 'Tenga conectada su llave de seguridad. Se le pedirá que la toque.',
  'factor.hardware-key.waiting': 'Toque su llave de seguridad',
  'factor.biometric.waiting': 'Use su huella o rostro',
  'factor.hardware-key.add': 'Agregar la llave',
  'factor.biometric.add': 'Agregar mi huella o rostro',
  'factor.stop': 'Dejar de esperar',
  'factor.skip': 'Ahora no',
  'factor.codes.copy': 'Copiar los códigos',
  'factor.codes.kept': 'Guardé estos códigos en un lugar seguro',
  'factor.codes.missing': 'Anote o copie los códigos, y luego marque la casilla.',

  'session.ending': 'Su sesión se cerrará pronto',
  'session.ending.body':
    '{idle, select, true {Hace un rato que no se presiona nada.} other {Una sesión dura 24 horas como máximo.}} Los cambios sin guardar se conservan. Tiempo restante: {left}',
  'session.stay': 'Mantener la sesión',
  'session.needsFactor': 'Sus cambios no se están enviando',
  'session.needsFactor.body':
    'El servidor necesita de nuevo su segundo paso. Hasta entonces, los cambios solo se guardan aquí.',
  'signOut.caregiver':
    'Necesitará su frase de contraseña y su segundo paso para volver a entrar. Un cambio que solo esté guardado aquí esperará hasta entonces. Steward sigue dando alertas en esta computadora mientras su ventana esté abierta.',
  'blind.caregiver':
    'Steward no puede conectarse al servidor, y sigue intentándolo. Puede que alguien necesite su ayuda sin que aparezca aquí. Los cambios se guardan aquí y llegan a la tableta cuando vuelva la conexión.',

  'nav.account': 'Cuenta',
  'account.signIn': 'Inicio de sesión',
  'account.signIn.body': 'Su frase de contraseña, y luego una de estas opciones.',
  'account.on': 'En uso',
  'account.off': 'Sin configurar',
  'account.key': 'Llave de seguridad {number}',
  'account.key.spare': 'Una llave de seguridad de repuesto',
  'account.biometric': 'Además, huella o rostro',
  'account.biometric.none': 'Esta computadora no tiene un sensor que Steward pueda usar',
  'account.codes': 'Códigos de recuperación',
  'account.codes.left': '{count, plural, =0 {No queda ninguno} one {Queda #} other {Quedan #}}',
  'account.change.totp': 'Configurar una app',
  'account.change.hardware-key': 'Agregar una llave',
  'account.change.remove-key': 'Quitar esta llave',
  'account.change.biometric': 'Activar',
  'account.change.remove-biometric': 'Desactivar',
  'account.change.codes': 'Crear códigos nuevos',
  'account.change.make':
    'Nada cambia hasta que lo confirme en el paso siguiente. Una app nueva o unos códigos nuevos reemplazan a los anteriores.',
  'account.change.confirm': 'Confirme con un segundo paso que ya tenía antes.',
  'account.change.submit': 'Confirmar y guardar',
  'account.idle': 'Cerrar mi sesión si no hago nada durante',
  'account.computers': 'Sus computadoras',
  'account.computers.body':
    'Para agregar una, abra Steward en ella y elija “Configurar como persona cuidadora”.',
  'account.computer.own': 'Esta',
  'account.computer.remove': 'Quitar la computadora {name}',
  'account.computer.remove.body':
    'Ya no podrá cambiar nada ni leer nada nuevo. Lo que ya guarda sigue protegido con su frase de contraseña.',
  'account.computer.remove.submit': 'Quitarla',

  'reach.hosted':
    'Guarda cada registro de cuidados y envía los correos. Quien lo administra puede leer los registros.',
  'reach.address.title': 'Permita que una tableta y la familia se conecten a este servidor',
  'reach.address.body':
    'El servidor integrado solo responde a esta computadora. Una tableta o el teléfono de un familiar necesitan una dirección https:// que lleve a él.',
  'reach.address.hosted':
    'Este servidor solo responde a esta computadora. Quien lo administra debe darle una dirección https://, con --public-url.',
  'reach.address.moving':
    'Una tableta sigue usando la dirección con la que se configuró. Después de un cambio, configúrela de nuevo.',
  'reach.address.go': 'Indicar la dirección',
  'reach.address.label': 'Dirección pública',
  'reach.address.hint': 'Por ejemplo, https://care.example.org. Steward la prueba antes de guardar.',
  'reach.address.none': 'Aún no hay',
  'reach.address.submit': 'Probar y guardar',
  'reach.address.done': 'La dirección funciona',
  'reach.way.tunnel': 'Un túnel',
  'reach.way.tunnel.body':
    'Lo más sencillo. Un servicio de túnel le da una dirección fija; diríjala a {url}. Ese servicio puede leer lo que pasa por él.',
  'reach.way.proxy': 'Su propio proxy',
  'reach.way.proxy.body':
    'Con un nombre de dominio, ejecute un proxy HTTPS en esta computadora, delante de {url}.',
  'reach.way.hosted': 'Otro servidor',
  'reach.way.hosted.body':
    'Lo más seguro para la familia. Pida a otra persona que administre el servidor, y traslade el suyo desde Cuenta.',
  'reach.mail.go': 'Configurar el correo',
  'reach.mail.body':
    'Su proveedor de correo indica estos datos en “SMTP”. Steward envía primero una prueba a {email}.',
  'reach.mail.host': 'Servidor de correo',
  'reach.mail.host.missing': 'Escriba el nombre del servidor de correo, como smtp.example.org',
  'reach.mail.none': 'Ninguno, así que no se informa a la familia',
  'reach.mail.port': 'Puerto',
  'reach.mail.user': 'Nombre de usuario',
  'reach.mail.password': 'Contraseña',
  'reach.mail.from': 'Enviar desde',
  'reach.mail.submit': 'Enviar una prueba y guardar',
  'reach.mail.done': 'El correo funciona',
};
