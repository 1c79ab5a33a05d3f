export const organisation = {
  'organisation.title': 'Organización',
  'organisation.id': 'El ID de su organización',
  'organisation.copyId': 'Copiar el ID',

  'badge.title': 'Insignia',
  'badge.body':
    'Una insignia indica que una entidad emisora comprobó su organización. Con ella, su voto cuenta por completo desde el primer día, y su aprobación puede bastar por sí sola para restablecer el acceso de alguien.',
  'badge.none': 'Sin insignia',
  'badge.valid': 'Verificada',
  'badge.expired': 'Vencida',
  'badge.withdrawn': 'Anulada',
  'badge.unpinned': 'Entidad emisora sin fijar',
  'badge.lapsed': 'Sin una insignia válida, su organización cuenta como un miembro común.',
  'badge.name': 'A nombre de',
  'badge.issuer': 'Entidad emisora',
  'badge.expires': 'Válida hasta',
  'badge.how':
    'Para obtener una, alguien de administración fija abajo la entidad emisora, y luego la solicita o le da a la entidad el ID de su organización.',
  'badge.install': 'Instalar una insignia',
  'badge.label': 'Insignia',
  'badge.hint': 'Pegue el texto que le dio la entidad emisora.',
  'badge.submit': 'Instalar la insignia',
  'badge.installed': 'Insignia instalada',

  'issuers.title': 'Entidades emisoras fijadas',
  'issuers.body':
    'Steward solo cuenta las insignias y las comprobaciones de apoyo de las entidades emisoras que usted fije. Fije las mismas que los demás en su servidor; si no, contarán los votos de forma distinta.',
  'issuers.none': 'No ha fijado ninguna entidad emisora.',
  'issuers.pinned': 'Fijada',
  'issuers.notOnRelay': 'Su servidor no cuenta las insignias de esta entidad emisora',
  'issuers.suggested': 'Fijada por su servidor, pero aún no por usted',
  'issuers.add': 'Fijar una entidad emisora',
  'issuers.label': 'Ficha de la entidad emisora',
  'issuers.hint': 'Pegue el texto que le dio la entidad emisora.',
  'issuers.review': 'Revisar y fijar',
  'issuers.reviewOne': 'Revisar y fijar {name}',
  'issuers.pin.title': '¿Fijar {name}?',
  'issuers.pin.body':
    'Llame a la entidad emisora a un número que ya conozca, y compruebe que le leen esta misma huella de verificación. Cualquiera puede crear una ficha con cualquier nombre.',
  'issuers.pin.submit': 'Fijar esta entidad emisora',
  'issuers.pin.done': 'Entidad emisora fijada',
  'issuers.unpin': 'Dejar de fijar',
  'issuers.unpinOne': 'Dejar de fijar {name}',
  'issuers.unpin.title': '¿Dejar de fijar {name}?',
  'issuers.unpin.body':
    'Esta computadora dejará de contar las insignias de esa entidad, incluida la de usted si ella la emitió, y sus comprobaciones de apoyo.',
  'issuers.unpin.submit': 'Dejar de fijar esta entidad',
  'issuers.unpin.done': 'La entidad emisora ya no está fijada',

  'relay.body': 'Lleva mensajes sellados entre esta computadora y los teléfonos de las personas.',
  'relay.kind': 'Tipo',
  'relay.fingerprint': 'Huella de verificación',
  'relay.copy': 'Copiar la dirección',
  'relay.change': 'Cambiar de servidor',
  'move.save': 'Trasladar el servidor a otra máquina',
  'move.save.body':
    'Steward detiene su servidor integrado y guarda todo lo que contiene en un archivo. No llega ninguna alerta hasta que termine el traslado, así que tenga lista antes la otra máquina. Los grupos para eventos que estén activos terminan.',
  'move.again': 'Guardar el archivo de nuevo',
  'move.stopped': 'El servidor está detenido por un traslado',
  'move.saved':
    'Entregue {path} a quien administra la otra máquina, y dígale este código por separado. Esa persona debe ejecutar “steward relay restore”.',
  'move.lost': 'Si se pierde el archivo o su código, guárdelo de nuevo.',
  'move.finish': 'Terminar el traslado',
  'move.finish.body':
    'Escriba la dirección en la que funciona ahora el servidor restaurado. Los teléfonos y las tabletas solo siguen funcionando si es la dirección que ya tenían.',
  'move.cancel': 'Abandonar el traslado',
  'move.cancel.body':
    'El servidor integrado se inicia de nuevo. Lo que una copia restaurada haya recibido mientras tanto se queda en ella, así que no tenga los dos en marcha.',
  'relay.fixed': 'No se puede cambiar de servidor mientras sus círculos o sus consolas dependan de él.',
  'relay.change.title': '¿Cambiar a este servidor?',
  'relay.change.body': 'Compruebe la huella de verificación con quien administra el servidor.',
  'relay.change.submit': 'Usar este servidor',
  'relay.change.done': 'Servidor cambiado',

  'display.title': 'Privacidad de la pantalla',
  'display.protect': 'Excluir Steward de las capturas y de la pantalla compartida',
  'display.show.title': '¿Permitir que Steward salga en las capturas y en la pantalla compartida?',
  'display.hint':
    'Desactive esto si una lupa de pantalla u otro programa de accesibilidad muestra una ventana en blanco.',
  'display.unavailable':
    'Este sistema no puede excluir una ventana de las capturas ni de la pantalla compartida. Oculte Steward antes de compartir su pantalla.',
};
