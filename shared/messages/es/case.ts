export const cases = {
  'level.normal': 'No señalado',
  'level.flagged': 'Señalado',
  'level.suspended': 'Suspendido',
  'level.rotating': 'Por retirarse',
  'level.rotated': 'Retirado',

  'level.normal.effect': 'El teléfono funciona como siempre.',
  'level.flagged.effect':
    'El teléfono parece normal para quien lo tenga. Los miembros retienen lo que le enviarían, y marcan sus mensajes como sin verificar.',
  'level.suspended.effect':
    'Al teléfono se le corta la conexión, como si tuviera mala cobertura. En 5 minutos como máximo muestra “Reconectando…” en lugar de sus mensajes y del círculo.',
  'level.rotating.effect':
    'El teléfono sigue con la conexión cortada. A los 15 minutos queda retirado para siempre, a menos que la persona a quien pertenece lo impida con su frase de recuperación.',
  'level.rotated.effect':
    'El teléfono no se podrá usar nunca más en este círculo. La persona a quien pertenece necesita un teléfono nuevo y, además, su frase de recuperación o una comprobación del servicio de apoyo.',

  'levels.title': 'Qué le hace cada nivel al teléfono',
  'levels.always':
    'Las llamadas de emergencia, las líneas de ayuda y la señal de auxilio funcionan en todos los niveles.',
  'levels.now': 'El teléfono está ahora en este nivel',
  'levels.rung': '{level}: {by}',
  'levels.flagged.by': 'un aviso de preocupación',
  'levels.suspended.by': '{needed} avisos de preocupación en un plazo de 30 minutos',
  'levels.rotating.by': '{needed} votos en un plazo de 24 horas',
  'levels.rotated.by': '15 minutos después',
  'levels.unreachable': 'Este círculo es demasiado pequeño para llegar a este nivel',

  'case.normal': 'Este teléfono no está señalado',
  'case.unknown': 'Este teléfono no estaba señalado la última vez que Steward tuvo noticias',
  'case.normal.body': 'Dé un aviso de preocupación si cree que lo robaron o que alguien lo controla.',
  'case.flagged': 'Este teléfono puede estar en malas manos',
  'case.suspended': 'Este teléfono está suspendido',
  'case.rotating': 'Este teléfono está a punto de ser retirado',
  'case.rotated': 'Este teléfono está retirado',
  'case.flaggedBy': 'Señalado por: {names}.',
  'case.lapsed':
    'Sigue señalado, pero ya pasaron los 30 minutos del aviso, así que este ya no cuenta para la suspensión.',
  'case.refused': 'El servidor confirmó que rechaza este teléfono.',
  'case.notRefused':
    'El servidor aún no ha confirmado que rechaza este teléfono. Los miembros ya no le envían nada.',
  'case.reach': 'Comuníquese con {person} por su contacto seguro, nunca por este teléfono.',
  'case.toRecovery': 'Ir a la recuperación',

  'countdown.flagged': 'para votar',
  'countdown.rotating': 'para que quede retirado',
  'countdown.object': 'para objetar',
  'countdown.undo': 'para deshacerlo',

  'meter.suspend': 'Avisos para suspender',
  'meter.rotate': 'Votos para retirar',
  'meter.value': '{weight} de {needed}',
  'meter.vote': '{weight} voto, cuenta hasta las {until}',

  'vote.effect': 'Qué pasa',
  'vote.change': 'Nivel',
  'vote.becomes': 'pasa a',
  'vote.stays': 'aún no cambia',
  'vote.weight': 'Su voto',
  'vote.weightValue': 'Cuenta como {weight}',
  'vote.blind':
    'No hay conexión con el servidor, así que esto se guardará aquí. Saldrá si la conexión vuelve en un plazo de 30 minutos. Pasado ese tiempo, se le preguntará de nuevo.',

  'concern.action': 'Avisar de una preocupación',
  'concern.add': 'Sumar su aviso',
  'concern.renew': 'Renovar su aviso',
  'concern.title': '¿Avisar de una preocupación sobre el teléfono de {person}?',
  'concern.body': 'Firme solo si tiene un motivo propio para creer que lo robaron o que alguien lo controla.',
  'concern.submit': 'Firmar el aviso',
  'concern.submitSuspend': 'Firmar y suspender el teléfono',

  'clear.action': 'Anular su aviso',
  'clear.title': '¿Anular su aviso de preocupación sobre el teléfono de {person}?',
  'clear.body':
    'Firme solo si sabe que {person} tiene su teléfono y está a salvo. Los avisos de los demás se mantienen.',
  'clear.submit': 'Firmar la anulación',

  'rotate.action': 'Votar por retirar el teléfono',
  'rotate.renew': 'Renovar su voto para retirarlo',
  'rotate.title': '¿Votar por retirar para siempre el teléfono de {person}?',
  'rotate.body':
    'Esto es para un teléfono que está en manos hostiles y no va a volver. Un teléfono suspendido ya tiene la conexión cortada.',
  'rotate.warning.title': 'Un teléfono retirado no se puede reactivar',
  'rotate.warning':
    '{person} necesitará un teléfono nuevo y, además, su frase de recuperación o una comprobación de 48 horas del servicio de apoyo. La aprobación de usted ya no bastará por sí sola.',
  'rotate.understood': 'Entiendo que esto no se puede deshacer',
  'rotate.notUnderstood': 'Marque la casilla para continuar.',
  'rotate.confirm': 'Confirme de quién es el teléfono que se va a retirar',
  'rotate.name': 'Escriba el nombre de la persona',
  'rotate.nameHint': 'En Steward figura como: {person}',
  'rotate.nameDiffers': 'Ese no es el nombre de esta persona. Escríbalo tal como se muestra.',
  'rotate.submit': 'Firmar el voto para retirarlo',

  'timeline.title': 'Qué ha pasado',
  'timeline.earlier': 'Mostrar lo anterior ({count})',
  'timeline.weight': '{when} · cuenta como {weight}',

  'beacon.title': 'El teléfono de {person} envió una señal de auxilio',
  'beacon.list': 'Señales de auxilio',
  'beacon.position': 'Cerca de {position}, en un radio de {metres, number} m.',
  'beacon.noPosition': 'El teléfono no pudo saber dónde estaba.',
  'beacon.withheld':
    'Esta persona no ha aceptado que usted vea dónde está. Otros miembros de su círculo sí pueden verlo.',
  'beacon.copy': 'Copiar la ubicación',
  'beacon.doubt':
    '{phone, select, flagged {Desde un teléfono señalado} asking {Desde un teléfono aún sin aprobar} retired {Desde un teléfono anterior} rotated {Desde un teléfono retirado} other {Desde un teléfono suspendido}}: puede que lo tenga otra persona',

  'lockout.title': 'El teléfono de {person} está bloqueado tras tres intentos fallidos de desbloqueo',
  'lockout.body':
    'Busque a {person} en persona, y compruebe que tiene su teléfono y que fue quien hizo los intentos. Hasta entonces, no comparta nada sobre el círculo.',
  'lockout.action': 'Confirmar en persona',
  'lockout.confirm': '¿Está {person} con usted, con su propio teléfono en la mano?',
  'lockout.effect':
    'Al firmar, el teléfono se desbloquea y quien lo tenga puede elegir un PIN nuevo. No basta con una llamada o un mensaje.',
  'lockout.submit': 'Firmar y desbloquear el teléfono',

  'undo.title': 'Compruebe que {person} de verdad tiene un teléfono nuevo',
  'undo.body':
    'El acceso se trasladó a un teléfono nuevo sin la frase de recuperación. Si nadie de aquí vio a {person}, comuníquese por su contacto seguro. Su frase puede deshacer el traslado.',

  'delivery.title': 'Lo que usted ha firmado',
  'delivery.what': 'Su {what}',
  'delivery.note': 'Firmado a las {when}. {state}',
  'delivery.saved': 'Guardado aquí',
  'delivery.stale': 'No enviado',
  'delivery.sent': 'Enviado',
  'delivery.received': 'Recibido',
  'delivery.saved.body': 'Solo está en esta computadora, y aún no cuenta.',
  'delivery.stale.body':
    'Esperó demasiado, así que las cosas pueden haber cambiado. Firme de nuevo si hace falta.',
  'delivery.sent.body':
    '{recipients, plural, =0 {Tiene fecha, y no hay nadie más con voto a quien enviarlo.} other {El servidor lo tiene. Recibido por {collected} de {recipients}.}}',
  'delivery.received.body': 'Ya lo recibieron todos los destinatarios.',
  'delivery.overtaken': 'Cuando llegó, las cosas habían cambiado, así que no tuvo efecto.',
  'delivery.unsent': 'No se ha enviado su {what} para {person}',
  'delivery.again': 'Revisar de nuevo',
  'delivery.discard': 'Descartar',
};
