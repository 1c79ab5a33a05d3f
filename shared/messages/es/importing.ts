export const importing = {
  'import.refused.too-large':
    'El archivo es demasiado grande: el límite es de {megabytes} MB. Exporte una parte más pequeña.',
  'import.refused.too-many':
    'El archivo tiene más de {entries, number} entradas. Exporte una parte más pequeña.',
  'import.refused.too-wide': 'El archivo tiene más de {columns} columnas. Elimine las que no hagan falta.',
  'import.refused.empty': 'El archivo está vacío.',
  'import.refused.packed':
    'El archivo está comprimido, protegido con contraseña o en un formato antiguo de Excel. Descomprímalo o guarde la hoja como .xlsx o CSV.',
  'import.refused.binary':
    'No es un archivo de texto. Elija un tipo que se pueda importar: vCard (.vcf), CSV, .xlsx o calendario (.ics).',
  'import.refused.other-encoding':
    'El archivo usa una codificación de texto que no se puede reconocer. Guárdelo como UTF-8.',
  'import.refused.open-quote':
    'En la fila con datos número {line} hay unas comillas sin cerrar, y no se distinguen las filas siguientes. Ciérrelas o quítelas.',
  'import.refused.is-calendar': 'Es un calendario, no una libreta de contactos.',
  'import.refused.not-calendar': 'No es un calendario. Elija un archivo .ics.',
  'import.refused.no-headings':
    'Ninguna fila de encabezados indica qué columna tiene los nombres y cuál los teléfonos.',
  'import.refused.bad-workbook': 'No es un libro de Excel, o está dañado. Guarde la hoja como CSV o .xlsx.',
  'import.refused.large-workbook':
    'El libro es demasiado grande: el límite es de 20 hojas y {workbookMegabytes} MB de celdas una vez descomprimido. Guarde la hoja como CSV.',
  'import.refused.long-line':
    'Una fila o una celda tiene más de 100 000 caracteres, así que no se puede leer como una lista. Acórtela.',
  'import.refused.not-list':
    'Es un calendario o una libreta de contactos, no una lista de medicación. Elija un archivo CSV o .xlsx.',
  'import.refused.several-people':
    'La columna del paciente nombra a más de una persona. Guarde una copia solo con las filas de esta persona e impórtela.',
  'import.refused.no-medicine-headings':
    'Ninguna fila de encabezados indica qué columna tiene los medicamentos y cuál sus horas.',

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
  'import.why.answer': 'Es una respuesta a una invitación o una propuesta, no el evento en sí.',
  'import.why.no-such-date': 'Mueve una fecha que la serie no tiene o que se eliminó.',
  'import.why.unreadable': 'No se pudo leer. Agréguelo a mano.',
  'import.why.struck': 'La fila está tachada, del todo o en parte.',
  'import.why.hidden': 'La fila está oculta en el libro.',
  'import.why.unknown-country':
    'No se conoce el país “{value}”. Escriba el número con su código de país, como +52.',
  'import.why.not-in-country':
    '“{value}” no corresponde al país que indica el archivo, o este indica varios. Escriba el número con su código de país.',
  'import.why.by-address': '“{value}” se leyó como un número del país de la dirección. Revíselo.',
  'import.why.local-number':
    '“{value}” solo se puede marcar dentro de una red o una zona. Escríbalo completo, con su código de país.',
  'import.why.lost-zero':
    'Puede que una hoja de cálculo haya quitado un cero al principio de “{value}”. Revise el número.',
  'import.why.no-medicine': 'La fila no nombra ningún medicamento.',
  'import.why.no-dose': 'No dice cuánto hay que tomar.',
  'import.why.no-unit': '“{value}” no tiene unidad. Escríbalo como en “5 mg” o “2 pastillas”.',
  'import.why.spoilt-dose':
    '“{value}” no es una dosis. Puede que una hoja de cálculo haya convertido 1/2 en una fecha, o que falle una fórmula. Escríbalo como en “media pastilla”.',
  'import.why.long-text':
    'El nombre, la dosis y las instrucciones superan los 200 caracteres que muestra la tableta, o hay una nota muy larga. Acórtelos.',
  'import.why.no-time': 'No indica ninguna hora del reloj. Escriba una, como 08:00.',
  'import.why.half-of-day': '“{value}” puede ser antes o después del mediodía. Agregue a. m. o p. m.',
  'import.why.unclear-when':
    'No se entendió “{value}”. Escríbalo como en “08:00, 20:00”, “lun, jue” o “cada 8 horas”, o agregue este medicamento a mano.',
  'import.why.disagrees': 'Las partes de “{value}” no concuerdan entre sí.',
  'import.why.says-more':
    '“{value}” no se entendió del todo o no concuerda con las horas. Puede cambiar cuándo se toma o si se toma, así que agregue este medicamento a mano.',
  'import.why.no-gap':
    'Se toma si es necesario, pero no indica un intervalo mínimo entre dosis, de 15 minutos a una semana. Escríbalo como en “si es necesario, cada 6 horas”.',
  'import.why.needed-later': 'Se toma si es necesario a partir de un día posterior. Agréguelo ese día.',
  'import.why.needs-start': '“{value}” no dice en qué días toca. Indique como inicio el día de una dosis.',
  'import.why.bad-day':
    'No se entendió “{value}” como fecha. Escríbala como año-mes-día, por ejemplo 2027-03-25.',
  'import.why.two-days':
    'En “{value}” puede ir primero el día o el mes. Escríbala como año-mes-día, por ejemplo 2027-03-25.',
  'import.why.ended': 'Terminó el {value}.',
  'import.why.not-running': 'La lista dice “{value}”.',
  'import.why.repeated': 'Una fila anterior dice lo mismo.',
  'import.why.overlaps':
    'Otra fila tiene este medicamento a la misma hora del mismo día. Termine una el día antes de que empiece la otra, o únalas en una sola fila.',
  'import.why.other-list':
    'Está en una segunda lista con otros encabezados. Impórtela desde un archivo aparte.',
  'import.why.section': 'Se tomó como un título, y las filas siguientes se comprobaron con él.',
  'import.why.holds-rows':
    'Unas comillas de esta fila abarcan las filas siguientes, que por eso también faltan. Quite esas comillas.',
  'import.why.several-doses':
    '“{value}” contiene más de una dosis. Ponga cada dosis en su propia fila, con su hora.',
  'import.untitled': '(Sin título)',

  'import.contacts': 'Importar contactos',
  'import.contacts.files':
    'Un archivo vCard (.vcf), CSV o de Excel (.xlsx), exportado de un teléfono, Google, Outlook o una hoja de cálculo.',
  'import.reminders': 'Importar un calendario',
  'import.reminders.files': 'Un archivo .ics, exportado de Google Calendar, Calendario de Apple u Outlook.',
  'import.drop': 'Suelte un archivo aquí',
  'import.choose': 'Elegir un archivo',
  'import.another': 'Elegir otro archivo',
  'import.private': 'El archivo se lee en esta computadora. Solo se envía lo que usted elija y luego guarde.',
  'import.reading': 'Paso 1 de 2: leyendo el archivo',
  'import.contacts.working': 'Paso 2 de 2: revisando los números de teléfono',
  'import.reminders.working': 'Paso 2 de 2: calculando las fechas',
  'import.region': 'País de los números para los que el archivo no indica ninguno',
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
  'import.role.country': 'País o su código',
  'import.role.medicine': 'Medicamento',
  'import.role.strength': 'Concentración',
  'import.role.dose': 'Dosis',
  'import.role.unit': 'Unidad',
  'import.role.times': 'Horas',
  'import.role.frequency': 'Frecuencia o días',
  'import.role.as-needed': 'Si es necesario (sí o no)',
  'import.role.gap': 'Intervalo mínimo',
  'import.role.start': 'Primer día',
  'import.role.end': 'Último día',
  'import.role.instructions': 'Instrucciones',
  'import.role.status': 'Se sigue tomando',
  'import.role.notes': 'Notas (no van a la tableta)',
  'import.found': 'Selección: {picked, number} de {count, number}',
  'import.nothing': 'No se puede usar nada de este archivo.',
  'import.search': 'Buscar en el archivo',
  'import.all': 'Elegir todo lo nuevo',
  'import.none': 'No elegir nada',
  'import.more': 'Hay {count, number} más. Use la búsqueda para verlos.',
  'import.twin.tablet': 'Ya está en la tableta como {name}',
  'import.twin.blocked': 'Contacto bloqueado en la tableta como {name}',
  'import.twin.file': 'También aparece arriba, como {name}',
  'import.twin.clashes':
    'Coincide en hora con otro “{name}”, que se repite de otra forma. Si conserva ambos, se muestran ambos.',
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
  'import.laterDays': 'Dura varios días y aparece en cada uno.',
  'import.takenFor': 'El archivo solo indica la zona “{id}”, que se leyó como {name}. Revise la hora.',
  'import.sheets':
    'Solo se leyó la hoja “{read}”, y no {others}. Para importar otra, muévala al principio del libro.',
  'import.medicines': 'Importar una lista de medicación',
  'import.medicines.files':
    'Un archivo CSV o de Excel (.xlsx), con encabezados y un medicamento en cada fila.',
  'import.medicines.columns': 'Las columnas que se leen',
  'import.medicines.working': 'Paso 2 de 2: revisando las dosis y las horas',
  'import.medicines.needed': 'Indique qué columna tiene los medicamentos y cuál sus horas.',
  'import.medicines.check':
    'Compare cada dosis con su etiqueta. Las horas son las de la tableta, en {zone}. Importar solo agrega: no cambia ni suspende nada de lo que ya hay.',
  'import.medicines.twin': 'Puede duplicar “{name}”, que ya existe',
  'import.medicines.incomplete': 'Otra fila suya no se puede usar, así que pueden faltar dosis',
  'import.medicines.gap': 'La tableta respeta el intervalo, pero no un máximo diario.',
  'import.medicines.note': 'No va a la tableta: {note}',
  'import.heading.medicine': 'Medicamento',
  'import.heading.dose': 'Dosis',
  'import.heading.times': 'Horas',
  'import.heading.frequency': 'Frecuencia',
  'import.heading.start': 'Inicio, Fin',
  'import.heading.instructions': 'Instrucciones',
  'import.example.medicine': 'Metformina 500 mg',
  'import.example.dose': 'Con su unidad: 2 pastillas o 5 ml',
  'import.example.times': '08:00, 20:00 u 8 a. m., 8 p. m. No basta con “mañana”',
  'import.example.frequency':
    'A diario si está vacía. O “lun, jue”, “cada 8 horas”, “si es necesario, cada 6 horas”',
  'import.example.start': 'Opcionales: 2027-03-25. Cada etapa de una reducción va en su propia fila',
  'import.example.instructions': 'Opcionales, y se muestran en la tableta: con comida',
};
