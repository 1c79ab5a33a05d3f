export const careDoor = {
  'welcome.caregiver': 'Configurar como persona cuidadora',
  'welcome.caregiver.hint':
    'Ponga recordatorios, fotos y contactos en la tableta de alguien a quien cuida, o restaure su copia.',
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
  'careSetup.option.another.hint':
    'También si su otra computadora se perdió o se averió, y otra persona administra su servidor.',
  'careSetup.option.restore': 'No, restaurar mi copia de seguridad',
  'careSetup.option.restore.hint': 'Si usaba el servidor integrado, y esa computadora se perdió o se averió.',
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
    'Si pierde su teléfono o su llave, cada código le permite entrar una vez, junto con su frase de contraseña. También necesita uno para restaurar una copia de seguridad. No se vuelven a mostrar.',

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

  'credentials.title': 'Frase de contraseña y dirección',
  'credentials.body': 'Necesita las dos para agregar una computadora. Las alertas llegan a la dirección.',
  'credentials.passphrase': 'Cambiar la frase de contraseña',
  'credentials.passphrase.body':
    'Esta computadora se abrirá solo con la nueva, y la anterior ya no servirá para agregar una computadora. Nadie puede restablecer una frase de contraseña, así que anote la nueva y guárdela bajo llave.',
  'credentials.passphrase.present': 'Frase de contraseña actual',
  'credentials.passphrase.new': 'Frase de contraseña nueva',
  'credentials.passphrase.again': 'Repita la frase nueva',
  'credentials.stays': 'Lo que esto no cambia',
  'credentials.passphrase.stays.computers':
    'Otra computadora suya se abre con la frase anterior hasta que escriba allí la nueva. Si perdió alguna, quítela también.',
  'credentials.passphrase.stays.copies':
    'Las copias de seguridad anteriores y las copias de los archivos de esta computadora se siguen abriendo con la anterior.',
  'credentials.passphrase.stays.factors':
    'Su segundo paso, sus códigos de recuperación y su huella o rostro quedan como están.',
  'credentials.submit': 'Cambiarla',
  'credentials.passphrase.done': 'Su frase de contraseña cambió',
  'credentials.address': 'Cambiar el correo electrónico',
  'credentials.address.body':
    'Las alertas llegarán a la nueva dirección, y la necesitará para agregar una computadora. El cambio queda en el registro de cada persona que cuida, donde su familia lo ve.',
  'credentials.address.stays.reader':
    'Si además lee un registro como familiar, seguirá entrando en él con la dirección anterior.',
  'credentials.address.stays.entries':
    'Las entradas anteriores del registro siguen mostrando la dirección anterior.',
  'credentials.address.stays.factors':
    'Su frase de contraseña y su segundo paso quedan como están, en todas sus computadoras.',
  'credentials.address.new': 'Dirección nueva',
  'credentials.address.again': 'Repita la dirección nueva',
  'credentials.address.differs': 'Las dos direcciones no son iguales. Revise ambas.',
  'credentials.address.done':
    'Su dirección cambió. Si el correo está configurado, compruebe que le llega un mensaje',
  'credentials.address.other': 'Las alertas sobre {people} llegan a otra dirección',
  'credentials.address.other.body':
    'El registro no tiene su dirección actual. En Cuenta, elija “Cambiar el correo electrónico” y escriba la actual.',
  'credentials.outdated': 'Esta computadora no tiene la frase de contraseña de su cuenta',
  'credentials.outdated.body':
    'La frase de contraseña cambió, y esta computadora se sigue abriendo con la que tenía. Si no la cambió usted, vaya a Cuenta, quite sus otras computadoras, reemplace su segundo paso y sus códigos de recuperación, y avise a la familia.',
  'credentials.adopt': 'Escribir la frase de la cuenta',
  'credentials.adopt.body':
    'Escriba la última frase de contraseña que eligió. Desde entonces, solo esa abrirá esta computadora.',
  'credentials.adopt.submit': 'Usarla aquí también',
  'credentials.adopt.done': 'Esta computadora se abre ahora con esa frase',

  'work.care-backup': 'Haciendo una copia de seguridad',
  'careBackup.title': 'Copia de seguridad',
  'careBackup.body':
    'Los registros de cuidados están en esta computadora, y se pierden con ella. Una copia es un solo archivo cifrado con los registros, las imágenes y los ajustes del servidor.',
  'careBackup.last': 'Última copia',
  'careBackup.never': 'Ninguna todavía',
  'careBackup.since': 'Desde entonces',
  'careBackup.behind':
    '{count, plural, =0 {Ninguna entrada nueva} one {# entrada del registro que no tiene} other {# entradas del registro que no tiene}}',
  'careBackup.oldSecrets':
    'Esa copia solo se abre con la frase de contraseña y los códigos de recuperación que tenía entonces. Haga una nueva.',
  'careBackup.restoring':
    'Para restaurar una, cierre Steward, ábralo de nuevo y elija “Restaurar una copia de seguridad”. En una computadora nueva, elija “Configurar como persona cuidadora”.',
  'careBackup.make': 'Hacer una copia ahora',
  'careBackup.make.body': 'Guárdela fuera de esta computadora, por ejemplo en una memoria USB.',
  'careBackup.needs': 'Para restaurarla necesitará su frase de contraseña y un código de recuperación',
  'careBackup.needs.body':
    'Su app de autenticación o su llave de seguridad no pueden abrirla. Guarde los códigos aparte de la copia.',
  'careBackup.code.hint':
    'Escriba uno sin usar, para comprobar que los tiene. No se gasta. Si no tiene ninguno, elija primero “Crear códigos nuevos”.',
  'careBackup.submit': 'Elegir dónde guardarla',
  'careBackup.done': 'La copia está guardada',

  'careRestore.body':
    'Necesita el archivo de la copia, la frase de contraseña que tenía cuando la hizo y uno de sus códigos de recuperación.',
  'careRestore.open.title': 'Abra la copia de seguridad',
  'careRestore.open.body': '{file} se hizo el {when}.',
  'careRestore.code.hint': 'Uno que estuviera sin usar cuando se hizo la copia. Al restaurar, se gasta.',
  'careRestore.check.body':
    'Pertenece a {email}. Los datos que haya ahora en esta computadora se mueven a una carpeta aparte, y nada se sobrescribe.',
  'careRestore.lost': 'Se deshace todo lo posterior a ese momento',
  'careRestore.lost.body':
    'Vuelve un medicamento que haya suspendido desde entonces, y también una persona o una tableta que haya quitado. Use su copia más reciente.',
  'careRestore.alarm': 'La tableta y la familia pueden avisar de que el registro fue alterado',
  'careRestore.alarm.body':
    'Recuerdan las entradas posteriores, así que el aviso es correcto. La tableta conserva entonces sus recordatorios y no acepta cambios hasta que la configure de nuevo. El aviso permanece en los dispositivos de la familia, así que avíseles antes.',
  'careRestore.told':
    'Esta computadora queda en cada registro como nueva, y la familia recibe un correo si el correo está configurado. Deje de usar Steward en la anterior.',
  'careRestore.accept': 'Lo entiendo, y esta es mi copia más reciente que funciona',
  'careRestore.accept.missing': 'Lea los avisos, y luego marque la casilla.',
  'careRestore.done': 'Restaurado desde la copia del {when}',
  'careRestore.done.body':
    'Faltan los cambios posteriores, y puede que la tableta y la familia aún no estén en contacto.',
  'careRestore.next': 'Qué hacer ahora',
  'careRestore.next.settings':
    'Revise primero los medicamentos de cada persona, y luego sus demás ajustes, su familia y quienes le cuidan. Repita cada cambio posterior a la copia.',
  'careRestore.next.address':
    'En una computadora nueva, apunte su túnel o proxy a {url}, con la misma dirección pública de antes. Hasta entonces, las llamadas de ayuda y las alertas de la tableta no llegan a nadie.',
  'careRestore.next.tablet':
    'Mire la pestaña Tableta de cada persona. Si la tableta encontró el registro alterado, o sigue en silencio, configúrela de nuevo. Recordará entonces lo que revisó en el paso 2.',
  'careRestore.next.family':
    'Diga a la familia que restauró una copia, y de qué fecha. Pueden ver un aviso, y recibir correos sobre el tiempo intermedio.',
  'careRestore.next.account':
    'En Cuenta, quite la computadora anterior y haga una copia nueva. Su segundo paso y sus códigos de recuperación son los de la fecha de la copia.',
  'careRestore.next.done': 'Ya hice todo esto',
  'careRestore.next.later': 'Todavía no',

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
