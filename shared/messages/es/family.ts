export const family = {
  'family.where.title': '¿Dónde está el registro de cuidados?',
  'family.where.body':
    'La dirección está al final de cada correo de Steward. También puede pegar el enlace de una invitación, un aviso o un resumen.',
  'family.where.label': 'Dirección',
  'family.leave': 'Salir de la vista de la familia',
  'family.signIn.title': 'Seguir el cuidado de un familiar',
  'family.signIn.body':
    'Escriba la dirección de correo a la que la persona cuidadora envió la invitación. No necesita contraseña.',
  'family.signIn.submit': 'Enviarme un correo para entrar',
  'family.code.title': 'Revise su correo',
  'family.code.body':
    'Si {email} sigue el cuidado de alguien o tiene una invitación, hay un correo en camino. Escriba aquí el código que trae, o abra su enlace.',
  'family.code.label': 'Código del correo',
  'family.code.again': 'Pedir otro correo',
  'family.link.title': 'Inicie sesión en el registro de cuidados',
  'family.link.body': 'El enlace de su correo funciona una sola vez.',
  'family.link.submit': 'Abrir el registro de cuidados',
  'family.as': 'Sesión iniciada como {email}',
  'family.blind':
    'No hay conexión con el servidor, así que puede haber cambios que usted no ve aquí. Esta página sigue intentándolo.',
  'family.everyone': 'Todas las personas que usted sigue',
  'family.title': 'El cuidado de {name}',
  'family.standing':
    '{urgent, plural, =0 {{unreviewed, plural, =0 {Ya lo revisó todo.} one {Un cambio espera su revisión.} other {# cambios esperan su revisión.}}} one {Un asunto necesita atención.} other {# asuntos necesitan atención.}}',
  'family.nobody.title': 'Usted no sigue a nadie aquí',
  'family.nobody.body':
    'Una persona cuidadora puede enviarle una invitación desde “Familia y quienes cuidan”.',
  'family.missing.title':
    '{count, plural, one {Ya no se le ofrece un registro} other {Ya no se le ofrecen # registros}} que este dispositivo conoce',
  'family.missing.body':
    'Eso es correcto solo si recibió un correo sobre quitarle el acceso, o si fue otra persona quien lo leyó aquí. Si no, puede que hayan borrado el registro: hable con otro familiar y con quien administra el servidor.',
  'family.missing.dismiss': 'Ya lo esperaba',
  'family.signIn.asked': 'Inicie sesión, y este dispositivo pasará al registro al que lleva su enlace.',
  'family.nobodyYet': 'Usted todavía no sigue a nadie',
  'family.coming':
    '{count, plural, one {Todavía se está leyendo un registro} other {Todavía se están leyendo # registros}}.',
  'family.failed.title':
    '{count, plural, one {No se pudo leer un registro} other {No se pudieron leer # registros}}',
  'family.failed.body':
    'Esta página sigue intentándolo. Si continúa así, pregunte a quien administra el servidor.',
  'family.stale.title': 'No se pudo poner al día este registro',
  'family.stale.body': 'Puede haber cambios que usted no ve aquí. Esta página sigue intentándolo.',
  'family.firstRead.title': 'Este dispositivo no tenía nada anterior con qué comparar',
  'family.firstRead.body':
    'Por eso no puede saber si antes se quitaron entradas. Para comprobarlo, abra el enlace de su último resumen semanal, cuando tenga uno.',
  'family.digestFits': 'Todo lo anterior a ese correo sigue ahí',

  'mailed.accept.title': '¿Aceptar la invitación?',
  'mailed.accept.body':
    'Recibirá correos sobre las alertas y los cambios delicados de la persona que nombra su invitación, y podrá leer su registro de cuidados. Acepte solo si sabe quién le invitó.',
  'mailed.accept.submit': 'Aceptar la invitación',
  'mailed.accept.done': 'Ahora usted sigue el cuidado de {person}',
  'mailed.accept.next': 'Desde ahora recibe por correo las alertas y los cambios delicados.',
  'mailed.object.title': '¿Objetar la solicitud?',
  'mailed.object.body':
    'Su correo dice lo que pidió una persona cuidadora. Si objeta, la solicitud se descarta y todos conservan su acceso. Su objeción queda en el registro con su nombre.',
  'mailed.object.submit': 'Objetar',
  'mailed.object.done': 'Su objeción está en el registro de cuidados de {person}',
  'mailed.object.next': 'La solicitud se descartó. Si se repite, recibirá otro correo.',
  'mailed.later': 'Ahora no',
  'mailed.damaged.title': 'Ese enlace está incompleto',
  'mailed.damaged.body':
    'No se hizo ni se comprobó nada. Cópielo entero del correo, o inicie sesión para responder a una invitación o a una solicitud.',
  'mailed.foreign.title': 'Este servidor no firmó el punto de control de ese enlace',
  'mailed.foreign.body':
    'O el correo no era de Steward, o se reemplazó el servidor y sus registros pueden haberse reescrito. Guarde el correo y hable con quien administra el servidor.',

  'family.invited.title': '{count, plural, one {Una invitación} other {# invitaciones}}',
  'family.invited.body':
    'Cualquiera puede enviar una, con cualquier nombre. Acepte solo lo que espera. Hasta entonces no recibirá correos sobre ella.',
  'family.invited.by': 'De “{by}”, el {time}',
  'family.invited.moved': 'Se trasladó a esta dirección el {time}',
  'family.invited.asked': 'Esta es la que corresponde a su enlace.',
  'family.invited.accept': 'Aceptar',
  'family.invited.accept.for': 'Aceptar: {person}',
  'family.invited.decline': 'Rechazar',
  'family.invited.decline.for': 'Rechazar: {person}',
  'family.invited.more':
    '{count, plural, one {No se muestra una invitación más antigua} other {No se muestran # invitaciones más antiguas}}. Para encontrar la suya, abra el enlace de su correo, o pida su enlace a la persona cuidadora.',
  'family.invited.others.title':
    '{count, plural, one {{names} no ha aceptado la invitación} other {{names} no han aceptado sus invitaciones}}',
  'family.invited.others.body':
    'Sin aceptar no se recibe ninguna alerta ni cambio, ni se puede leer este registro.',

  'readers.add.accepts': 'No se le informa de nada más hasta que acepte la invitación.',
  'readers.standing.following': 'Sigue el registro',
  'readers.standing.unsent': 'Invitación aún sin enviar',
  'readers.standing.mailed': 'Todavía no ha aceptado',
  'readers.standing.mailed.hint': 'No recibe ninguna alerta ni cambio por correo hasta que acepte.',
  'readers.standing.unmailed': 'No ha aceptado, y no se le envió el correo',
  'readers.standing.unmailed.hint':
    'Esta dirección recibió demasiadas invitaciones en un día. Pídale que inicie sesión y acepte. Hasta entonces no se le informa de nada.',
  'readers.standing.declined': 'Rechazó la invitación',
  'readers.standing.declined.hint':
    'No recibe ninguna alerta ni cambio por correo. Todavía puede cambiar de opinión.',
  'readers.standing.withdrawn': 'Invitación retirada',
  'readers.standing.withdrawn.hint':
    'No puede aceptarla. El nombre sale de esta lista a los 7 días, si hay otro familiar en ella.',
  'readers.uninvite': 'Retirar la invitación',
  'readers.uninvite.title': 'Retirar la invitación a {name}',
  'readers.uninvite.body':
    'En cuanto el servidor reciba esto, {name} ya no podrá aceptar. Se informa a los demás familiares, que pueden objetar. Si la dirección estaba mal, invite también a la correcta.',
  'readers.reinvite': 'Restablecer la invitación',
  'readers.link.title': 'Si no le llegó la invitación',
  'readers.link.body':
    'Envíele usted este enlace. No abre nada hasta que inicie sesión con la dirección que usted invitó.',
  'readers.link.copy': 'Copiar el enlace',

  'history.search': 'Buscar',
  'history.show': 'Mostrar',
  'history.filter.all': 'Todo',
  'history.filter.unreviewed': 'Sin revisar',
  'history.filter.sensitive': 'Delicado',
  'history.filter.settings': 'Ajustes',
  'history.filter.people': 'Personas',
  'history.filter.tablet': 'La tableta',
  'history.filter.alerts': 'Alertas',
  'history.filter.reviews': 'Revisiones',
  'history.order': 'Orden',
  'history.order.urgent': 'Lo urgente primero',
  'history.order.newest': 'Lo más reciente primero',
  'history.rank.urgent': 'Necesita atención',
  'history.rank.unreviewed': 'Otros cambios por revisar',
  'history.rank.rest': 'Todo lo demás',
  'history.newest': 'Lo más reciente primero',
  'history.matching': '{count, plural, one {# entrada} other {# entradas}}',
  'history.more': 'Mostrar más ({count} por ver)',
  'history.none.title': 'Ninguna entrada coincide',
  'history.none.body': 'Pruebe con menos palabras, o muestre todo.',
  'history.entry': 'Entrada {number}',
  'history.origin': 'Dirección IP {ip} · Computadora {device}',
  'history.confirmed': 'Confirmado: {how}',
  'history.sensitive': 'Delicado',
  'history.unreviewed': 'Sin revisar',
  'history.settled.done-late': 'Se hizo más tarde',
  'history.settled.back': 'Volvió a comunicarse',
  'history.settled.replaced': 'Se reemplazó la tableta',
  'history.before': 'Antes',
  'history.after': 'Después',
  'history.moreChanges': 'Mostrar los cambios que no son delicados ({count})',
  'history.reason': 'Motivo indicado:',
  'history.note': 'Escribió:',
  'history.review.fine': '{by}: parece bien',
  'history.review.concern': '{by} tiene una preocupación',
  'history.checked': 'Historial comprobado hasta la entrada {size}, en este dispositivo, el {time}',
  'history.export.title': 'Guardar una copia',
  'history.export.body':
    'La hoja de cálculo sirve para leer. Con el archivo de comprobación, cualquiera puede verificar después que no se alteró nada.',
  'history.export.csv': 'Hoja de cálculo (CSV)',
  'history.export.jsonl': 'Archivo de comprobación (JSON Lines)',
  'history.export.done': 'Se guardó la copia',
  'history.key': 'La clave del registro',
  'history.checkpoint': 'Punto de control',

  'review.fine': 'Parece bien',
  'review.fine.done': 'Se marcó que parece bien',
  'review.concern': 'Algo me preocupa',
  'review.concern.done': 'Su aviso de preocupación está en el registro',
  'review.concern.title': 'Avisar de una preocupación',
  'review.concern.label': '¿Qué le preocupa? (opcional)',
  'review.concern.body':
    'Quienes cuidan pueden leer esto, y los demás familiares reciben un correo. No se informa a ningún servicio externo. Si alguien está en peligro, llame al número de emergencia.',
  'review.concern.submit': 'Agregar mi aviso al registro',
  'review.several': 'Revisar varias a la vez',
  'review.several.body': 'Marque lo que le parezca bien. Cada una queda en el registro con su nombre.',
  'review.several.sensitive': 'Cambios delicados y preocupaciones',
  'review.several.alerts': 'Alertas',
  'review.several.missed': 'Recordatorios sin confirmar',
  'review.several.other': 'Otros cambios',
  'review.several.all': 'Marcar las {count}',
  'review.several.left': 'Después de estas {count, plural, one {queda una más} other {quedan # más}}.',
  'review.several.none': 'Marque al menos una entrada.',
  'review.several.submit':
    '{count, plural, =0 {Indicar que parecen bien} one {Indicar que una parece bien} other {Indicar que # parecen bien}}',
  'review.several.done':
    '{count, plural, one {Se marcó que una entrada parece bien} other {Se marcó que # entradas parecen bien}}',

  'notice.remove':
    '{own, select, true {Una persona cuidadora pidió quitarle a usted el acceso} other {Una persona cuidadora pidió quitarle a {name} el acceso}} a este registro',
  'notice.redirect':
    'Una persona cuidadora pidió trasladar {own, select, true {el acceso de usted} other {el acceso de {name}}} a {email}',
  'notice.waits': 'No pasa nada a menos que se acepte.',
  'notice.elapses':
    'Si nadie objeta, se aplica el {time}, o antes si lo acepta un familiar agregado con anterioridad.',
  'notice.object': 'Objetar',
  'notice.agree': 'Aceptar',
  'notice.agree.title': '¿Aceptar esto?',
  'notice.agree.body':
    'Se aplica de inmediato. {own, select, true {Su dirección actual} other {La dirección actual de {name}}} ya no podrá leer el registro ni recibirá más alertas.',
  'notice.agree.submit': 'Sí, aceptar',

  'outdated.here.title': 'Hay que actualizar Steward',
  'outdated.here.body':
    'Este registro tiene una entrada demasiado nueva para esta versión, así que lo que ve puede no estar al día.',
  'outdated.here.family':
    'Vuelva a cargar esta página o, si usa la aplicación Steward, actualícela. Si el aviso sigue, compruebe cómo está la persona y pregunte qué cambió a quien administra el servidor.',
  'outdated.here.caregiver':
    'Actualice Steward en esta computadora antes de cambiar nada. Si el aviso sigue, compruebe cómo está la persona y pregunte qué cambió a quien administra el servidor.',
  'outdated.tablet.title': 'Puede que haya que actualizar la tableta',
  'outdated.tablet.body':
    'Se ha comunicado sin tomar los últimos ajustes, así que sigue con los recordatorios anteriores. Compruebe cómo está la persona y vuelva a cargar la página en la tableta.',
  'alarm.title': 'Este registro fue alterado',
  'alarm.tablet': 'La tableta encontró este registro alterado',
  'alarm.shortened': 'Tiene menos entradas que antes, así que se cortaron algunas.',
  'alarm.rewritten': 'Su historial no es el que se vio antes.',
  'alarm.forged': 'Tiene una entrada que nadie tenía derecho a hacer.',
  'alarm.next':
    'Esto puede pasar al restaurar el servidor desde una copia de seguridad, y también al ocultar un cambio. Compruebe cómo está la persona, guarde una copia y hable con quien administra el servidor.',

  'mail.none.title': 'No se está informando a la familia',
  'mail.none.body':
    'El servidor no tiene el correo configurado. No se envía a nadie ninguna alerta ni cambio por correo, y la familia no puede iniciar sesión.',
  'mail.failing.title': 'Los correos no están llegando',
  'mail.failing.body':
    'Se rechazó al menos un correo, así que puede que alguien no se haya enterado. El servidor sigue intentándolo.',

  'builtIn.family.title': 'Este registro se guarda en la computadora de la propia persona cuidadora',
  'builtIn.family.body':
    'Esa persona podría alterarlo o apagarlo. Léalo siempre desde el mismo dispositivo, para que se note cualquier cambio, y guarde una copia.',

  'tablet.seen': 'La tableta se comunicó el {time}',
  'tablet.silent': 'La tableta no se comunica desde el {time}',
  'tablet.alarm': 'La tableta encontró el registro alterado',
  'tablet.lowBattery': 'Batería al {percent}%, sin enchufar',
};
