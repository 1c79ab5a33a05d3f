export const roster = {
  'unconfirmed.tag': 'Aún sin confirmar',
  'unconfirmed.title': 'Todavía no tiene la confirmación de este círculo',
  'unconfirmed.body':
    'No se le avisa si este teléfono está en malas manos, así que no comparta direcciones ni planes. Eso cambia cuando otro miembro le da la bienvenida. También puede cambiar solo, pasados 7 días como mínimo.',
  'unconfirmed.case': 'No se le informa del estado de este teléfono',
  'newcomer.title': '{name} acaba de entrar y está sin confirmar',
  'newcomer.body':
    'No se le avisa de ninguna preocupación hasta que un miembro le dé la bienvenida, o pasen 7 días y el teléfono no esté señalado. Un ladrón también puede agregar personas.',
  'newcomer.action': 'Dar la bienvenida a {name}',
  'newcomer.confirm': '¿Sabe con certeza que {person} agregó a {name}?',
  'newcomer.effect':
    'Cualquiera puede usar cualquier nombre. Firme solo si {person} se lo dijo cara a cara, y no por su teléfono. {name} verá entonces cada aviso sobre el teléfono y quién lo dio. No se puede deshacer.',
  'newcomer.submit': 'Firmar la bienvenida',
  'reach.suspend': 'Este círculo es demasiado pequeño para suspender el teléfono. Solo puede señalarlo.',
  'reach.rotate': 'Este círculo puede suspender el teléfono, pero es demasiado pequeño para retirarlo.',
  'news.joined': 'Se agregó a {member} al círculo de {person}',
  'news.removed': 'Se quitó a {member} del círculo de {person}',
  'news.removed-you': 'El teléfono de {person} le quitó del círculo',
  'news.restored': 'Se restableció el acceso de {person}',
  'news.reopened': '{member} desbloqueó el teléfono de {person}',
  'news.erased': 'Se borró Círculo del teléfono de {person}',
  'news.card': 'El teléfono de {person} pidió una tarjeta de recuperación nueva',
  'news.card.body':
    'En 7 días la tarjeta anterior dejará de funcionar. Si no tiene certeza de que lo pidió {person}, avise de una preocupación, y el plazo se detiene.',
  'news.joined.body':
    'Quien sepa el PIN del teléfono puede hacerlo. Si no lo esperaba, busque a {person} sin usar ese teléfono.',
  'news.removed.body':
    'Quien sepa el PIN del teléfono puede hacerlo. Si no lo esperaba, busque a {person} sin usar ese teléfono.',
  'news.removed-you.body':
    'Pudo hacerlo un ladrón. Si no lo esperaba, busque a {person} sin usar ese teléfono.',
  'news.restored.body':
    'Antes de eso le habían quitado del círculo. Ahora {person} puede volver a invitarle desde su teléfono.',
  'news.reopened.body':
    'Quien lo tenía pudo elegir un PIN nuevo. Si no tiene certeza de que era {person}, búsquele sin usar ese teléfono.',
  'news.erased.body':
    'Para eso no hace falta el PIN, así que pudo hacerlo cualquiera que tuviera el teléfono. Busque a {person} sin usar ese teléfono.',
  'person.gone': 'Usted ya no está en el círculo de {person}.',
  'removed.until': 'Aún puede votar hasta las {until}, o más tiempo si el teléfono se suspende antes.',
  'removed.held': 'Aún puede votar hasta que se restablezca el teléfono.',
  'invited.title': '{person} le invita a volver a su círculo',
  'invited.body':
    'Viene de su teléfono actual. Si acepta, ese teléfono le agrega la próxima vez que esté abierto.',
  'invited.accepted': 'Aceptó la invitación de {person}',
  'invited.accepted.body':
    'Su teléfono le agrega la próxima vez que Círculo esté abierto. No hay ningún código que comparar. La invitación vence 7 días después de enviarse.',
  'invited.action': 'Revisar la invitación',
  'beacon.late': 'Se pulsó a las {pressed}. No tuvo conexión hasta las {sent}.',
  'changes.title': 'Revise quién está en su círculo',
  'changes.body': 'Estos cambios se hicieron antes de que recuperara su acceso. Pudo hacerlos otra persona.',
  'changes.list': 'Qué cambió',
  'changes.joined': 'Se agregó el {when}.',
  'changes.removed': 'Se quitó el {when}.',
  'changes.put-out': 'Se agregó el {when}. Nadie le había confirmado, así que quedó fuera.',
  'changes.removal-undone': 'Le quitó el teléfono que usted detuvo con su tarjeta. Ya volvió a su círculo.',
  'changes.admission-undone':
    'Le agregó el {when} el teléfono que usted detuvo con su tarjeta. Ya no está en su círculo.',
  'changes.approved': 'El {when} aprobó el teléfono que usted detuvo con su tarjeta.',
  'changes.approved.also': 'Había aprobado ese teléfono.',
  'changes.nameless':
    'No se sabe su nombre. Si usted agregó a esta persona, use “Invitar a alguien” en Mi círculo.',
  'changes.invite': 'Volver a invitar',
  'changes.invite.label': 'Volver a invitar a {name}',
  'changes.invite.title': '¿Volver a invitar a {name}?',
  'changes.invite.body':
    'Cualquiera puede usar cualquier nombre. Invite solo si usted agregó a esta persona y quiere que reciba sus mensajes y señales de auxilio. Se agrega en cuanto acepte.',
  'changes.invited':
    'Invitación hecha. Se agrega cuando acepte y Círculo esté abierto aquí. Si no le llega, use «Invitar a alguien» en Mi círculo.',
  'changes.back': 'De nuevo en su círculo.',
  'changes.done': 'Ya los revisé',
  'small.suspend':
    'Su círculo aún es demasiado pequeño para proteger este teléfono. Hacen falta dos votos. Una organización verificada tiene uno, y también cualquiera tras su primera semana.',
  'small.rotate':
    'Su círculo puede proteger este teléfono. Para retirar un teléfono para siempre necesita tres votos, que aún no tiene.',
  'unread.title': 'Sin acceso a sus mensajes: {names}',
  'unread.body':
    'No tienen su consentimiento para leerlos. «Pedir ayuda» y las señales de auxilio sí les llegan.',
};
