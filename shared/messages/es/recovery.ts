export const recovery = {
  'recovery.title': 'Devolver el acceso a {person}',
  'recovery.body':
    'Un teléfono que pide acceso muestra un código. Acepte el código solo de {person} y de nadie más, para aprobar el teléfono de esa persona y ningún otro.',
  'recovery.start': 'Empezar con un teléfono nuevo',
  'recovery.enter': 'Escribir el código del teléfono',
  'recovery.closed':
    'Ahora no se puede aprobar ninguna recuperación. Mientras un teléfono está por retirarse, las solicitudes se rechazan hasta que pasen los 15 minutos.',
  'recovery.notOurs': 'Su organización no puede aprobar ahora una recuperación en este círculo.',
  'recovery.undo': 'Si no fue {person}, su frase de recuperación puede deshacerlo hasta las {until}.',
  'recovery.restored': 'El acceso de {person} se restableció a las {when}',

  'ticket.title': 'Pida a {person} que escanee esto con el teléfono nuevo',
  'ticket.body': 'Le dice al teléfono adónde enviar su solicitud. Por sí solo no da acceso.',
  'ticket.qr': 'Código QR del ticket de recuperación',
  'ticket.copy': 'Copiar como texto',
  'ticket.local':
    'Su servidor está en esta computadora, así que solo una app de esta computadora puede usar esto.',
  'ticket.next': 'El teléfono muestra un código',

  'code.title': '¿Qué código muestra el teléfono?',
  'code.label': 'Código',
  'code.hint': '12 letras y números. No importan los espacios ni las mayúsculas.',

  'how.title': '¿Cómo sabe que es {person}?',
  'how.label': 'Cómo lo comprobó',
  'how.in-person': 'Está aquí conmigo',
  'how.in-person.hint': 'Reconozco a la persona, y leí el código en su teléfono.',
  'how.separate-channel': 'Me comuniqué con la persona por otra vía',
  'how.separate-channel.hint':
    'Llamé a un número o a un lugar que ya conocía, reconozco a la persona, y ella puede hablar con libertad.',
  'how.same-channel': 'La persona me contactó, y no lo he comprobado',
  'how.missing': 'Elija cómo lo comprobó.',
  'how.refused':
    'Eso no basta, porque cualquiera puede decir que es {person}. Reúnase con la persona, o comuníquese por una vía en la que usted ya confíe.',

  'approve.title': '¿Aprobar la recuperación de {person}?',
  'approve.how': 'Comprobado',
  'approve.how.in-person': 'En persona',
  'approve.how.separate-channel': 'A distancia, por un canal distinto. El círculo verá esto.',
  'approve.submit': 'Firmar la aprobación',
  'approve.submitRestore': 'Firmar y restablecer el acceso',
  'approve.already': 'Su organización ya aprobó esta solicitud.',
  'approve.retires': 'El teléfono anterior pierde su acceso, y los mensajes antiguos no se trasladan.',

  'effect.restores': 'Su aprobación da de inmediato a este teléfono el acceso de {person}.',
  'effect.needs-more-vouches': 'Aun con su aprobación, hace falta el respaldo de otro miembro.',
  'effect.needs-phrase-or-support':
    'Ahora no basta con las aprobaciones. También hace falta la frase de recuperación de {person}, o una comprobación del servicio de apoyo.',
  'effect.unknown':
    'Todavía no le han confirmado en este círculo, así que no puede ver si su aprobación basta. Solo es seguro que cuenta si {person} lo pidió con su tarjeta de recuperación, o si el servicio de apoyo comprobó su identidad.',
  'effect.after-support':
    'El servicio de apoyo comprobó la identidad de {person}. Las aprobaciones cuentan cuando pasen sus 48 horas sin objeciones.',
  'effect.does-not-count': 'Su aprobación no cuenta para esta solicitud.',

  'request.newPhone': 'Un teléfono nuevo',
  'request.samePhone': 'El teléfono actual',
  'request.title': '{newPhone, select, true {Un teléfono nuevo} other {El teléfono actual}} pide acceso',
  'request.times': 'Se pidió a las {since}. La solicitud dura hasta las {expires}.',
  'request.approved': 'Usted aprobó esto',
  'request.proof': 'Prueba',
  'request.proof.phrase': 'Hecha con la frase de recuperación',
  'request.proof.support': 'Comprobada por el servicio de apoyo, sin objeciones',
  'request.proof.none': 'No se usó ninguna frase de recuperación',
  'request.vouches': 'Respaldada por',
  'request.next': 'Qué hace falta',
  'request.noVouches': 'Nadie todavía',
  'request.vouch':
    '{name}, {remote, select, true {comprobó a distancia} other {en persona}}{counts, select, true {} other { (no cuenta)}}',
  'request.several':
    'Más de un teléfono pide acceso. Solo uno puede ser el de {person}, así que tome el código de la pantalla de esa misma persona.',

  'support.title': 'El servicio de apoyo dice que comprobó que es {person}',
  'support.body':
    'Si nadie objeta a más tardar a las {until}, bastará un miembro establecido para dar acceso a este teléfono.',
  'object.action': 'Objetar',
  'object.title': '¿Objetar la comprobación del servicio de apoyo?',
  'object.body':
    'Objete si tiene motivos para creer que esta solicitud no es de {person}. La comprobación del servicio de apoyo queda entonces sin efecto, aunque el servicio puede comprobar de nuevo. Su organización puede objetar una sola vez hasta la próxima recuperación.',
  'object.submit': 'Firmar la objeción',
};
