export const family = {
  'family.where.title': '¿Dónde está el registro de cuidados?',
  'family.where.body':
    'La dirección está al final de cada correo de Steward. También puede abrirla en cualquier navegador.',
  'family.where.label': 'Dirección',
  'family.leave': 'Salir de la vista de la familia',
  'family.signIn.title': 'Seguir el cuidado de un familiar',
  'family.signIn.body':
    'Escriba la dirección de correo a la que la persona cuidadora envió la invitación. No necesita contraseña.',
  'family.signIn.submit': 'Enviarme un correo para entrar',
  'family.code.title': 'Revise su correo',
  'family.code.body':
    'Si {email} sigue el cuidado de alguien, hay un correo en camino. Escriba aquí el código que trae, o abra su enlace.',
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
    '{count, plural, one {Ya no se le ofrece un registro que leyó} other {Ya no se le ofrecen # registros que leyó}} en este dispositivo',
  'family.missing.body':
    'Eso es correcto solo si recibió un correo sobre quitarle el acceso. Si no, puede que hayan borrado el registro: hable con otro familiar y con quien administra el servidor.',
  'family.missing.dismiss': 'Ya lo esperaba',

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

  'notice.remove':
    '{own, select, true {Una persona cuidadora pidió quitarle a usted el acceso} other {Una persona cuidadora pidió quitarle a {name} el acceso}} a este registro',
  'notice.redirect':
    'Una persona cuidadora pidió trasladar {own, select, true {el acceso de usted} other {el acceso de {name}}} a {email}',
  'notice.waits': 'No pasa nada a menos que se acepte.',
  'notice.elapses': 'Si nadie objeta, se aplica el {time}.',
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
