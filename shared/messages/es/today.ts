export const today = {
  'today.title': 'Hoy',
  'today.count':
    '{count, plural, one {# asunto necesita su atención.} other {# asuntos necesitan su atención. Lo más urgente va primero.}}',
  'today.quiet.title': 'Nadie necesita su ayuda ahora',
  'today.quiet.body':
    'Steward está pendiente {people, plural, one {del círculo de # persona} other {de los círculos de # personas}}. Lo que necesite su atención aparece aquí de inmediato.',
  'today.blind.title': 'Sin información desde las {since}',
  'today.blind.body': 'Entonces nada necesitaba su atención. Steward no puede saber qué ha pasado después.',
  'today.connecting.title': 'Buscando novedades',
  'today.connecting.body': 'Steward se está conectando al servidor.',
  'today.start.title': 'Aún no está en el círculo de nadie',
  'today.start.body':
    'Instale la insignia de su organización, para que su palabra cuente por completo desde el primer día. Luego acepte la invitación de una persona residente.',
  'today.start.badge': 'Configurar su insignia',

  'today.open': 'Abrir',
  'today.done': 'Marcar como atendida',
  'today.since': 'Desde las {since}',

  'today.case.flagged': 'El teléfono de {person} está señalado',
  'today.case.suspended': 'El teléfono de {person} está suspendido',
  'today.case.rotating': 'El teléfono de {person} está a punto de ser retirado',
  'today.case.rotated': 'El teléfono de {person} está retirado',
  'today.case.flagged.body': 'Alguien del círculo cree que puede estar en malas manos.',
  'today.case.suspended.body': 'Sigue con la conexión cortada hasta que {person} recupere su acceso.',
  'today.case.rotating.body':
    'Solo la frase de recuperación de {person} puede detener esto. Use su contacto seguro.',
  'today.case.rotated.body': '{person} necesita un teléfono nuevo para recuperar su acceso.',
  'today.case.review': 'Revisar el caso',
  'today.case.voted': 'Ya votó',

  'today.unreadable': '{person} escribió un mensaje que usted no puede leer',
  'today.unreadable.body':
    'No ha dado su consentimiento para que lea sus mensajes, o ya venció. Puede ser urgente, así que comuníquese con {person} por su contacto seguro.',
  'today.recovery': 'Alguien pide el acceso de {person}',
  'today.recovery.body':
    '{waiting, plural, one {Hay # solicitud en espera.} other {Hay # solicitudes en espera.}} Apruebe solo cuando sepa que es {person}.',
  'today.recovery.review': 'Revisar la solicitud',
};
