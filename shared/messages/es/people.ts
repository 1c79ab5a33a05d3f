export const people = {
  'people.title': 'Personas',
  'people.body': 'Todas las personas que han invitado a su organización a sus círculos.',
  'people.page': 'La página para el teléfono',
  'people.page.qr': 'Código QR de la página para el teléfono',
  'people.page.body':
    'Escanee esto con la cámara de su teléfono para crear su círculo. Luego agregue la página a su pantalla de inicio.',
  'people.page.local':
    'Su servidor está en esta computadora, así que ningún teléfono puede abrir esta página. Cambie a un servidor en internet, en Organización.',
  'people.search': 'Buscar a una persona',
  'people.none.title': 'Nadie todavía',
  'people.none.body':
    'Un círculo son las pocas personas en quienes alguien residente confía para que actúen en su nombre. Pida a una persona residente que le envíe una invitación desde su teléfono.',
  'people.noMatch.title': 'Nadie tiene ese nombre',
  'people.noMatch.body': 'Revise cómo está escrito, o escriba solo una parte.',
  'people.members': '{count, plural, one {# miembro} other {# miembros}}',
  'people.waiting': '{count, plural, one {# solicitud en espera} other {# solicitudes en espera}}',
  'membership.waiting': 'Esperando a que confirme',
  'membership.removed': 'Se le dio de baja',
  'membership.ended': 'Usted ya no es miembro',

  'join.action': 'Aceptar una invitación',
  'join.label': 'Invitación',
  'join.hint': 'Pegue el texto que creó el teléfono de la persona.',
  'join.review': '¿Unirse al círculo de {person}?',
  'join.from': 'Invitación de',
  'join.expires': 'Válida hasta',
  'join.body':
    'Su organización se enterará cuando el teléfono de {person} pueda estar en malas manos, y podrá votar por cortarle la conexión y aprobar la recuperación.',
  'join.submit': 'Firmar y unirse',
  'join.code.title': 'Compare este código con {person}',
  'join.code.body':
    'El teléfono de la persona muestra un código junto al nombre de su organización. Si es el mismo, ella confirma en su teléfono y usted queda en el círculo. Si es distinto, no debe confirmar.',

  'person.back': 'Lista de personas',
  'person.tabs': 'Sobre esta persona',
  'person.case': 'Caso',
  'person.recovery': 'Recuperación',
  'person.messages': 'Mensajes',
  'person.consent': 'Consentimiento',
  'people.lockedOut': 'No puede entrar',
  'people.unread': '{count, plural, one {# mensaje nuevo} other {# mensajes nuevos}}',
  'person.circle': 'Círculo',
  'person.removed.title': 'El teléfono de {person} quitó a su organización del círculo',
  'person.removed.body':
    'Pudo hacerlo un ladrón. Si no esperaba esto, comuníquese con {person} por su contacto seguro.',
  'person.ended.title': 'Usted ya no está en este círculo',
  'person.ended.body':
    'Steward ya no recibe nada sobre el teléfono de {person}. Lo que pasó antes está en el registro de auditoría. Para volver a unirse, pida una invitación nueva.',

  'circle.title': 'Miembros',
  'circle.body':
    'Un miembro establecido o una organización verificada tiene un voto. Los demás tienen medio, y todos ellos juntos tienen uno como máximo.',
  'circle.you': 'Usted',
  'circle.weight': '{weight} voto',
  'circle.verified': 'Organización verificada',
  'circle.established': 'Miembro establecido',
  'circle.new': 'Miembro nuevo hasta las {until}',
  'circle.unconfirmed': 'Sin confirmar, y no se le avisa de ninguna preocupación',
  'circle.joined': '{standing} · se unió el {joined}',
  'circle.removed.until': 'Se le dio de baja, y puede votar hasta las {until}',
  'circle.removed.restored': 'Se le dio de baja, y puede votar hasta que se restablezca el teléfono',
  'circle.id': 'ID del círculo',
  'circle.phoneKey': 'Clave del teléfono',

  'leave.action': 'Salir de este círculo',
  'leave.title': '¿Salir del círculo de {person}?',
  'leave.body':
    'Su organización ya no recibirá las señales de auxilio de {person}, y no podrá votar ni aprobar su recuperación. Para volver a unirse hace falta una invitación nueva.',
  'leave.waiting': 'Mejor no unirse',
  'leave.waiting.body':
    'Esto anula su aceptación. Para unirse más adelante hace falta una invitación nueva de {person}.',
  'leave.submit': 'Firmar y salir',
};
