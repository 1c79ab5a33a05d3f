export const errors = {
  'error.bad-input': 'Steward no pudo usar lo que se escribió. Revíselo e inténtelo de nuevo.',
  'error.too-large':
    'Eso es demasiado grande para que Steward lo lea. Compruebe que sea el texto o el archivo correcto.',
  'error.newer-version':
    'Esto se creó con una versión más reciente de Steward. Actualice Steward e inténtelo de nuevo.',
  'error.not-allowed': 'Eso no se puede hacer desde aquí. Vuelva a iniciar sesión e inténtelo otra vez.',
  'error.not-found': 'Steward no pudo encontrar eso. Vuelva a la lista y elíjalo de nuevo.',
  'error.internal':
    'Algo falló dentro de Steward. Inténtelo de nuevo. Si vuelve a pasar, cierre Steward y ábralo otra vez.',

  'error.vault-exists':
    'Esta computadora ya está configurada. Cierre Steward, ábralo de nuevo e inicie sesión.',
  'error.vault-damaged':
    'Los datos de Steward en esta computadora están dañados. No los borre. Restaure una copia de seguridad o consulte a quien se encarga de esta computadora.',
  'error.disk-full':
    'El disco de esta computadora está lleno, así que no se guardó nada. Libere espacio e inténtelo de nuevo.',
  'error.file-unwritable': 'Steward no pudo guardar el archivo ahí. Elija otra carpeta.',

  'error.stand-in-not-accepted':
    'Marque la casilla para confirmar que no guardará datos de personas reales en esta versión de prueba.',
  'error.weak-passphrase':
    'Esa frase de contraseña es demasiado fácil de adivinar. Use 12 caracteres o más, por ejemplo cuatro palabras sin relación entre sí.',
  'error.weak-pin':
    'Ese PIN es demasiado fácil de adivinar. Use de 4 a 8 dígitos que no sean todos iguales ni consecutivos.',
  'error.wrong-passphrase':
    'Esa frase de contraseña no es correcta. Revise el bloqueo de mayúsculas y escríbala de nuevo.',
  'error.wrong-code':
    'Ese código no es correcto. Escriba los 6 dígitos que muestra ahora su app de autenticación.',
  'error.used-code': 'Ese código ya se usó. Espere a que su app de autenticación muestre uno nuevo.',
  'error.code-clock-off':
    'El reloj de esta computadora va unos {seconds, number} segundos {ahead, select, true {por delante} other {por detrás}} del de su app de autenticación. Corrija el reloj que esté mal y luego escriba un código nuevo.',
  'error.wrong-pin': 'Ese PIN no es correcto. Escríbalo de nuevo.',
  'error.pin-blocked':
    'Se escribió un PIN incorrecto demasiadas veces. Inicie sesión con su frase de contraseña para volver a usar su PIN.',
  'error.pin-not-given': 'No se hizo nada, porque hace falta su PIN.',
  'error.too-many-tries':
    'Hubo demasiados intentos. Espere {seconds, plural, one {# segundo} other {# segundos}} e inténtelo de nuevo.',
  'error.duress-pin-close':
    'El PIN de coacción se parece demasiado a su PIN, y un descuido podría dar la alarma. Cambie al menos dos dígitos.',
  'error.duress-pin-reversed':
    'El PIN de coacción es su PIN al revés, y eso es fácil de adivinar. Elija otro.',
  'error.needs-biometric':
    'Confirme primero con su huella o rostro. Si el sensor no funciona, desactívelo en Cuenta.',

  'error.wrong-sign-in':
    'Ese nombre y esa frase de contraseña no se corresponden. Revise ambos, y el bloqueo de mayúsculas.',
  'error.no-security-key':
    'Usted no tiene una llave de seguridad aquí. Use el código de su app de autenticación.',
  'error.name-taken': 'Alguien de aquí ya tiene ese nombre. Agregue un segundo nombre o una inicial.',
  'error.wrong-invitation':
    'Ese código de invitación está mal escrito, ya se usó o tiene más de 3 días. Revíselo o pida uno nuevo a alguien de administración.',
  'error.nobody-signed-in':
    'Primero, alguien del equipo debe iniciar sesión en esta computadora. Después puede bloquear la pantalla.',
  'error.not-yourself': 'No puede hacer esto con su propia cuenta. Pídaselo a alguien del equipo.',
  'error.needs-colleague':
    'Para refrendar hacen falta dos personas que puedan firmar. Invite primero a una segunda.',
  'error.needs-second-administrator':
    'Su organización tiene a otra persona de administración, que debe estar de acuerdo.',
  'error.staff-changed-lately':
    'La administración cambió en los últimos 7 días, así que esto debe esperar. En Personal se indica hasta cuándo.',
  'error.colleague-too-new':
    'Todavía no pueden refrendarse entre sí. En los últimos 7 días, una de las dos personas dio acceso a la otra, o alguien se lo dio a ambas. Pídaselo a otra persona del equipo.',
  'error.main-console-only': 'Esto solo se puede hacer en la consola que guarda la clave de su organización.',
  'error.console-invitation-unreadable':
    'Eso no es una invitación para una consola. En su consola principal, elija Organización y luego Agregar una consola.',
  'error.console-code-unknown':
    'Ninguna consola en espera tiene este código. Compárelo con la pantalla de la computadora nueva. Una invitación dura un día.',
  'error.console-not-certified': 'Esta consola no representa a su organización, así que no puede hacer eso.',
  'error.unsent-signatures': 'Algo que usted firmó no se ha enviado. Espere a que salga o descártelo en Hoy.',
  'error.no-spare-key':
    'Esta computadora no tiene un duplicado de la clave actual de su organización. Restaure la última copia de seguridad de la consola principal.',
  'error.key-outdated':
    'Otra computadora ya reemplazó la clave de su organización, así que no se cambió nada.',

  'error.no-consent': 'Esta persona no ha aceptado eso, o su consentimiento venció. Pregúntele primero.',
  'error.legal-hold': 'Los datos de esta persona están bajo retención legal. Levántela primero.',
  'error.still-member': 'Su organización sigue en el círculo de esta persona. Salga de él primero.',
  'error.kit-format':
    'El código de un kit de recuperación tiene 28 letras y números. Escríbalo completo, tal como está impreso.',
  'error.kit-differs':
    'Ese no es el código del kit nuevo. Revise cada carácter, o vuelva atrás e imprímalo de nuevo.',
  'error.wrong-kit':
    'Ese no es el código con el que se protegió esto. Revíselo. Si ha creado más de un kit, pruebe con los otros.',
  'error.no-kit': 'Cree primero un kit de recuperación. Solo su código puede abrir una copia de seguridad.',
  'error.backup-unreadable':
    'Ese archivo no es una copia de seguridad de Steward. Elija uno cuyo nombre termine en .steward-backup',
  'error.backup-damaged':
    'Esa copia de seguridad está dañada o incompleta. No se cambió nada. Pruebe con una anterior.',
  'error.close-to-restore':
    'Steward está usando sus datos. Salga del programa, ábralo de nuevo y luego restaure.',
  'error.file-unreadable': 'Steward no pudo leer ese archivo. Compruebe que siga ahí, o elija otro.',

  'error.issuer-key-unreadable':
    'Eso no es la clave de una entidad emisora. Elija el archivo de la clave secreta, no la ficha pública.',
  'error.support-code-unknown':
    'Ese no es el código de este teléfono. Pida a la persona que vuelva a leerlo en voz alta.',
  'error.issuer-not-on-relay':
    'Su servidor no ha fijado esta entidad emisora, así que no cuenta nada de lo que usted firme. Entregue su ficha a quien lo administra.',

  'error.relay-address':
    'Eso no es una dirección de servidor. Escríbala completa, como https://relay.example.org',
  'error.relay-insecure': 'Esa dirección no es segura. Use una que empiece con https://',
  'error.relay-unreachable':
    'Steward no puede conectarse al servidor. Revise la dirección y la conexión a internet, e inténtelo de nuevo.',
  'error.relay-key-changed':
    'El servidor que está en esta dirección no es el que Steward conoce. Hable con quien administra el servidor antes de continuar.',
  'error.relay-has-circles':
    'No se puede cambiar de servidor mientras sus círculos o sus consolas dependan de él.',
  'error.mailbox-full':
    'El servidor tiene demasiados mensajes en espera para alguien de este círculo. Inténtelo más tarde.',
  'error.rate-limited': 'El servidor está ocupado. Espere un minuto e inténtelo de nuevo.',
  'error.clock-differs':
    'El reloj de este dispositivo difiere demasiado del reloj del servidor, así que no se envió nada. Corrija el reloj e inténtelo de nuevo.',
  'error.checkpoint-conflict':
    'El registro de auditoría no coincide con lo que el servidor vio antes. Verifique el registro e informe hoy a su responsable.',

  'error.issuer-unreadable':
    'Eso no es la ficha de una entidad emisora. Pegue todo el texto que le dio la entidad, o elija su archivo.',
  'error.badge-unreadable':
    'Eso no es una insignia. Pegue todo el texto que le dio la entidad emisora, o elija su archivo.',
  'error.badge-unknown-issuer':
    'Esta insignia es de una entidad emisora que usted no ha fijado. Fije primero la entidad y luego instale la insignia.',
  'error.badge-other-organisation':
    'Esta insignia se creó para otra organización. Dé a la entidad emisora el ID de su organización y pida una nueva.',
  'error.badge-expired': 'Esta insignia venció. Pida una nueva a la entidad emisora.',
  'error.badge-withdrawn':
    'La entidad emisora anuló esta insignia. Comuníquese con ella para pedir una nueva.',

  'error.invitation-unreadable':
    'Eso no es una invitación. Pida a la persona que la copie de nuevo, y péguela completa.',
  'error.invitation-expired': 'Esta invitación venció. Pida a la persona que cree una nueva.',
  'error.invitation-other-relay':
    'El teléfono de esta persona usa un servidor distinto del de usted. Dele la dirección del servidor que aparece en Organización.',
  'error.already-member': 'Ya aceptó una invitación a este círculo. Busque a la persona en Personas.',
  'error.ticket-unreadable':
    'Eso no es un ticket de recuperación. Escanee de nuevo el código QR, o pegue todo su texto.',
  'error.phrase-length':
    'Una frase de recuperación tiene 12 palabras y esta tiene {words, number}. Revise la tarjeta y escriba las 12.',
  'error.phrase-word':
    'La palabra {position, number} no es de las que se usan en las frases de recuperación. Mire cómo está escrita en la tarjeta.',
  'error.phrase-checksum':
    'Estas palabras no forman una frase de recuperación. Compare cada palabra, y su orden, con la tarjeta.',
  'error.no-longer-possible':
    'Las cosas cambiaron y esto ya no se puede firmar. Vuelva atrás para ver cómo están ahora.',
  'error.groups-off':
    'Los grupos para eventos están desactivados. Alguien de administración puede activarlos en Organización.',
  'error.group-link-unreadable':
    'Eso no es el enlace de un grupo. Escanee de nuevo su código, o pegue el enlace completo.',
  'error.group-gone': 'Ese grupo terminó o está en otro servidor.',
  'error.group-full':
    'No hay espacio para más. En un grupo caben 5000 personas, y en un dispositivo, 20 grupos.',
  'error.group-not-ready': 'El grupo está cambiando sus claves. Inténtelo de nuevo en un minuto.',
  'error.group-no-share':
    'No puede votar sobre esta persona. Se fue, o empezó la votación, antes de que usted se uniera.',
  'error.number-unreadable': 'Escriba el número completo, empezando con + y el código del país.',
  'error.number-used': 'Ese número ya estuvo en este grupo, y solo puede unirse una vez.',
  'error.wrong-sms-code':
    'Ese código es incorrecto o tiene más de 10 minutos. Revíselo o pida que se envíe otro.',
  'error.too-many-codes':
    'Ya se enviaron cinco códigos a ese número. Vuelva a intentarlo dentro de tres horas.',
  'error.sms-refused': 'No se pudo enviar el mensaje de texto. Revise el número o inténtelo más tarde.',
  'error.weak-spoken': 'Use al menos 4 palabras distintas, que nadie le haya oído decir juntas.',
  'error.wrong-spoken': 'Esas no son sus palabras. Revise lo que escribió el teléfono.',
  'error.wrong-card': 'Esas palabras no son de su tarjeta actual.',
  'error.circle-full': 'Un círculo puede tener hasta {most} personas. Quite a alguien primero.',
  'error.invitations-paused':
    'Tras un bloqueo, un teléfono no puede invitar a nadie durante 3 días. Inténtelo de nuevo en {hours, plural, one {# hora} other {# horas}}.',
  'error.invitation-limit': 'Puede crear hasta {most} invitaciones al día. Inténtelo de nuevo mañana.',
  'error.request-code-format':
    'El código tiene 12 letras y números. Escriba los 12 tal como los muestra el teléfono.',
  'error.request-code-unknown':
    'Ninguna solicitud en espera tiene este código. Compárelo con la pantalla del teléfono. Si el teléfono acaba de pedir acceso, espere un momento e inténtelo de nuevo.',
  'error.drill-unreadable': 'Ese archivo no es un simulacro. Corríjalo o elija otro. {reason}',

  'error.account-exists':
    'Este servidor ya tiene una persona cuidadora con esa dirección y esa frase de contraseña. Elija mejor agregar esta computadora.',
  'error.computer-unknown':
    'El servidor no conoce esta computadora. Puede que la hayan quitado desde otra. Para volver a agregarla, salga de Steward, aparte su carpeta de datos y configúrela como computadora nueva.',
  'error.session-ended': 'Su sesión terminó. Vuelva a iniciar sesión para continuar.',
  'error.needs-second-factor': 'Para este cambio hace falta un código nuevo, o tocar su llave de seguridad.',
  'error.needs-reason': 'Diga por qué hace este cambio. La familia lo leerá.',
  'error.care-ended': 'Los cuidados terminaron, así que este registro solo se puede leer.',
  'error.zone-ambiguous':
    'Esa zona horaria es una abreviatura, que puede significar varios lugares. Elija la ciudad grande más cercana.',
  'error.care-clash': 'Otra persona cambió el mismo ajuste. Mire las dos versiones y elija una.',
  'error.already-caregiver': 'Usted ya está entre quienes cuidan a esta persona.',
  'error.last-caregiver': 'No se puede quitar a la única persona cuidadora. Invite primero a otra.',
  'error.already-reader': 'Esa dirección ya puede leer este registro.',
  'error.tablet-code-spent': 'Este código ya se usó, venció o está incompleto. Cree uno nuevo en la consola.',
  'error.link-spent':
    'Ese enlace o código ya se usó, tiene más de 10 minutos o está mal escrito. Pida uno nuevo.',
  'error.invitation-withdrawn':
    'Esta invitación se retiró, o su enlace está incompleto. Pregunte a la persona cuidadora que la envió.',
  'error.notice-ended':
    'Esta solicitud ya no está abierta: se descartó o ya se aplicó. Si le quitó el acceso, ya no puede iniciar sesión en este registro. Hable con otro familiar o con quien administra el servidor.',
  'error.email-unreadable':
    'Eso no es una dirección de correo electrónico. Escriba una, como name@example.org',
  'error.key-refused':
    'No se aceptó esa llave de seguridad. Use una que haya agregado a Steward, o elija otra forma.',
  'error.key-cancelled': 'No se confirmó nada. Inténtelo de nuevo o elija otra forma.',
  'error.biometric-refused': 'No se confirmó su huella o rostro. Inténtelo de nuevo o elija otra forma.',
  'error.wrong-recovery-code':
    'Ese código de recuperación no es correcto o ya se usó. Cada uno funciona una sola vez.',
  'error.wrong-account':
    'Este servidor no tiene ninguna persona cuidadora con esa dirección y esa frase de contraseña. Revise ambas.',
  'error.last-factor': 'Este es su único segundo paso para iniciar sesión. Agregue otro antes de quitarlo.',
  'error.same-passphrase': 'Esa es la frase de contraseña que ya tiene. Elija otra distinta.',
  'error.same-address': 'Esa es la dirección que ya tiene. Escriba la nueva.',
  'error.passphrase-outdated':
    'Su cuenta tiene una frase de contraseña distinta de la de esta computadora. Cierre esto y elija primero “Escribir la frase de la cuenta”.',
  'error.not-account-passphrase':
    'Esa no es la frase de contraseña de su cuenta. Escriba la del último cambio.',
  'error.change-unconfirmed':
    'Steward no pudo terminar, y no sabe si el servidor aceptó el cambio. Conserve la anterior y la nueva. Esta computadora se abre como antes, y Cuenta mostrará cómo quedó cuando el servidor responda.',
  'error.relay-outdated':
    'Este servidor es demasiado antiguo para eso, así que nada cambió. Pida a quien lo administra que lo actualice.',
  'error.not-care-backup':
    'Ese archivo no es una copia de seguridad de una persona cuidadora. Elija uno cuyo nombre termine en .steward-care',
  'error.wrong-backup-secret':
    'Esa frase de contraseña y ese código de recuperación no abren esta copia. Use la frase que tenía cuando la hizo, y un código que entonces estuviera sin usar.',
  'error.no-public-address':
    'Otros dispositivos aún no pueden conectarse a este servidor. Necesita una dirección que empiece con https:// y que no sea la de esta misma computadora.',
  'error.other-relay-there':
    'Esa dirección responde, pero no con este servidor. Revise adónde apunta su túnel o su proxy.',
  'error.pages-missing':
    'El servidor responde, pero no ofrece la página de la tableta. Pida a quien lo administra que compile las páginas.',
  'error.care-other-relay':
    'Esta invitación es para un servidor distinto del suyo. Quienes cuidan a una misma persona deben usar el mismo servidor.',
  'error.mail-refused':
    'El servidor de correo no aceptó un correo de prueba. Revise su nombre, su puerto, el nombre de usuario y la contraseña.',
  'error.picture-unreadable': 'No se pudo usar esa imagen. Elija un archivo JPEG, PNG o WebP.',
  'error.picture-missing': 'Una imagen de este cambio no ha llegado al servidor. Elija la imagen de nuevo.',
};
