export const frame = {
  'nav.label': 'Secciones',
  'nav.today': 'Hoy',
  'nav.people': 'Personas',
  'nav.audit': 'Registro de auditoría',
  'nav.organisation': 'Organización',
  'nav.staff': 'Personal',
  'nav.records': 'Datos',
  'nav.issuer': 'Mesa de emisión',
  'nav.switch': 'Cambiar de usuario',
  'tray.open': 'Abrir Steward',
  'tray.quit': 'Salir y detener las alertas',
  'nav.attention': '{count, plural, one {# asunto necesita atención} other {# asuntos necesitan atención}}',
  'nav.signOut': 'Cerrar sesión',
  'signOut.title': '¿Cerrar sesión?',
  'signOut.body':
    'Necesitará su frase de contraseña y un código para volver a entrar. Steward sigue vigilando y dando alertas en esta computadora hasta que alguien salga del programa.',

  'hide.action': 'Ocultar',
  'hide.keys': '{mac, select, true {⌘ L} other {Ctrl+L}}',
  'hide.covered': 'La pantalla está oculta',
  'hide.uncover': 'Volver a mostrarla',

  'standIn.tag': 'Versión de prueba',
  'standIn.short': 'No usar con datos de personas reales',
  'standIn.title': 'Esta es una versión de prueba',
  'standIn.body':
    'Funciona con un sustituto antiguo de Electron que no recibe actualizaciones de seguridad. Úsela para probar Steward, y no guarde en ella datos de personas reales.',

  'relay.connected': 'Con conexión',
  'relay.connecting': 'Conectando…',
  'relay.blind': 'Sin conexión',
  'blind.title': 'Sin noticias desde: {since}',
  'blind.unreachable':
    'Steward no puede conectarse al servidor, y sigue intentándolo. Puede que alguien necesite su ayuda sin que aparezca aquí. Los votos que usted firme se guardan aquí y salen cuando vuelva la conexión.',
  'blind.key-changed':
    'El servidor que está en su dirección no es el que Steward conoce, así que Steward no lo usará. Hable con quien administra el servidor. Puede que alguien necesite su ayuda sin que aparezca aquí.',
  'blind.port-in-use':
    'El servidor integrado no puede iniciarse porque otro programa está usando su puerto. Cierre ese programa o reinicie la computadora. Puede que alguien necesite su ayuda sin que aparezca aquí.',

  'clock.differs.title':
    'El reloj de esta computadora va {span} {ahead, select, true {por delante} other {por detrás}} del reloj del servidor',
  'clock.differs.body':
    'Corrija la fecha y la hora en los ajustes de la computadora. Hasta entonces, Steward no da ningún plazo por definitivo.',
  'clock.jumped.title': 'El reloj de esta computadora dio un salto',
  'clock.jumped.body':
    'Marca {reads}, y Steward esperaba {expected}. Si está mal, corríjalo en los ajustes de la computadora. Hasta entonces, Steward no da ningún plazo por definitivo.',
  'clock.confirm': 'El reloj está bien',
  'clock.confirm.title': '¿De verdad la fecha y la hora son {reads}?',
  'clock.confirm.body':
    'Compare con otro reloj. Vencerán todos los plazos anteriores a esta hora, y un teléfono que está por retirarse puede quedar retirado para siempre.',
  'clock.confirm.submit': 'Sí, usar esta hora',

  'pin.label': 'Su PIN',
  'pin.missing': 'Escriba su PIN.',
  'pin.practice': 'En la práctica, el PIN es {pin}.',
  'sign.as': 'Se firma como',
  'sign.asValue': '{organisation}. El círculo no ve el nombre de usted.',
  'sign.done': 'Firmado',
  'sign.saved': 'Firmado, y aún sin enviar',

  'work.rekey': 'Cambiando la clave de los archivos de Steward',
  'work.backup': 'Haciendo una copia de seguridad',
  'work.restore': 'Restaurando la copia de seguridad',
  'work.verify': 'Comprobando el registro',
  'work.export': 'Guardando el registro',
  'work.hidden': 'Steward está ocupado',
  'work.waits':
    'Deje el equipo encendido. La barra avanza a saltos y, hasta que termine, las alertas nuevas y lo que pulse pueden tener que esperar.',
  'work.backlog': 'Poniéndose al día. Esta pantalla aún no está completa',
  'work.backlog.count': '{count, number} novedades hasta ahora',
};
