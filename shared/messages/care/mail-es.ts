import type { mail as english } from './mail-en.ts';

export const mail: Record<keyof typeof english, string> = {
  'mail.subject.test': 'Steward puede enviar correos',
  'mail.test':
    'Esto es una prueba. Steward informará a la familia de los cambios a través de este servidor de correo.',
  'mail.subject.change': 'Un cambio en el cuidado de {person} necesita atención',
  'mail.subject.concern': 'Un familiar tiene una preocupación sobre el cuidado de {person}',
  'mail.subject.invitation': 'Una invitación para seguir el cuidado de {person}',
  'mail.subject.welcome': 'Ya puede seguir el cuidado de {person}',
  'mail.subject.notice': 'Se necesita su respuesta: su acceso al registro de cuidados de {person}',
  'mail.subject.gone': 'Usted ya no tiene acceso al registro de cuidados de {person}',
  'mail.subject.digest': 'El cuidado de {person} esta semana',
  'mail.subject.link': 'Su inicio de sesión en Steward',
  'mail.row': '{label}: {before} → {after}',
  'mail.more': '…y {count} más. Todo está en el registro.',
  'mail.reason': 'Motivo indicado: {reason}',
  'mail.note': 'Escribió: {note}',
  'mail.when': 'Cuándo: {time}',
  'mail.where': 'Desde: dirección IP {ip}, computadora {device}',
  'mail.invitation':
    '“{by}” le invita a seguir el cuidado de “{person}”. Recibiría correos sobre las alertas y los cambios delicados, y podría leer cada cambio en su tableta.',
  'mail.invitation.moved':
    'El acceso de un familiar al registro de cuidados de “{person}” se trasladó a esta dirección. Las alertas y los cambios llegarán aquí cuando usted acepte.',
  'mail.accept': 'Para aceptar, abra este enlace y presione el botón:\n{url}',
  'mail.acceptConsole':
    'Para aceptar, inicie sesión en la app Steward, en “Seguir el cuidado de un familiar”.',
  'mail.invitation.ignore':
    'Steward no comprobó quién envía esto. Si no lo esperaba, no haga nada: no recibirá más correos sobre esta persona.',
  'mail.signInAccepts':
    'Tiene una invitación para seguir el cuidado de alguien. Al iniciar sesión con este correo, la acepta.',
  'mail.unaccepted': '{email} no ha aceptado la invitación, y no se le informa de nada hasta que lo haga.',
  'mail.object': 'Para objetar, abra este enlace y presione el botón. No necesita iniciar sesión:\n{url}',
  'mail.objectConsole': 'Para objetar, inicie sesión y elija “Objetar”.',
  'mail.check':
    'Abra este enlace, y su dispositivo comprobará que el registro conserva todo lo anterior a este correo:\n{url}',
  'mail.welcome':
    'Puede leer cada cambio que una persona cuidadora haga en la tableta de {person}, y decir si le parece bien. No necesita contraseña.',
  'mail.notice':
    'Una persona cuidadora pidió quitar o trasladar su acceso. Si nadie objeta en un plazo de 7 días y usted no es el último familiar que lee el registro, la solicitud se aplica. Para aceptarla, inicie sesión.',
  'mail.notice.sooner':
    'Puede ocurrir antes. Se aplica de inmediato si la acepta un familiar que fue agregado antes: {names}. Si quiere objetar, hágalo ahora.',
  'mail.gone': 'Si no esperaba esto, hable con otro familiar o con quien administra el servidor.',
  'mail.open': 'Lea el registro en {url}',
  'mail.openConsole': 'Lea el registro en la app Steward, en “Seguir el cuidado de un familiar”.',
  'mail.link': 'Abra este enlace y presione el botón. Funciona una sola vez, durante 10 minutos:\n{url}',
  'mail.code':
    'Su código, para escribirlo en la app Steward o en la página de inicio de sesión, funciona una sola vez, durante 10 minutos:\n{code}',
  'mail.ignore': 'Si usted no pidió iniciar sesión, no haga nada, y no le dé este correo a nadie.',
  'mail.digest':
    '{count, plural, =0 {Esta semana no se agregó nada al registro.} one {Esta semana se agregó una entrada al registro:} other {Esta semana se agregaron # entradas al registro:}}',
  'mail.digest.doses':
    'Dosis de medicamentos desde el {since}. Tomadas: {taken}; tomadas tarde: {late}; sin tomar: {missed}; sin saber: {unknown}; omitidas: {skipped}. “Tomadas” significa que se presionó “Hecho”, y “sin saber”, que ninguna tableta informó de la dosis.',
  'mail.digest.noDoses': 'No ha tocado ninguna dosis que pida presionar “Hecho” desde el {since}.',
  'mail.digest.standing': 'Situación actual:',
  'mail.digest.away':
    'Hay una ausencia programada desde el {from} hasta el {until}. Mientras tanto, la tableta no da recordatorios, y no se avisa a nadie de una dosis sin confirmar ni de que la tableta no se comunica.',
  'mail.digest.noTablet':
    'No hay ninguna tableta conectada, así que Steward no da recordatorios ni puede avisar de una dosis sin confirmar.',
  'mail.digest.silent': 'La tableta no se comunica desde el {since}.',
  'mail.digest.paused': 'El medicamento “{text}” está en pausa.',
  'mail.digest.unasked':
    'El medicamento “{text}” no pide presionar “Hecho”, así que no se avisa a nadie si no se toma.',
  'mail.digest.untold': 'No se avisa a la familia cuando el medicamento “{text}” queda sin confirmar.',
  'mail.checkpoint':
    'Guarde este correo. Con el punto de control de abajo, cualquiera puede demostrar después que no se quitó nada del registro.',
  'mail.key': 'La clave del registro: {key}',
};
