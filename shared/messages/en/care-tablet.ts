/** What the console says of a tablet's sound, screen and calls, and of its typed code. */
export const careTablet = {
  'editor.hint.tablet.calls':
    'Steward cannot check this, so try a call on the tablet first. With no phone app, a call opens a system message that blocks “Done” and the help button. When this is off, pressing a contact mails caregivers and family, and the emergency number is only shown. Anyone still on Steward 0.2 must update once you change this.',
  'tablet.fact.sound': 'Sound',
  'tablet.fact.wakeLock': 'Screen',
  'tablet.fact.calls': 'Calls',
  'tablet.ability.unknown': 'Not known: the tablet has not said',
  'tablet.sound.working': 'Its browser plays sound. Steward cannot tell if the device is muted',
  'tablet.sound.needs-tap': 'Silent until someone touches its screen',
  'tablet.sound.unavailable': 'Its browser plays no sound',
  'tablet.wakeLock.working': 'It keeps its screen on',
  'tablet.wakeLock.needs-tap': 'It may go dark until someone touches it',
  'tablet.wakeLock.unavailable': 'It cannot keep its screen on',
  'tablet.wakeLock.advice': 'Turn off automatic locking in the device’s own settings.',
  'tablet.tag.sound': 'The tablet has no sound',
  'tablet.tag.wakeLock': 'The tablet’s screen may go dark',
  'tablet.calls.on': 'It dials contacts and the emergency number. Steward cannot check that this works.',
  'tablet.calls.off':
    'It dials nobody, not even the emergency number. Pressing a contact mails caregivers and family. If it has a phone app, say so under “Help button and alerts”.',
  'enrol.typed.title': 'Or type a code',
  'enrol.typed.body':
    'Open {address} on the tablet. On an iPad, add that page to the Home Screen first and open it from there. Then type this within {minutes} minutes:',
} as const;
