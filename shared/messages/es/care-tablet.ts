export const careTablet = {
  'editor.hint.tablet.calls':
    'Steward no puede comprobarlo, así que pruebe antes una llamada en la tableta. Sin una aplicación de teléfono, al llamar se abre un mensaje del sistema que bloquea «Hecho» y el botón de ayuda. Si está desactivado, al pulsar un contacto se envía un correo a los cuidadores y a la familia, y el número de emergencia solo se muestra. Quien siga con Steward 0.2 tendrá que actualizarlo cuando usted cambie esto.',
  'tablet.fact.sound': 'Sonido',
  'tablet.fact.wakeLock': 'Pantalla',
  'tablet.fact.calls': 'Llamadas',
  'tablet.ability.unknown': 'No se sabe: la tableta no lo ha indicado',
  'tablet.sound.working': 'Su navegador reproduce sonido. Steward no sabe si el dispositivo está silenciado',
  'tablet.sound.needs-tap': 'Sin sonido hasta que alguien toque su pantalla',
  'tablet.sound.unavailable': 'Su navegador no reproduce sonido',
  'tablet.wakeLock.working': 'Mantiene la pantalla encendida',
  'tablet.wakeLock.needs-tap': 'Puede apagarse hasta que alguien la toque',
  'tablet.wakeLock.unavailable': 'No puede mantener la pantalla encendida',
  'tablet.wakeLock.advice': 'Desactive el bloqueo automático en los ajustes del dispositivo.',
  'tablet.tag.sound': 'La tableta no tiene sonido',
  'tablet.tag.wakeLock': 'La pantalla de la tableta puede apagarse',
  'tablet.calls.on':
    'Llama a los contactos y al número de emergencia. Steward no puede comprobar que funcione.',
  'tablet.calls.off':
    'No llama a nadie, ni siquiera al número de emergencia. Al pulsar un contacto se envía un correo a los cuidadores y a la familia. Si tiene una aplicación de teléfono, indíquelo en «Botón de ayuda y alertas».',
  'enrol.typed.title': 'O escriba un código',
  'enrol.typed.body':
    'Abra {address} en la tableta. En un iPad, añada antes esa página a la pantalla de inicio y ábrala desde allí. Luego escriba esto en un plazo de {minutes} minutos:',
};
