export const importing = {
  'import.refused.too-large':
    'El archivo es demasiado grande: el límite es de {megabytes} MB. Exporte una parte más pequeña.',
  'import.refused.too-many':
    'El archivo tiene más de {entries, number} entradas. Exporte una parte más pequeña.',
  'import.refused.too-wide': 'El archivo tiene más de {columns} columnas. Elimine las que no hagan falta.',
  'import.refused.empty': 'El archivo está vacío.',
  'import.refused.packed':
    'Es un libro de hojas de cálculo o un archivo ZIP. Guarde la hoja como CSV o descomprímalo primero.',
  'import.refused.binary':
    'No es un archivo de texto. Elija un archivo vCard (.vcf), CSV o de calendario (.ics).',
  'import.refused.other-encoding':
    'El archivo usa una codificación de texto que no se puede reconocer. Guárdelo como UTF-8.',
  'import.refused.open-quote':
    'En la fila con datos número {line} hay unas comillas sin cerrar, y no se distinguen las filas siguientes. Ciérrelas o quítelas.',
  'import.refused.is-calendar': 'Es un calendario, no una libreta de contactos.',
  'import.refused.not-calendar': 'No es un calendario. Elija un archivo .ics.',
  'import.refused.no-headings':
    'Ninguna fila de encabezados indica qué columna tiene los nombres y cuál los teléfonos.',
  'import.refused.too-many-times':
    'Hay más de {occurrences, number} repeticiones entre esas fechas. Elija menos días.',

  'import.why.unfinished': 'El archivo se corta aquí. Vuelva a exportarlo.',
  'import.why.no-name': 'Falta el nombre para {value}.',
  'import.why.no-number': 'No hay ningún teléfono al que llamar.',
  'import.why.extra-cells':
    'La fila tiene más celdas que encabezados. Quizá tenga una coma que necesita comillas.',
  'import.why.two-names': 'La fila nombra a dos personas. Ponga a cada una en su propia fila.',
  'import.why.in-quotes':
    'Esta fila está dentro de unas comillas que abrió una fila anterior. Quite esas comillas.',
  'import.why.unused-column': '“{value}” está en una columna que no se usa.',
  'import.calls': 'La tableta llama al primero.',
  'import.why.fax': '{value} es un número de fax.',
  'import.why.not-a-number': '“{value}” no es un teléfono completo, o es de otro país.',
  'import.why.needs-region': '“{value}” no tiene código de país, y no se eligió país ni región.',
  'import.why.rounded':
    'Una hoja de cálculo redondeó el número a {value}. Dé formato de texto a la columna y vuelva a escribirlo.',
  'import.why.odd-length': '“{value}” tiene una cantidad de dígitos poco habitual en su país. Revíselo.',
  'import.why.extension': 'La extensión de “{value}” no se marca.',
  'import.why.spare-number': 'Se omite {value}: un contacto admite 10 números.',
  'import.why.shortened': 'Se acortó el nombre.',
  'import.why.no-start': 'No tiene fecha de inicio.',
  'import.why.bad-time': '“{value}” no es una fecha u hora real.',
  'import.why.unknown-zone': 'No se conoce la zona horaria “{value}”.',
  'import.why.bad-rule': 'Se repite de una forma que no se puede seguir: {value}.',
  'import.why.too-often': 'Se repite demasiadas veces para mostrarlo.',
  'import.why.cancelled': 'Se canceló.',
  'import.why.replaced': 'El archivo tiene una versión más reciente.',
  'import.why.not-an-event': 'Es una tarea o una nota, no un evento.',
  'import.why.past': 'No tiene ninguna fecha en los próximos años.',
  'import.untitled': '(Sin título)',

  'import.contacts': 'Importar contactos',
  'import.contacts.files':
    'Un archivo vCard (.vcf) o CSV, exportado de un teléfono, Google, Outlook o una hoja de cálculo.',
  'import.reminders': 'Importar un calendario',
  'import.reminders.files': 'Un archivo .ics, exportado de Google Calendar, Calendario de Apple u Outlook.',
  'import.drop': 'Suelte un archivo aquí',
  'import.choose': 'Elegir un archivo',
  'import.another': 'Elegir otro archivo',
  'import.private': 'El archivo se lee en esta computadora. Solo se envía lo que usted elija y luego guarde.',
  'import.reading': 'Leyendo el archivo',
  'import.region': 'País de los números sin código de país',
  'import.columns': 'Qué contiene cada columna',
  'import.columns.needed': 'Indique qué columna tiene los nombres y cuál los teléfonos.',
  'import.column': 'Columna {number}',
  'import.column.sample': 'Por ejemplo, “{value}”',
  'import.role.ignore': 'No se usa',
  'import.role.name': 'Nombre completo',
  'import.role.first': 'Nombre',
  'import.role.middle': 'Segundo nombre',
  'import.role.last': 'Apellidos',
  'import.role.company': 'Organización',
  'import.role.phone': 'Teléfono',
  'import.role.fax': 'Número de fax',
  'import.role.label': 'Tipo de número',
  'import.role.relation': 'Relación',
  'import.found': 'Selección: {picked, number} de {count, number}',
  'import.nothing': 'No se puede usar nada de este archivo.',
  'import.search': 'Buscar en el archivo',
  'import.all': 'Elegir todo lo nuevo',
  'import.none': 'No elegir nada',
  'import.more': 'Hay {count, number} más. Use la búsqueda para verlos.',
  'import.twin.tablet': 'Ya está en la tableta como {name}',
  'import.twin.blocked': 'Contacto bloqueado en la tableta como {name}',
  'import.twin.file': 'También aparece arriba, como {name}',
  'import.skipped': '{count, plural, one {# entrada no se puede} other {# entradas no se pueden}} usar',
  'import.entry': 'Entrada {number}',
  'import.zone':
    'Las horas son las de la zona de la tableta, {zone}. Marque “Medicación” en cada dosis: la tableta pedirá confirmarla y avisará a todos si no se confirma.',
  'import.medication': 'Medicación',
  'import.medication.for': 'Medicación: {title}',
  'import.next': 'Próxima vez: {when}',
  'import.until': 'Termina el {day}.',
  'import.exceptions':
    '{count, plural, one {Se omite # fecha} other {Se omiten # fechas}}, como en el calendario.',
  'import.moved': 'Las fechas movidas o agregadas tienen su propio recordatorio.',
  'import.cut':
    'La tableta no puede repetir de esta forma, así que recibe las fechas hasta el {day}. Vuelva a importarlo antes.',
  'import.add':
    '{count, plural, =0 {Agregar a mis cambios} one {Agregar # a mis cambios} other {Agregar # a mis cambios}}',
  'import.pick': 'Elija al menos uno.',
  'import.full':
    'Es más de lo que admite la tableta o un solo guardado. Elija menos, guarde y luego importe el resto.',
  'import.added': 'Se agregó a sus cambios. La tableta los recibe cuando usted guarda.',
  'import.export': 'Guardar como hoja de cálculo',
  'import.exported': 'Se guardaron los contactos que están en la tableta, sin los bloqueados.',
};
