export const phone = {
  'shell.app': 'Círculo',
  'shell.notification': 'Abra Círculo cuando pueda.',
  'shell.lock': 'Bloquear',
  'shell.nav.messages': 'Mensajes',
  'shell.nav.circle': 'Mi círculo',
  'shell.nav.others': 'Otros',
  'shell.nav.settings': 'Ajustes',
  'shell.elsewhere': 'Círculo está abierto en otra pestaña',
  'shell.elsewhere.action': 'Usarlo aquí',
  'shell.broken': 'Círculo no se puede abrir en este teléfono',
  'shell.broken.body':
    'Salga de la navegación privada o libere espacio, e inténtelo de nuevo. Si no funciona, borre los datos de este sitio y pida recuperar su acceso.',
  'shell.reconnecting': 'Reconectando…',
  'shell.full': 'Este teléfono no tiene espacio. Libere un poco; si no, no llegarán mensajes nuevos.',
  'shell.skip': 'Omitir esto',

  'sos.title': 'Emergencia',
  'sos.call': 'Llamar al {number}',
  'sos.beacon': 'Enviar señal de auxilio',
  'sos.beacon.ready': 'Le dice a su círculo dónde está usted y a qué hora. No dice nada más.',
  'sos.beacon.nobody': 'Aún no hay nadie que reciba una señal de auxilio.',
  'sos.beacon.sending': 'Enviando…',
  'sos.beacon.waiting': 'Aún no se ha enviado. Deje esta página abierta, y saldrá cuando haya conexión.',
  'sos.beacon.sent': 'Enviada a las {when}. Puede que nadie la haya visto aún, así que llame si puede.',
  'sos.hotline': '{name}: {number}',
  'sos.numbers': 'Números de emergencia',
  'sos.numbers.body':
    'Funcionan aunque Círculo esté bloqueado o sin conexión. Cualquiera que tenga su teléfono puede verlos.',
  'sos.number': 'Número de emergencia',
  'sos.number.unusable': 'Escriba un número tal como se marca.',
  'sos.hotline.add': 'Agregar una línea de ayuda',
  'sos.hotline.name': 'Nombre de la línea de ayuda {place}',
  'sos.hotline.number': 'Número de la línea de ayuda {place}',

  'start.title': 'Personas de confianza, cuando las necesite',
  'start.body':
    'Reciben sus llamadas de ayuda. Si le quitan el teléfono, pueden cortarle la conexión y devolverle a usted el acceso en otro. No necesita correo ni número de teléfono.',
  'start.new': 'Crear mi círculo',
  'start.back': 'Tenía Círculo en otro teléfono',
  'start.name': '¿Cómo quiere que le llamen en su círculo?',
  'start.name.body': 'Basta un nombre o un apodo. No se puede cambiar después.',
  'start.name.label': 'Nombre',
  'start.pin': 'Elija un PIN',
  'start.pin.body':
    'Detiene a alguien que tome su teléfono. No detendrá a una persona experta que copie lo que hay en él, así que avise a su círculo si pierde el teléfono.',
  'start.pin.label': 'PIN',
  'start.pin.hint': 'De 4 a 6 dígitos. No use el PIN de su teléfono ni un cumpleaños.',
  'start.pin.again': 'Repita el PIN',
  'start.pin.differs': 'No son iguales. Escríbalo de nuevo.',
  'start.second': 'Agregue otra forma de entrar',
  'start.second.body': 'Para un día en que no pueda escribir o recordar su PIN.',
  'start.duress': '¿Quiere un PIN de coacción?',
  'start.duress.body':
    'Escríbalo si alguien le obliga a abrir Círculo. Todo parece normal, lo privado sigue oculto, y se avisa en secreto a las personas que usted elija.',
  'start.duress.label': 'PIN de coacción',
  'start.duress.hint': 'Con al menos dos dígitos distintos de su PIN, y que no sea su PIN al revés.',
  'start.duress.again': 'Repita el PIN de coacción',
  'start.duress.optional': 'Déjelo vacío para no tener ninguno.',
  'start.erases': 'Al terminar, se borra lo que Círculo tiene en este teléfono.',
  'start.erases.told':
    'Al terminar, se borra lo que Círculo tiene en este teléfono, y se avisa a su círculo.',
  'start.finish': 'Terminar',

  'way.sensor': 'Usar mi huella o rostro',
  'way.sensor.hint':
    'Deja entrar a cualquiera que pueda desbloquear este teléfono. Alguien también puede obligarle a poner el dedo.',
  'way.sensor.off': 'Dejar de usar mi huella o rostro',
  'way.spoken': 'Palabras para decir',
  'way.spoken.hint':
    'Al menos 4 palabras. Presione el micrófono de su teclado y dígalas. Esto no comprueba de quién es la voz: cualquiera que sepa las palabras puede entrar, y puede que su teléfono las envíe a un servicio externo para pasarlas a texto.',
  'way.spoken.save': 'Usar estas palabras',
  'way.spoken.use': 'Decir mis palabras',
  'way.spoken.change': 'Elegir palabras para decir',
  'way.pin.use': 'Usar mi PIN',

  'grace.label': 'Bloquear cuando me ausente durante',
  'grace.now': 'Nada: al instante',

  'door.title': 'Escriba su PIN',
  'door.open': 'Abrir',
  'door.another': 'Puede probar otra forma de entrar. Un fallo más bloquea Círculo.',
  'door.locked': 'Círculo está bloqueado',
  'door.locked.body': 'Aún puede conseguir ayuda.',
  'door.wait': 'Puede intentarlo de nuevo en {left}.',
  'door.trouble': 'No puedo entrar',
  'door.trouble.meet': 'Reunirse con alguien de confianza',
  'door.trouble.meet.body':
    'Cuando alguien de su círculo confirme que está con usted, podrá elegir aquí un PIN nuevo. Deje esta página abierta.',
  'door.trouble.ask': 'Avisarles que no puedo entrar',
  'door.trouble.told':
    'Su mensaje se envió. Este teléfono no puede saber si alguien lo vio. Si no viene nadie, use una de las opciones de abajo.',
  'door.trouble.telling': 'Su mensaje se enviará cuando haya conexión.',
  'door.trouble.afresh': 'Configurar este teléfono de nuevo',
  'door.trouble.afresh.body':
    'Esto borra los mensajes que hay en él. Luego usted pide recuperar su acceso, como en un teléfono nuevo.',
  'door.trouble.afresh.told': 'Si se borra este teléfono, se avisa a su círculo.',
  'door.newPin': 'Elija un PIN nuevo',
  'door.newPin.body': 'Alguien confirmó que es usted. Eso vale durante una hora, y necesita conexión.',
  'door.guarded': 'Su círculo está oculto por ahora',
  'door.guarded.body':
    'Hubo cinco intentos fallidos. Volverá a verse cuando alguien de su círculo confirme que está con usted.',

  'confirm.pin': 'Su PIN',

  'talk.none': 'Aún no hay mensajes',
  'talk.none.body': 'Todo el círculo ve lo que se escribe aquí.',
  'talk.alone': 'Su círculo está vacío',
  'talk.alone.body':
    'Invite a dos o tres personas de confianza, y a un refugio o profesional de apoyo, si lo tiene.',
  'talk.alone.action': 'Ir a mi círculo',
  'talk.you': 'Usted',
  'talk.label': 'Mensaje',
  'talk.send': 'Enviar',
  'talk.help': 'Pedir ayuda',
  'talk.help.label': '¿Qué necesita?',
  'talk.help.hint': 'Su círculo recibe esto como una alerta. Si está en peligro, use Emergencia.',
  'talk.help.tag': 'Petición de ayuda',
  'talk.unverified': 'Sin verificar: puede que lo haya escrito otra persona',
  'talk.doubt':
    'Puede que otra persona tenga el teléfono de {person}. Ese teléfono solo recibirá lo que usted escriba cuando se descarte la sospecha. No diga dónde está nadie.',
  'talk.note': '{when} · {state}',
  'talk.state.waiting': 'Esperando conexión',
  'talk.state.failed': 'No enviado',
  'talk.state.held': 'No se entrega a ese teléfono',
  'talk.state.sent': 'Enviado',
  'talk.state.delivered': 'Entregado',
  'talk.state.read': 'Leído',

  'mine.body':
    'Dos miembros juntos pueden cortar la conexión de este teléfono, o trasladar su acceso a otro. Elija con cuidado.',
  'mine.invite': 'Invitar a alguien',
  'mine.invite.body':
    'Pídale que escanee esto con su cámara, o envíele el enlace. Funciona una sola vez, durante 7 días.',
  'mine.invite.qr': 'Código QR de la invitación',
  'mine.link.copy': 'Copiar el enlace',
  'mine.link.share': 'Enviar el enlace',
  'mine.offer': '{name} quiere unirse',
  'mine.offer.body':
    'Cualquiera puede usar cualquier nombre. Compruebe que la pantalla de esa persona muestra este mismo código.',
  'mine.offer.yes': 'El código es el mismo',
  'mine.offer.no': 'No es el mismo',
  'mine.admit': '¿Agregar a {name} a su círculo?',
  'mine.admit.duress': 'Avisarle si uso un PIN de coacción',
  'mine.admit.submit': 'Agregar',
  'mine.members': 'Miembros',
  'mine.verified': 'Organización verificada',
  'mine.established': 'Miembro',
  'mine.new':
    'Miembro nuevo, con medio voto durante 7 días. Otro miembro puede darle la bienvenida desde su propia pantalla',
  'mine.remove': 'Quitar',
  'mine.remove.label': 'Quitar a {name}',
  'mine.remove.title': '¿Quitar a {name}?',
  'mine.remove.body':
    'Deja de recibir de inmediato sus mensajes y señales de auxilio, y se le avisa, igual que a los demás miembros. Podrá votar {verified, select, true {una semana más} other {un día más}}, para que un ladrón no pueda vaciar su círculo.',
  'mine.remove.submit': 'Sí, quitar',

  'others.title': 'Personas que cuentan con usted',
  'others.none': 'Nadie le ha invitado todavía',
  'others.none.body': 'Escanee el código de la persona con su cámara, o pegue aquí el enlace.',
  'others.join': 'Usar una invitación',
  'others.join.label': 'Invitación o enlace',
  'others.join.title': '¿Unirse al círculo de {person}?',
  'others.join.body':
    'Recibirá sus llamadas de ayuda, y podrá votar si a esa persona le quitan el teléfono. Las alertas solo le llegan a usted mientras Círculo esté abierto en su teléfono.',
  'others.join.submit': 'Unirse',
  'others.waiting': 'Esperando a esa persona',
  'others.waiting.body':
    'Muestre este código a {person}. Si su teléfono muestra el mismo, le agregará a usted.',
  'others.tab.safety': 'Seguridad',
  'others.open': 'Abrir',
  'others.done': 'Atendida',
  'others.request': 'Un teléfono pide el acceso de {person}',
  'others.request.body':
    'Apruebe solo si sabe que es {person}. Acepte el código solo de esa persona y de nadie más.',
  'others.request.vouches':
    '{count, plural, =0 {Nadie ha dado su respaldo todavía.} one {# persona dio su respaldo.} other {# personas dieron su respaldo.}}',
  'others.vouch': 'Respaldar a esta persona',
  'others.vouch.code': 'Código en el teléfono de la persona',
  'others.vouch.submit': 'Respaldar',
  'others.vouched': 'Usted ya dio su respaldo',
  'others.object.body': 'Objete si cree que no es {person}. Puede hacerlo una sola vez.',
  'others.ticket': 'Tiene un teléfono nuevo',
  'others.undo.body':
    'El acceso de esta persona se trasladó a un teléfono nuevo sin su tarjeta. Si no ha visto a la persona, búsquela. Su tarjeta puede deshacerlo durante 3 días.',
  'others.rotate.warning':
    '{person} necesitará un teléfono nuevo y, además, su tarjeta o una comprobación de 48 horas del servicio de apoyo.',
  'others.help': '{person} pide ayuda',
  'others.leave': 'Salir de este círculo',
  'others.leave.title': '¿Salir del círculo de {person}?',
  'others.leave.body': 'Ya no recibirá las llamadas de ayuda de {person} ni podrá votar.',
  'others.signed.saved': 'Su {what} se guardó en este teléfono. No cuenta hasta que haya conexión.',
  'others.signed.stale': 'Su {what} esperó demasiado y no se envió. Hágalo de nuevo si hace falta.',
  'others.signed.sent': 'Su {what} se envió.',
  'others.signed.received': 'Su {what} llegó a todos.',

  'forced.title': '{person} usó su PIN de coacción',
  'forced.body': 'Puede que alguien esté obligando a esta persona y vigilando su teléfono.',
  'forced.note': 'Una nota solo para usted',
  'forced.note.body': 'Ábrala ahora, donde nadie más pueda verla.',
  'forced.guide.quiet':
    'No mencione esto en un mensaje, en una llamada ni en el círculo. La otra persona podría verlo.',
  'forced.guide.normal': 'Escriba como siempre, y no diga dónde está nadie.',
  'forced.guide.check': 'Busque un motivo cotidiano para ver a {person} a solas. No se enfrente a nadie.',
  'forced.guide.police':
    'Si cree que esta persona está en peligro ahora, llame usted al número de emergencia. No se ha llamado a nadie.',
  'forced.record': 'Lo que hubo en su pantalla ({count})',
  'forced.screen.messages': 'Mensajes, sin los privados',
  'forced.screen.circle': 'Quién está en su círculo, sin las organizaciones',
  'forced.screen.others': 'Los círculos en los que está',
  'forced.screen.person': 'El círculo de otra persona',
  'forced.screen.settings': 'Ajustes',
  'forced.screen.emergency': 'Las herramientas de emergencia',
  'forced.screen.recovery': 'Recuperar el acceso',

  'prefs.ways': 'Formas de entrar',
  'prefs.pins': 'Cambiar mi PIN',
  'prefs.saved': 'Guardado',
  'prefs.change': 'Cambiar',
  'prefs.who': 'A quién se avisa',
  'prefs.responders': 'Si no puedo entrar',
  'prefs.responders.body':
    'Se les pide que vayan a donde está usted. Cualquiera de esas personas que tenga este teléfono en la mano puede desbloquearlo. Si no marca a nadie, se avisa a todos.',
  'prefs.duressContacts': 'Si uso un PIN de coacción',
  'prefs.duressContacts.body':
    'Solo se avisa a estas personas, y ven qué pantallas se abrieron. Si no marca a nadie, no se avisa a nadie.',
  'prefs.lost': 'Vuelva a elegir a quién se avisa',
  'prefs.lost.body': 'Una de sus opciones no nombra a nadie. Mire “A quién se avisa” en Ajustes.',
  'prefs.pin.doubted': 'Elija un PIN nuevo',
  'prefs.pin.doubted.body':
    'Quien tuvo este teléfono puede saber su PIN, y pudo cambiar sus opciones. Cambie el PIN en Ajustes, y revise allí “A quién se avisa”.',
  'prefs.pin.doubted.open': 'Abrir Ajustes',
  'prefs.review': 'Revise lo que eligió',
  'prefs.review.open': 'Revisarlo ahora',
  'prefs.review.body':
    'Esto volvió de su círculo. Quien tuvo su teléfono anterior pudo cambiarlo, así que mire las fechas y corríjalo más abajo. Puede volver más a medida que otras personas abran Círculo.',
  'prefs.review.told': 'Se avisa a {name}.',
  'prefs.review.told.since': 'Se avisa a {name}, desde el {when}.',
  'prefs.review.stopped': 'Ya no se avisa a {name}.',
  'prefs.review.stopped.since': 'Ya no se avisa a {name}, desde el {when}.',
  'prefs.review.support':
    'Usted había dejado su nombre en el servicio de apoyo. Déjelo de nuevo más abajo, desde este teléfono.',
  'prefs.review.done': 'Ya lo revisé',
  'prefs.everyone': 'Todas las personas',
  'prefs.nobody': 'Nadie',
  'prefs.refresh': 'Comprobar con mi círculo',
  'prefs.refresh.body': 'Muestra sus círculos tal como los ven los demás miembros.',
  'prefs.alerts': 'Alertas',
  'prefs.alerts.body':
    'A una página cerrada no llega nada. Mientras Círculo esté abierto en segundo plano, puede mostrar una notificación que no nombra a nadie.',
  'prefs.alerts.on': 'Permitir notificaciones',
  'prefs.support': 'Si lo pierdo todo',
  'prefs.support.body':
    'Deje su nombre en {issuer}, para que puedan encontrar su círculo después de comprobar quién es usted.',
  'prefs.support.leave': 'Dejar mi nombre',
  'prefs.support.waits':
    'El servicio de apoyo aún no tiene su nombre. Se envía cuando su círculo tenga un miembro.',
  'prefs.support.take': 'Quitar mi nombre',
  'prefs.support.detail': 'Un dato privado para que se lo pregunten',

  'card.title': 'Su tarjeta de recuperación',
  'card.body':
    'Doce palabras en papel. Con ellas, un solo miembro puede devolverle el acceso, y usted puede impedir que otros trasladen su acceso a un teléfono que no es suyo. Omita esto si no tiene un lugar seguro donde guardarla.',
  'card.make': 'Crear una tarjeta',
  'card.replace': 'Crear una tarjeta nueva',
  'card.once':
    'Anote o imprima estas palabras. Solo se muestran ahora. Guárdelas lejos de este teléfono, y no les tome fotos.',
  'card.written': 'Ya las tengo en papel',
  'card.again': 'Ver las palabras otra vez',
  'card.check': 'Palabra {place} de su papel',
  'card.check.wrong': 'Esa no es la palabra {place}. Compare su papel con las palabras.',
  'card.state.none': 'No tiene tarjeta.',
  'card.state.set': 'Tiene una tarjeta.',
  'card.state.spent': 'Necesita una tarjeta nueva. Si tenía alguna, ya no funciona.',
  'card.state.doubted':
    'Se quitó a alguien de su círculo. Si esa persona pudo haber visto su tarjeta, cree una nueva.',
  'card.state.asked':
    'Su tarjeta nueva tarda al menos 7 días en empezar a funcionar. Conserve también la anterior.',
  'card.state.frozen':
    'Su tarjeta no se puede cambiar durante los 3 días siguientes a un traslado a un teléfono nuevo.',
  'card.old': 'Las palabras de su tarjeta anterior',
  'card.old.lost': 'No la tengo',
  'card.wait': 'La tarjeta nueva tardará 7 días en funcionar, para que un ladrón no pueda cambiarla.',
  'card.submit': 'Usar la tarjeta nueva',
  'card.use': 'Usar mi tarjeta de recuperación',
  'card.use.hint': 'También para detener un cambio que usted no pidió',
  'card.use.body':
    'Use un teléfono de confianza. Las palabras solo se quedan en él mientras esta pantalla esté abierta.',
  'card.words': 'Las 12 palabras',
  'card.found': 'Su tarjeta encontró su círculo',
  'card.nothing': 'Ningún círculo responde a esta tarjeta',
  'card.nothing.body':
    'Puede ser una tarjeta antigua, o puede que todos en su círculo sean nuevos. Alguien de su círculo puede mostrarle un código para usarlo con ella. También puede acudir al servicio de apoyo, o crear un círculo nuevo.',
  'card.replaced': 'Esta tarjeta fue reemplazada',
  'card.replaced.body':
    'Su círculo dice que dejó de funcionar el {when}. Use su tarjeta más reciente. Si no tiene otra, acuda a alguien de su círculo o al servicio de apoyo.',
  'card.replaced.doubt':
    'Alguien que estuvo en su círculo podría falsificar este aviso. Si usted nunca usó ni reemplazó esta tarjeta, aún puede pedir su acceso con ella.',
  'card.rotating': 'Su teléfono está a punto de ser retirado para siempre',
  'card.rotating.body':
    'Si quiere conservarlo, detenga esto ahora. Seguirá con la conexión cortada hasta que usted recupere su acceso.',
  'card.rotating.action': 'Detener esto',
  'card.undo': 'Su acceso se trasladó a un teléfono nuevo',
  'card.undo.body':
    'Si no fue usted, deshágalo. Se corta la conexión de los dos teléfonos, y después solo esta tarjeta o el servicio de apoyo pueden devolverle el acceso.',
  'card.undo.action': 'Deshacer el traslado',
  'card.halting':
    'Enviado, pero nadie lo ha confirmado aún. Pida a alguien de su círculo que abra Círculo ahora.',
  'card.resend': 'Enviarlo de nuevo',
  'card.rotating.confirmed': 'Se detuvo.',
  'card.undo.confirmed': 'Se deshizo el traslado.',
  'card.confirmations':
    '{count, plural, one {# dispositivo de su círculo lo confirmó.} other {# dispositivos de su círculo lo confirmaron.}}',
  'card.ranOut': 'Se acabó el tiempo, y nadie lo ha confirmado',
  'card.rotating.ranOut':
    'Puede que su teléfono ya esté retirado. Lo que envió a tiempo cuenta cuando llegue, así que pida a alguien de su círculo que abra Círculo.',
  'card.undo.ranOut':
    'Puede que el otro teléfono aún tenga su acceso. Lo que envió a tiempo cuenta cuando llegue, así que pida a alguien de su círculo que abra Círculo.',
  'card.ask': 'Recuperar mi acceso en este teléfono',
  'card.ask.anyway': 'Pedirlo igualmente con esta tarjeta',
  'card.keep': 'Cancelar cualquier cambio de tarjeta',
  'card.keeping':
    'Enviado, pero nadie lo ha confirmado. Si no había ningún cambio de tarjeta en espera, nadie lo hará.',
  'card.kept': 'Se canceló el cambio de tarjeta.',

  'back.title': 'Recupere su acceso',
  'back.body': 'Elija lo que pueda hacer.',
  'back.own': 'Pedirlo a mi círculo',
  'back.own.hint': 'Hacen falta dos miembros, o una organización verificada',
  'back.ticket': 'Estoy con alguien de mi círculo',
  'back.ticket.hint': 'Un miembro, o la recepción de un refugio',
  'back.ticket.body':
    'Pídale que muestre el código QR para un teléfono nuevo, y escanéelo con su cámara. O pegue aquí el texto del código.',
  'back.ticket.label': 'Texto del código de esa persona',
  'back.ticket.scanned': 'Se avisará a su círculo de que este teléfono pide el acceso de usted.',
  'back.ticket.also': 'El código de un miembro, si lo tiene',
  'back.ticket.also.hint':
    'Quien acaba de entrar en su círculo solo recibe su solicitud por su propio código.',
  'back.card.also': 'Las 12 palabras de su tarjeta, si las tiene',
  'back.card.also.hint': 'Con su tarjeta, hacen falta menos personas para devolverle el acceso.',
  'back.ask': 'Pedir mi acceso',
  'back.support': 'Pedir apoyo a {issuer}',
  'back.support.hint': 'Con identificación. Tarda al menos 48 horas',
  'back.support.contact': '¿Dónde pueden encontrarle?',
  'back.support.contact.hint': 'Un centro de día, el nombre de alguien que le atiende o un número.',
  'back.fresh': 'Crear un círculo nuevo',
  'back.fresh.hint': 'Puede hacerlo mientras espera, o si no queda nadie',
  'back.stage.circle': 'Muestre este código',
  'back.stage.circle.body':
    'Muéstrelo a alguien de su círculo, en persona si puede. Esta pantalla cambia cuando suficientes miembros hayan respondido por usted.',
  'back.stage.circle.stuck':
    'Si ya respondieron por usted y nada cambia, pregúnteles qué dice su pantalla. Puede que tenga que abandonar esta solicitud, y volver a pedirlo con su tarjeta de recuperación o por medio del servicio de apoyo.',
  'back.stage.support': 'Lleve este código al servicio de apoyo',
  'back.stage.support.body':
    'Lleve una identificación, si tiene. Abra esta página de nuevo después de que comprueben quién es usted. Si no encuentran su solicitud, abandónela y vuelva a pedirlo.',
  'back.stage.checked': 'El servicio de apoyo comprobó quién es usted',
  'back.stage.checked.body':
    'Su círculo tiene 48 horas para objetar. Si nadie lo hace, un solo miembro que tenga este código puede devolverle el acceso. A este teléfono no se le avisa de una objeción, así que vuelva al servicio de apoyo si un miembro respondió por usted y nada cambia pasado ese plazo.',
  'back.stage.expired': 'Su solicitud venció',
  'back.stage.expired.body': 'Una solicitud dura 7 días. Puede pedirlo de nuevo.',
  'back.stage.granted': 'Recuperó su círculo anterior',
  'back.stage.granted.body':
    'Si vuelve a él, el círculo nuevo se borra de este teléfono. Puede invitar otra vez a sus miembros.',
  'back.switch': 'Volver a mi círculo anterior',
  'back.again': 'Volver a pedirlo',
  'back.stop': 'Abandonar esta solicitud',
};
