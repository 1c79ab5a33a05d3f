export const staff = {
  'signIn.title': 'Iniciar sesión',
  'signIn.body': 'Una vez cerrado, Steward no puede darle alertas hasta que alguien inicie sesión.',
  'signIn.name.missing': 'Escriba su nombre tal como está en la lista del personal.',
  'signIn.passphrase': 'Frase de contraseña',
  'signIn.passphrase.missing': 'Escriba su frase de contraseña.',
  'signIn.code': 'Código de su app de autenticación',
  'signIn.code.missing': 'Escriba los 6 dígitos que muestra su app de autenticación.',
  'signIn.submit': 'Iniciar sesión',
  'signIn.usePin': 'Usar mejor mi PIN',
  'signIn.other': '¿Primera vez, o no puede iniciar sesión?',
  'signIn.other.body':
    'Si olvidó su frase de contraseña, alguien de administración puede darle un código de invitación nuevo.',

  'unlock.title': 'Steward está bloqueado',
  'unlock.who': '¿Quién está en el puesto?',
  'unlock.submit': 'Desbloquear',
  'unlock.forgotten': 'Iniciar sesión con frase de contraseña',

  'lockout.another.title': 'Pruebe de otra forma',
  'lockout.another.pin':
    'También puede iniciar sesión con su frase de contraseña. Con un fallo más, en esta pantalla solo quedarán los números de emergencia.',
  'lockout.another.passphrase':
    'Alguien de administración puede restablecer su inicio de sesión. Con un fallo más, en esta pantalla solo quedarán los números de emergencia.',
  'lockout.another.dialog':
    'Si lo olvidó, cierre sesión y pida a alguien de administración que lo restablezca. Un fallo más bloquea la pantalla.',
  'emergency.title': 'Steward está bloqueado por ahora',
  'emergency.body': 'Hubo tres intentos fallidos seguidos. Alguien de administración lo verá.',
  'emergency.help': 'Si alguien está en peligro',
  'emergency.number': 'Use cualquier teléfono para llamar al:',
  'emergency.noNumber': 'Use cualquier teléfono para llamar a su número de emergencia, como 112, 911 o 999.',
  'emergency.call': 'Pedir ayuda a colegas',
  'emergency.call.closed': 'Steward no puede llamar a sus colegas hasta que alguien haya iniciado sesión.',
  'emergency.call.sent':
    'Su llamada va en camino a las otras computadoras. Puede que no haya nadie frente a ellas, así que use también un teléfono.',
  'emergency.call.offline':
    'Steward no tiene conexión, así que nadie ha recibido aún su llamada. Use un teléfono.',
  'emergency.call.alone':
    'Esta es la única computadora, así que su llamada solo se verá cuando alguien del equipo la desbloquee. Use un teléfono.',

  'enrol.invitation': 'Usar un código de invitación',
  'enrol.invitation.body':
    'Alguien de administración le da este código. Luego usted elige su propia frase de contraseña y su PIN.',
  'enrol.invitation.submit': 'Unirse al personal',
  'enrol.kit': 'Usar el kit de recuperación',
  'enrol.kit.body':
    'Para cuando nadie de administración puede iniciar sesión. Usted obtiene ese rol, y no se borra nada. Queda en el registro.',
  'enrol.kit.submit': 'Obtener el rol de administración',
  'enrol.backup': 'Restaurar una copia de seguridad',
  'enrol.backup.body':
    'Necesita el archivo de la copia de seguridad y el kit de recuperación que estaba en uso cuando se hizo.',
  'enrol.backup.choose': 'Elegir el archivo de la copia',
  'enrol.backup.submit': 'Restaurar la copia de seguridad',
  'enrol.code.invitation': 'Código de invitación',
  'enrol.code.missing': 'Escriba el código.',
  'enrol.check.title': '¿Restaurar la copia de seguridad del {when}?',
  'enrol.check.body':
    'Los datos que hay ahora en esta computadora se mueven a una carpeta al lado, y no se sobrescribe nada. Los círculos se ponen al día solos, pero la copia no incluye los mensajes ni las entradas del registro posteriores a ella.',
  'enrol.check.twice.title': 'Deje de usar la computadora de la que salió la copia',
  'enrol.check.twice': 'Dos copias se quitarían las alertas entre sí.',
  'enrol.lost.title': '¿Se perdió o robaron la computadora que hizo esta copia?',
  'enrol.lost.body':
    'Use su copia más reciente, porque una anterior al último reemplazo de las claves no puede revocar nada. Steward lo comprueba con el servidor. No puede saberlo si usa el servidor integrado, ni si las claves se reemplazaron con la versión 0.2 o hace más de dos años.',
  'enrol.lost.label': 'La computadora anterior',
  'enrol.lost.yes': 'Se perdió, la robaron o no lo sé con certeza',
  'enrol.lost.yes.hint':
    'Si era la consola principal, Steward la revoca y reemplaza las claves en cuanto se conecte al servidor.',
  'enrol.lost.no': 'Todavía la tenemos, o es esta misma',
  'enrol.lost.no.hint': 'Las claves quedan como están.',
  'enrol.lost.missing': 'Elija una de las dos opciones.',
  'enrol.worker.body':
    'Si usted era parte del personal, use el mismo nombre. Tendrá el rol de administración.',
  'enrol.passphrase.body': 'Iniciará sesión con ella y con su nombre, {worker}.',

  'role.label': 'Rol',
  'role.administrator': 'Administración',
  'role.administrator.one': 'personal de administración',
  'role.administrator.hint':
    'Todo, incluidos el personal, los datos, las copias de seguridad y las consolas.',
  'role.worker': 'Atención directa',
  'role.worker.one': 'personal de atención directa',
  'role.worker.hint': 'Alertas, casos, recuperaciones y mensajes.',
  'role.auditor': 'Auditoría',
  'role.auditor.one': 'personal de auditoría',
  'role.auditor.hint': 'Lee el registro y los informes. No ve ubicaciones ni mensajes, y no cambia nada.',

  'staff.body':
    'Cada persona tiene su propia frase de contraseña y su PIN, así que el registro muestra quién hizo qué.',
  'staff.here': 'En esta computadora',
  'staff.state.invited': 'Con invitación',
  'staff.state.lapsed': 'Invitación vencida',
  'staff.state.paused': 'En pausa por una restauración',
  'staff.pinBlocked': 'PIN bloqueado',
  'staff.deedFor': '{deed}: {name}',
  'staff.invite': 'Invitar a alguien',
  'staff.invite.submit': 'Crear un código de invitación',
  'staff.name': 'Nombre de la persona',
  'staff.name.hint': 'Lo escribirá cada vez que inicie sesión.',
  'staff.code.title': 'Entregue este código a {name}',
  'staff.code.body':
    'Debe elegir “¿Primera vez, o no puede iniciar sesión?” en la pantalla de inicio de sesión de esta computadora. El código funciona una sola vez, hasta el {until}, y no se vuelve a mostrar.',
  'staff.role': 'Cambiar rol',
  'staff.role.title': 'Cambiar el rol de {name}',
  'staff.role.submit': 'Cambiar el rol',
  'staff.role.done': 'Se cambió el rol de {name}',
  'staff.reset': 'Restablecer',
  'staff.reset.title': '¿Restablecer el inicio de sesión de {name}?',
  'staff.reset.body':
    'La frase de contraseña, los PIN y el segundo paso de esa persona dejan de funcionar de inmediato, y usted recibe un código de invitación nuevo para ella. Compruebe primero que de verdad es {name} quien lo pide.',
  'staff.reset.submit': 'Restablecer y crear un código',
  'staff.readmit': 'Readmitir',
  'staff.readmit.title': '¿Readmitir a {name}?',
  'staff.readmit.body':
    'Solo si {name} aún trabaja aquí. Iniciará sesión como lo hacía cuando se creó la copia de seguridad.',
  'staff.readmit.submit': 'Sí, readmitir',
  'staff.readmit.done': '{name} puede volver a iniciar sesión',
  'staff.remove': 'Quitar',
  'staff.remove.title': '¿Quitar a {name}?',
  'staff.remove.body':
    'Su acceso a esta computadora termina de inmediato, y los datos de la computadora se protegen con una clave nueva. Quite también a esa persona de cualquier otra consola. Si pudo haber copiado los archivos de esta computadora, reemplace además las claves en Organización.',
  'staff.remove.submit': 'Sí, quitar',
  'staff.remove.done': 'Se quitó a {name}',
  'colleague.elsewhere': '{name}, en {console}',

  'policy.fromMain': 'Esto se configura en la consola principal de su organización.',
  'countersign.title': 'Refrendo',
  'countersign.body':
    'Si está activado, hacen falta dos personas del equipo, en cualquiera de sus consolas, para aprobar una recuperación o votar por retirar un teléfono. Un aviso de preocupación nunca espera.',
  'countersign.on': 'Activar',
  'countersign.on.title': '¿Exigir la firma de una segunda persona?',
  'countersign.on.body':
    'Quien esté a solas en un turno de noche no podrá restablecer el acceso de una persona residente. Si hay otra persona de administración, harán falta las dos para volver a desactivarlo.',
  'countersign.off': 'Desactivar',
  'countersign.off.title': '¿Dejar de exigir la firma de una segunda persona?',
  'countersign.off.body':
    'Cualquier persona del equipo podrá aprobar por sí sola una recuperación. Este cambio queda en el registro.',
  'countersign.alone':
    'Su organización tiene una sola persona de administración, que puede desactivarlo por su cuenta. Con una segunda, harían falta las dos.',
  'countersign.together': 'Para desactivarlo hacen falta dos personas de administración.',
  'countersign.wait':
    'Usted no puede intervenir para desactivarlo hasta el {until}, porque la administración cambió hace menos de 7 días.',
  'countersign.ask': 'Pedir que se desactive',
  'countersign.ask.title': '¿Pedir que se desactive el refrendo?',
  'countersign.ask.body':
    'Sigue activado hasta que otra persona de administración lo acepte, con su propia sesión y su PIN. La petición caduca a los 3 días. Quién puede aceptar: {others}.',
  'countersign.asked': '{by} pide desactivar el refrendo',
  'countersign.asked.body': 'Sigue activado. Otra persona de administración puede aceptar hasta el {until}.',
  'countersign.agreed':
    '{name} aceptó. Sigue activado hasta que la consola principal lo sepa, lo que debe ocurrir antes del {until}.',
  'countersign.agree': 'Aceptar que se desactive',
  'countersign.cancel': 'Cancelar la petición',
  'countersign.cancel.title': '¿Mantener activado el refrendo?',
  'countersign.cancel.body':
    'Si alguien ya aceptó en otra consola, puede desactivarse antes de que esto llegue allí.',
  'countersign.changes': 'Cambios en el personal en los últimos 7 días',
  'countersign.change.joined': '{name} usó un código de invitación de {by}',
  'countersign.change.promoted': '{by} dio a {name} el rol de administración',
  'countersign.change.kit': '{name} usó el kit de recuperación',
  'countersign.change.console': '{by} agregó la consola “{name}”, con su propio personal',
  'countersign.change.left': '{by} quitó a {name} su acceso de administración',
  'countersign.change.until': 'La espera termina el {until}.',
  'countersign.limits':
    'Steward no distingue a alguien real del equipo de alguien inventado. Una cuenta nueva cuenta por completo a los 7 días, así que compruebe que conoce a todo el personal. Quien quite a la otra persona de administración puede desactivar esto 7 días después. Quien tenga el kit de recuperación puede eludirlo, y también una consola con la versión 0.2.',
  'countersign.newcomer':
    'El refrendo está activado. Durante 7 días desde que use el código, esa persona no podrá refrendar con usted ni con nadie más a quien usted dé acceso.',

  'own.signIn.body': 'Su frase de contraseña, y luego un código de una app o una llave de seguridad.',
  'own.biometric': 'Huella o rostro',
  'own.change.passphrase': 'Cambiar mi frase de contraseña',
  'own.change.totp': 'Configurar una app',
  'own.change.totp.body': 'Reemplaza la app o la llave que usa ahora.',
  'own.change.hardware-key': 'Configurar una llave',
  'own.change.hardware-key.body': 'Reemplaza la app o la llave que usa ahora. Conéctela primero.',
  'own.change.biometric': 'Activar el sensor',
  'own.change.biometric.body':
    'Desbloquea la pantalla, y se pide junto con su PIN al firmar. El sensor acepta a todas las personas que conoce la cuenta de la propia computadora, así que no lo use si comparte esa cuenta con colegas.',
  'own.change.remove-biometric': 'Desactivar el sensor',
  'own.newPassphrase': 'Nueva frase de contraseña',
  'own.newPassphrase.again': 'Repita la nueva frase de contraseña',
  'own.pins': 'PIN',
  'own.pins.change': 'Cambiar mis PIN',
  'own.newPin': 'PIN nuevo',
  'own.newPin.hint': 'De {min} a {max} dígitos. Puede ser el que ya tiene.',
  'own.newPinAgain': 'Repita el PIN nuevo',
  'own.duressPin': 'PIN de coacción, si quiere uno',
  'own.duressPin.hint':
    'Con al menos dos dígitos distintos, y que no sea su PIN al revés. Si lo deja vacío, no tendrá ninguno.',
  'own.duressPinAgain': 'Repita el PIN de coacción',
  'own.duress': 'Si alguien le obliga',
  'own.duress.body':
    'Escriba su PIN de coacción en lugar de su PIN normal. En la pantalla de bloqueo abre una consola con personas inventadas. Al firmar, parece hecho, pero nunca cuenta. En ambos casos se avisa a sus contactos, y esta computadora no da ninguna señal.',
  'own.duress.limits':
    'Alguien de un círculo puede notar que un voto no llegó. Si cambia un contacto seguro o cierra una alerta, solo sus pantallas lo muestran así, hasta que indique que está a salvo. Casi todos los demás cambios fallan con un error. Steward nunca muestra si usted tiene un PIN de coacción.',
  'own.duress.alerted':
    'Se avisaría a {names}. En otra consola, de inmediato. En esta, la próxima vez que la desbloqueen.',
  'own.duress.nobody': 'No se avisaría a nadie, porque aún no tiene colegas en Steward.',
  'own.contacts': 'Elegir mis contactos',
  'own.contacts.title': '¿A quién se debe avisar?',
  'own.contacts.body':
    'Si no elige a nadie, se avisa al personal de administración. Si puede, incluya a alguien de otra consola.',
  'own.contacts.tooMany': 'Elija {most} como máximo.',
  'own.safe': 'Estoy a salvo',
  'own.safe.title': '¿Mostrar cómo están las cosas de verdad?',
  'own.safe.body':
    'Si usó su PIN de coacción, aunque fuera por error, esto quita de sus pantallas lo que firmó o cambió con él. Sus contactos conservan la alerta hasta que la cierren.',
  'own.safe.done': 'Sus pantallas muestran cómo están las cosas',
};
