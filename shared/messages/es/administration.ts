export const administration = {
  'organisation.tab.trust': 'Insignia y servidor',
  'organisation.tab.consoles': 'Consolas',
  'organisation.tab.computer': 'Esta computadora',

  'welcome.returning': 'Mi organización ya usa Steward',
  'welcome.join': 'Agregar esta computadora a una organización',
  'welcome.join.hint':
    'Para un segundo puesto o una portátil. Necesita una invitación de la consola principal.',
  'welcome.restore.hint': 'Para una organización cuya computadora se perdió o se averió.',
  'joinOrganisation.title': 'Pegue la invitación',
  'joinOrganisation.body':
    'La crea alguien de administración en la consola principal, en Organización y luego Consolas.',
  'joinOrganisation.named': 'Será una consola de {organisation}, en el servidor {relay}',
  'joinOrganisation.submit': 'Pedir unirse',
  'setup.console.title': '¿Cómo se llamará esta computadora?',
  'setup.console.body': 'Solo sus colegas ven este nombre.',
  'setup.console.label': 'Nombre de la computadora',

  'consoles.title': 'Consolas',
  'consoles.body':
    'Todas ven los mismos círculos, y su organización sigue teniendo un solo voto. Cada una tiene su propio personal y su propio registro.',
  'consoles.first': 'Consola principal',
  'consoles.own': 'esta computadora',
  'consoles.add': 'Agregar una consola',
  'consoles.add.body':
    'Recibirá una invitación para llevar a la otra computadora. No abre nada hasta que usted apruebe aquí esa computadora.',
  'consoles.add.submit': 'Crear una invitación',
  'consoles.local':
    'La dirección de su servidor solo funciona en esta computadora, así que otra no puede conectarse a él. Use un servidor en internet.',
  'consoles.invited.title': 'La invitación está lista',
  'consoles.invited':
    'En la otra computadora, abra Steward y elija “Agregar esta computadora a una organización”. La invitación dura un día.',
  'consoles.copy': 'Copiar la invitación',
  'consoles.waiting': '“{name}” pide ser una consola',
  'consoles.approve': 'Escribir su código',
  'consoles.approve.title': '¿Aprobar “{name}”?',
  'consoles.approve.body':
    'Verá todos los círculos y podrá firmar por su organización. Lea personalmente el código en la pantalla de esa computadora.',
  'consoles.code': 'Código de la otra computadora',
  'consoles.approve.submit': 'Aprobar esta consola',
  'consoles.approve.done': 'Consola aprobada',
  'consoles.revoke': 'Revocar',
  'consoles.revokeOne': 'Revocar {name}',
  'consoles.revoke.title': '¿Revocar “{name}”?',
  'consoles.revoke.body':
    'Nada de lo que firme esa consola contará, y los círculos dejarán de escribirle. Lo que ya guarda se queda en ella, protegido con las frases de contraseña de su personal.',
  'consoles.revoke.submit': 'Revocar esta consola',
  'consoles.revoke.done': 'Consola revocada',
  'consoles.unrefused.title': 'El servidor no ha confirmado que rechaza a: {names}',
  'consoles.unrefused':
    'Nada de lo que firme cuenta, pero aún puede recibir señales de auxilio de un teléfono bloqueado o desconectado. Si este aviso sigue aquí, el servidor o esa computadora usa una versión anterior de Steward.',
  'consoles.pending.title': 'Esta computadora espera aprobación',
  'consoles.pending':
    'Aún no recibe alertas. Alguien de administración debe escribir este código en la consola principal, en Organización y luego Consolas.',
  'consoles.revoked.title': 'Esta consola fue revocada',
  'consoles.revoked':
    'No recibe alertas y no puede firmar nada. Use otra computadora de su organización. El registro de auditoría de esta todavía se puede leer y exportar.',
  'keys.title': 'La clave de su organización',
  'keys.body': 'Solo esta computadora puede usarla. Está en uso desde el {date}.',
  'keys.replace': 'Reemplazar las claves',
  'keys.replace.title': '¿Reemplazar la clave de la organización y la de esta consola?',
  'keys.replace.body':
    'Hágalo si alguien puede tener una copia de los datos de esta computadora o de una copia de seguridad. Sus círculos, su insignia y sus otras consolas quedan como están.',
  'keys.replace.backup':
    'Las copias de seguridad anteriores tendrán claves que ya no funcionan. Haga una nueva de inmediato.',
  'keys.replace.done': 'Se reemplazaron las claves',
  'keys.spare':
    'A sus otras consolas se les envía un duplicado, que solo abre el kit de recuperación de esta computadora. Si esta se pierde, una de ellas puede tomar su lugar con el kit.',
  'keys.noSpare':
    'Cree un kit de recuperación en esta computadora, en Datos. Sin él, nadie podrá revocarla si se pierde.',
  'keysDue.restored.title': 'Esta copia de seguridad aún no se ha comprobado con el servidor',
  'keysDue.restored':
    'Si las claves se reemplazaron después de hacerla, esta computadora no recibirá alertas. Steward lo comprobará en cuanto se conecte al servidor.',
  'keysDue.lost.title': 'La computadora perdida aún no está revocada',
  'keysDue.lost':
    'Quien pueda iniciar sesión en ella todavía puede recibir alertas y firmar por su organización. Deje Steward abierto. La revocará cuando haya conexión con el servidor, el reloj esté bien y no quede nada firmado sin enviar.',
  'keysDue.new-kit.title': 'El kit de recuperación anterior todavía puede sustituir a esta consola',
  'keysDue.new-kit':
    'Deje Steward abierto. Reemplazará las claves cuando haya conexión con el servidor, el reloj esté bien y no quede nada firmado sin enviar.',
  'keysDue.outdated.title': 'Esta copia de seguridad es anterior a las claves de su organización',
  'keysDue.outdated':
    'Esta computadora no recibe alertas, no puede firmar y no ha revocado nada. Restaure una copia más reciente o use el kit de recuperación en otra de sus consolas. Si no tiene ninguna de las dos cosas, o nadie del equipo reemplazó las claves, pida a cada residente que quite a su organización de su círculo, y avise a quien emitió su insignia.',
  'keysDue.not-main.title': 'La computadora perdida no está revocada, y esta no puede hacerlo',
  'keysDue.not-main':
    'No era la consola principal. Revóquela allí, en Organización y luego Consolas. Eso revoca también esta copia, así que después agregue esta computadora de nuevo.',
  'lostMain.title': 'Si se pierde o roban la consola principal',
  'lostMain.body':
    'Con el kit de recuperación que se creó en “{main}” el {date}, esta computadora puede revocar aquella y pasar a ser la consola principal.',
  'lostMain.noSpare':
    'Esta computadora aún no puede tomar su lugar. La consola principal debe tener un kit de recuperación y Steward actualizado. Hasta entonces, solo su copia de seguridad puede revocarla.',
  'lostMain.begin': 'Tomar su lugar con el kit',
  'lostMain.ask': '¿Revocar “{main}” y tomar su lugar?',
  'lostMain.warning':
    'Esto no se puede deshacer, aunque aparezca esa computadora. Su personal, su registro y la clave de emisión de insignias que tuviera no pasan aquí, pero usted conserva sus círculos y su insignia. Si el servidor estaba en la computadora perdida, esto no funciona.',
  'lostMain.submit': 'Revocarla y tomar su lugar',
  'lostMain.done.title': 'La revocación de la consola perdida se firmó el {date}',
  'lostMain.done':
    'Las claves son nuevas. Cada teléfono dejará de confiar en esa consola cuando vuelva a conectarse al servidor, salvo los que estén suspendidos. Lo que la consola ya guarda se queda en ella, protegido con las frases de contraseña de su personal. Revoque cualquier consola de abajo que no conozca, y haga una copia de seguridad nueva.',

  'groups.pin.title': 'Confirme con su PIN',
  'groups.pin.body': 'Esto no se puede anular, así que hace falta su PIN.',
  'groups.pin.propose': 'Firmar por quienes organizan',
  'groups.pin.endorse': 'Firmar los certificados',
  'groups.pin.announce': 'Enviar el anuncio',
  'groups.pin.vote': 'Emitir el voto',
  'groups.pin.remove': 'Sí, quitar',
  'groups.pin.leave': 'Salir del grupo',

  'desk.title': 'Bloqueo, sonido y números de emergencia',
  'desk.body':
    'La pantalla también se bloquea cuando la computadora entra en reposo o se bloquea. Steward sigue recibiendo, desde la bandeja del sistema si usted cierra su ventana.',
  'desk.locksAfter': 'Se bloquea si no se usa durante',
  'desk.idle': 'Minutos sin uso antes de bloquear la pantalla',
  'desk.idle.hint': 'De {min} a {max}.',
  'desk.sound': 'Sonido con cada notificación',
  'desk.number': 'Número de emergencia',
  'desk.number.hint':
    'Tras tres intentos fallidos, cualquiera que esté en el puesto puede ver este número y las líneas de ayuda.',
  'desk.number.unusable': 'Escriba un número tal como se marca.',
  'desk.hotline.add': 'Agregar una línea de ayuda',
  'desk.hotline.name': 'Nombre de la línea de ayuda {place}',
  'desk.hotline.number': 'Número de la línea de ayuda {place}',

  'records.body': 'Qué se guarda, por cuánto tiempo y cómo se puede recuperar.',
  'records.tab.keeping': 'Conservar y borrar',
  'records.tab.report': 'Informe',
  'records.tab.backup': 'Copia de seguridad',
  'retention.title': 'Cuánto tiempo se guardan los datos',
  'retention.body':
    'Lo que supera su plazo se borra para siempre, en todas las consolas. Sigue estando en lo exportado y en las copias de seguridad anteriores.',
  'retention.signals': 'Mensajes y ubicaciones',
  'retention.signals.hint': 'Una llamada de ayuda se conserva hasta que alguien la haya atendido.',
  'retention.people': 'Personas que se fueron',
  'retention.people.hint': 'Todo sobre ellas. El plazo cuenta desde que su organización salió de su círculo.',
  'retention.log': 'Entradas del registro de auditoría',
  'retention.log.hint': 'El registro se sigue pudiendo verificar, y muestra dónde se borraron entradas.',
  'retention.forever': 'Hasta que alguien los borre',
  'retention.change': 'Cambiar estos plazos',
  'retention.warning':
    'Lo que ya sea más antiguo se borra en un minuto como máximo, y no se puede recuperar. Aplique antes las retenciones legales necesarias.',
  'retention.submit': 'Guardar y borrar',
  'records.people': 'Por persona',
  'records.people.body': 'Una retención legal impide todo borrado de los datos de una persona.',
  'records.more': 'Hay {count} más. Use la búsqueda.',
  'records.held': 'Retención legal',
  'records.held.by': '{reason} ({by}, {date})',
  'records.erasesAt': 'Se borrará el {date}',
  'records.export': 'Exportar',
  'records.export.title': '¿Exportar las entradas del registro sobre {person}?',
  'records.export.body':
    'El archivo no está cifrado. Nombra a {person}, a los miembros de su círculo y al personal de su organización, y no contiene entradas de otros residentes. Quien lo reciba puede comprobarlo con “steward verify”.',
  'records.export.submit': 'Elegir dónde guardar',
  'records.hold': 'Retener',
  'records.hold.title': '¿Poner los datos de {person} bajo retención legal?',
  'records.hold.body':
    'No se borra nada sobre esta persona en ninguna consola hasta que usted levante la retención, aunque retire su consentimiento.',
  'records.hold.reason': 'Motivo o número de caso',
  'records.hold.submit': 'Aplicar la retención',
  'records.release': 'Levantar la retención',
  'records.release.title': '¿Levantar la retención de los datos de {person}?',
  'records.release.body': 'Lo que haya superado su plazo se borrará entonces en un minuto como máximo.',
  'records.release.submit': 'Levantar la retención',
  'records.erase': 'Borrar',
  'records.erase.title': '¿Borrar todo sobre {person}?',
  'records.erase.body':
    'Su círculo, sus mensajes, las notas y las entradas del registro desaparecen de todas las consolas. Esto no se puede deshacer.',
  'records.erase.submit': 'Borrar para siempre',
  'records.erase.done': 'Borrado',

  'report.year': 'Año',
  'report.period': 'Periodo',
  'report.quarter.all': 'Todo el año',
  'report.quarter.1': 'De enero a marzo',
  'report.quarter.2': 'De abril a junio',
  'report.quarter.3': 'De julio a septiembre',
  'report.quarter.4': 'De octubre a diciembre',
  'report.title': '{organisation}: personas atendidas',
  'report.dates': 'Del {from} al {to}{running, select, true { (aún no termina)} other {}}',
  'report.who': 'Personas',
  'report.count': 'Cantidad',
  'report.supported': 'En cuyo círculo estuvimos',
  'report.flagged': 'Cuyo teléfono fue señalado',
  'report.suspended': 'A cuyo teléfono se le cortó la conexión',
  'report.restored': 'Cuyo acceso se restableció',
  'report.beacon': 'Que enviaron una señal de auxilio',
  'report.help': 'Que pidieron ayuda',
  'report.lockout': 'Que no pudieron entrar en su teléfono por un bloqueo',
  'report.few': 'Menos de {least}',
  'report.about': 'Cerca de {count, number}',
  'report.method':
    'Para que no se pueda identificar a nadie, las cifras menores de {least} no se muestran y las demás se redondean al múltiplo de {least} más cercano. Solo se cuenta a quienes aceptaron, una vez por línea, y a nadie cuyos datos se hayan borrado.',

  'kit.title': 'Kit de recuperación',
  'kit.body':
    'Un código impreso que abre sus copias de seguridad y le permite entrar cuando nadie de administración puede iniciar sesión.',
  'kit.none': 'Aún no hay',
  'kit.made': 'Creado por {by} el {date}',
  'kit.make': 'Crear un kit de recuperación',
  'kit.replace': 'Reemplazar el kit',
  'kit.replace.body':
    'El código anterior ya no abrirá esta computadora. Sigue abriendo las copias de seguridad hechas hasta ahora, y las claves que contienen funcionan hasta que las reemplace. Conserve el código y esas copias, o destruya ambas cosas.',
  'kit.replace.keys':
    'Steward reemplazará también las claves de su organización, para que el código anterior no sirva para tomar el control desde otra consola. Después haga una copia de seguridad nueva.',
  'kit.private':
    'Quien tenga el código y además esta computadora o una copia de seguridad puede leerlo todo. El código de la consola principal también permite que otra consola tome su lugar. Compruebe que nadie más pueda ver la pantalla.',
  'kit.show': 'Mostrar el código',
  'kit.step1': 'Imprima esto o cópielo a mano',
  'kit.step2': 'Escriba el código que está en el papel',
  'kit.sheet': 'Kit de recuperación de Steward, {date}',
  'kit.sheet.passphrase':
    'Si nadie puede iniciar sesión: elija “¿Primera vez, o no puede iniciar sesión?” y luego “Usar el kit de recuperación”.',
  'kit.sheet.computer':
    'Si se pierde la computadora o se dañan sus datos: elija “Restaurar una copia de seguridad”. Si era la consola principal, otra consola también puede tomar su lugar, en Organización y luego Consolas.',
  'kit.sheet.keep':
    'Guarde esta hoja bajo llave, lejos de la computadora y de las copias de seguridad. No le tome fotos.',
  'kit.onPaper': 'Ya lo tengo en papel',
  'kit.code': 'Código del kit de recuperación',
  'kit.code.hint': '28 letras y números. No importan los espacios ni las mayúsculas.',
  'kit.submit': 'Usar este kit',
  'kit.done': 'El kit de recuperación está en uso',

  'backup.title': 'Copias de seguridad',
  'backup.body':
    'Cada una es una copia completa de los datos de esta computadora, y solo se abre con el kit de recuperación.',
  'backup.practice': 'La práctica no guarda nada en el disco, así que no hay nada que copiar.',
  'backup.last': 'Última copia de seguridad',
  'backup.last.none': 'Ninguna con el kit y las claves actuales',
  'backup.schedule': 'Programación',
  'backup.schedule.hint':
    'Steward conserva las últimas 7. Elija una carpeta que no esté en el disco de esta computadora.',
  'backup.every.day': 'Todos los días',
  'backup.every.week': 'Todas las semanas',
  'backup.every.never': 'Solo a mano',
  'backup.folder': 'Carpeta',
  'backup.setSchedule': 'Programar copias',
  'backup.chooseFolder': 'Elegir una carpeta',
  'backup.now': 'Hacer una copia ahora',
  'backup.now.body': 'Guarde el archivo lejos de esta computadora y separado del kit de recuperación.',
  'backup.done': 'Se guardó la copia de seguridad',
  'backup.failed': 'Falló la última copia de seguridad programada',
  'backup.failed.full':
    'No hay espacio en su carpeta o en el disco de esta computadora. Libere espacio. Steward lo vuelve a intentar cada hora.',
  'backup.failed.folder':
    'Steward no puede escribir en la carpeta. Conecte la unidad o programe las copias con otra carpeta.',
  'backup.failed.other': '{reason} Las copias de seguridad anteriores están intactas.',
};
