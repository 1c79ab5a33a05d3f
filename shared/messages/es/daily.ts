export const daily = {
  'help.title': '{person} pide ayuda',
  'handling.take': 'Yo me encargo',
  'handling.close.title': '¿Ya se atendió esto?',
  'handling.close.body': 'Desaparecerá de Hoy para todo el equipo, en todas las consolas.',
  'handling.taken': '{yours, select, true {Usted} other {{holder}}} se está encargando.',
  'handling.handed':
    '{from} se la pasó {yours, select, true {a usted. Usted} other {a {holder}, que}} aún no se ha hecho cargo.',
  'handOver.action': 'Pasar a otra persona',
  'handOver.title': 'Pasar esta alerta a otra persona',
  'handOver.to': '¿A quién?',
  'handOver.hint': 'Dígaselo también. La alerta sigue en Hoy hasta que alguien la haya atendido.',
  'handOver.missing': 'Elija a alguien del equipo.',
  'handOver.note': '¿Qué se ha hecho hasta ahora?',

  'staffAlert.duress': 'Una nota solo para usted',
  'staffAlert.duress.body': 'Ábrala ahora, donde nadie más pueda ver la pantalla.',
  'staffAlert.call': 'Alguien pide ayuda en {console}',
  'staffAlert.call.body':
    'Presionó el botón de la pantalla bloqueada. Vaya allí o llame a ese puesto, y tenga cuidado.',
  'staffAlert.lockout': 'Hubo tres intentos fallidos en {console}',
  'staffAlert.lockout.body': '{worker} no pudo entrar. Compruebe en persona quién fue.',
  'staffAlert.kit': '{worker} usó el kit de recuperación en {console}',
  'staffAlert.kit.body':
    'Ahora tiene el rol de administración. Si eso no se acordó, quite a esa persona y cree un kit nuevo.',

  'duress.title': 'Alguien del equipo puede estar en peligro',
  'duress.who': '{worker} usó su PIN de coacción',
  'duress.where': 'A las {when}, en {console}. Puede que alguien esté obligando a esta persona.',
  'duress.guide.quiet':
    'No le mencione esta alerta a {worker} por teléfono, por mensaje ni delante de nadie. La otra persona podría oírlo.',
  'duress.guide.check':
    'Busque un motivo cotidiano para pasar por allí o llamar a ese puesto. No vaya sin compañía, y no se enfrente a nadie.',
  'duress.guide.police':
    'Si cree que alguien está en peligro, llame usted al número de emergencia. Steward no ha llamado a nadie.',
  'duress.guide.signed':
    'Nada de lo que firmó o cambió con ese PIN contó, aunque sus pantallas y el registro digan que sí. Compruebe sobre quién era.',
  'duress.record': 'Lo que hubo en su pantalla ({count})',
  'duress.step.unlocked': 'Desbloqueó y vio personas inventadas',
  'duress.step.signed': 'Firmó algo, que no contó',
  'duress.step.refused': 'Intentó un cambio o una exportación, que no se hizo',
  'duress.step.today': 'Hoy',
  'duress.step.people': 'La lista de personas',
  'duress.step.person': 'La página de una persona',
  'duress.step.audit': 'El registro de auditoría',
  'duress.step.organisation': 'Organización',
  'duress.step.account': 'Su cuenta',
  'duress.step.staff': 'Personal',
  'duress.step.records': 'Datos',
  'duress.step.issuer': 'La mesa de emisión',
  'duress.close': 'Está a salvo',
  'duress.close.title': '¿Ha visto a esta persona a salvo y sin nadie más?',
  'duress.close.body':
    'Al cerrar la alerta, las pantallas de esa persona dejan de fingir, se anota lo ocurrido en el registro de auditoría y se borra la lista de pantallas. Cualquiera que siga con ella se enteraría.',
  'duress.close.submit': 'Cerrar la alerta',

  'reminder.title': 'Cuando tenga un momento',
  'reminder.badge': 'Su insignia {past, select, true {venció el} other {vence el}} {date}',
  'reminder.badge.hint':
    'Sin ella, su aprobación no basta por sí sola para restablecer el acceso de nadie. Alguien de administración puede pedir una nueva.',
  'reminder.consent':
    'El consentimiento de {person} {past, select, true {venció el} other {vence el}} {date}',
  'reminder.consent.none': 'No hay consentimiento registrado de {person}',
  'reminder.consent.hint': 'Pregúntele qué acepta, o salga de su círculo.',
  'reminder.messages':
    '{count, plural, one {# mensaje nuevo} other {# mensajes nuevos}} en el círculo de {person}',
  'reminder.no-kit': 'Crear un kit de recuperación',
  'reminder.no-kit.hint':
    'Sin él no hay copias de seguridad, y perder una frase de contraseña puede significar perder los datos.',
  'reminder.kit-known': 'Reemplazar el kit de recuperación',
  'reminder.kit-known.hint': 'Quien lo imprimió ya se fue, y el código todavía lo abre todo.',
  'reminder.no-backup': 'No hay una copia de seguridad reciente',
  'reminder.no-backup.hint': 'Haga una ahora y programe las siguientes.',
  'reminder.rekey': 'Los datos aún necesitan su clave nueva',
  'reminder.rekey.hint':
    'Hace falta espacio libre para una segunda copia de los datos. Libere espacio, y Steward lo vuelve a intentar solo.',
  'reminder.paused': 'Parte del personal no puede iniciar sesión desde la restauración',
  'reminder.paused.hint': 'Readmita a quienes aún trabajan aquí, y quite a los demás.',
  'reminder.lost-revoked': 'Se firmó la revocación de la consola perdida',
  'reminder.lost-revoked.hint': 'Compruebe que conoce todas las consolas que quedan.',
  'reminder.countersign-asked': 'Alguien de administración pide desactivar el refrendo',
  'reminder.countersign-asked.hint': 'Sigue activado si otra persona de administración no lo acepta.',
  'reminder.staff-changed': 'Otra persona hizo cambios en el personal',
  'reminder.staff-changed.hint': 'Compruebe que cada cuenta nueva es de alguien real del equipo.',
  'reminder.console-waiting': 'Una computadora pide ser una consola',
  'reminder.console-waiting.hint': 'Apruébela con el código que aparece en su pantalla.',
  'reminder.issuer': 'Alguien espera en la mesa de emisión',
  'reminder.issuer.hint': 'Una solicitud de insignia o de apoyo necesita respuesta.',

  'safeContact.title': 'Contacto seguro',
  'safeContact.change': 'Cambiar el contacto seguro',
  'safeContact.label': 'Contacto seguro:',
  'safeContact.none': 'no hay ninguno anotado. No llame ni escriba al teléfono de esta persona.',
  'safeContact.ask': '¿Cómo se puede contactar a {person} de forma segura?',
  'safeContact.hint':
    'Sin usar su teléfono, y qué no hacer nunca. Aparece junto a cada alerta sobre esta persona.',

  'consent.title': 'Lo que {person} ha aceptado',
  'consent.ask': '¿Qué acepta {person}?',
  'consent.agreed': '{person} acepta que actuemos en su círculo',
  'consent.agreed.hint':
    'Recibimos sus alertas, podemos cortar la conexión de su teléfono y podemos aprobar su recuperación.',
  'consent.agreed.missing': 'Pregúntele, y marque esta casilla si acepta.',
  'consent.scope.location': 'Ver de dónde vino una señal de auxilio',
  'consent.scope.location.hint': 'Sin esto, usted solo sabrá que envió una.',
  'consent.scope.messages': 'Leer y enviar mensajes',
  'consent.scope.messages.hint':
    'Es todo lo que se dice en su círculo. Las peticiones de ayuda se muestran siempre.',
  'consent.scope.totals': 'Contar en los totales para quienes financian',
  'consent.scope.totals.hint': 'Los informes no llevan nombres.',
  'consent.days': 'Volver a preguntar después de',
  'consent.yes': 'Aceptado',
  'consent.no': 'No aceptado',
  'consent.none': 'Sin registrar',
  'consent.until': '{past, select, true {Venció el} other {Hasta el}} {date}',
  'consent.recorded': 'Registrado por {by} el {date}.',
  'consent.lapsed':
    'Los mensajes están cerrados hasta que le pregunte a {person}. Las alertas, los votos y la recuperación continúan, para que nadie quede sin protección.',
  'consent.record': 'Registrar su consentimiento',
  'consent.renew': 'Renovar o cambiar',
  'consent.withdraw': 'Retirar el consentimiento',
  'consent.withdraw.title': '¿{person} retira su consentimiento?',
  'consent.withdraw.body':
    'Su organización sale del círculo de esta persona. Se borran los mensajes, las ubicaciones y el contacto seguro, a menos que haya una retención legal. Asegúrese de que {person} lo pide libremente.',
  'consent.withdraw.submit': 'Firmar, salir y borrar',

  'messages.none.title': 'No hay mensajes',
  'messages.none.body': 'Lo que se diga en este círculo aparece aquí.',
  'messages.closed.title': 'Los mensajes están cerrados',
  'messages.closed.body': '{person} no ha aceptado que usted los lea, o su consentimiento venció.',
  'messages.closed.action': 'Ver su consentimiento',
  'messages.doubt.title': 'Puede que otra persona tenga el teléfono de {person}',
  'messages.doubt':
    'Los demás miembros reciben ahora lo que usted escriba. El teléfono lo recibe después, si se descarta la sospecha. No diga dónde está nadie.',
  'messages.label': 'Mensaje',
  'messages.hint': 'Pueden leerlo {person} y todo su círculo. Se envía con el nombre de su organización.',
  'messages.send': 'Enviar',
  'message.unverified': 'Sin verificar: puede que lo haya escrito otra persona',
  'message.help': 'Petición de ayuda',
  'message.heldBack': 'Por ahora no se entrega al teléfono',

  'proposal.vouch': 'La recuperación de {person} necesita la firma de otra persona del equipo',
  'proposal.rotate':
    'El voto para retirar el teléfono de {person} necesita la firma de otra persona del equipo',
  'proposal.yours':
    'Usted ya firmó. No se envía nada al círculo hasta que firme también otra persona del equipo.',
  'proposal.theirs':
    '{by} ya firmó. No se envía nada al círculo hasta que firme también usted u otra persona del equipo.',
  'proposal.review': 'Revisar y refrendar',
  'proposal.drop': 'Desistir',
  'proposal.drop.title': '¿Desistir de lo que {by} firmó para {person}?',
  'proposal.drop.body': 'Nadie podrá refrendarlo. Habría que firmarlo de nuevo.',
  'unsent.discard.title': '¿Descartar lo que se firmó?',
  'unsent.discard.body': 'Nunca llegará al círculo, y no contará.',
  'proposal.vouch.title': '¿Refrendar la recuperación de {person}?',
  'proposal.vouch.body':
    'Firme solo si sabe de primera mano que el teléfono que pide acceso está en manos de {person}, y no porque lo diga {by}.',
  'proposal.rotate.title': '¿Refrendar el voto para retirar el teléfono de {person}?',
  'proposal.rotate.body':
    'Firme solo si, por su propio criterio, cree que el teléfono no va a volver, y no porque lo diga {by}.',
  'proposal.first': 'Primera firma',
  'proposal.how': 'Cómo lo sabe',
  'proposal.submit': 'Refrendar',
  'proposal.made': 'Firmado, a la espera de otra persona del equipo',
  'proposal.ahead':
    'Otra persona del equipo debe refrendar esto en un plazo de una hora. Hasta entonces no tiene efecto.',
  'proposal.ask': 'Firmar y pedir otra firma',
  'countdown.countersign': 'para refrendar',
};
