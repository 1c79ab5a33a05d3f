/** What surrounds every screen of the console. */
export const frame = {
  'nav.label': 'Sections',
  'nav.today': 'Today',
  'nav.people': 'People',
  'nav.audit': 'Audit log',
  'nav.organisation': 'Organisation',
  'nav.staff': 'Staff',
  'nav.records': 'Records',
  'nav.issuer': 'Issuer’s desk',
  'nav.switch': 'Switch user',
  'tray.open': 'Open Steward',
  'tray.quit': 'Quit, and stop alerts',
  'nav.attention': '{count, plural, one {# thing needs attention} other {# things need attention}}',
  'nav.signOut': 'Sign out',
  'signOut.title': 'Sign out?',
  'signOut.body':
    'You will need your passphrase and a code to get back in. Steward keeps watching, and alerting this computer, until someone quits it.',

  'hide.action': 'Hide',
  'hide.keys': '{mac, select, true {⌘ L} other {Ctrl+L}}',
  'hide.covered': 'The screen is hidden',
  'hide.uncover': 'Show it again',

  'standIn.tag': 'Test build',
  'standIn.short': 'Not for real people’s details',
  'standIn.title': 'This is a test build',
  'standIn.body':
    'It runs on an old stand-in for Electron that gets no security updates. Use it to try Steward, and keep real people’s details out of it.',

  'relay.connected': 'Connected',
  'relay.connecting': 'Connecting…',
  'relay.blind': 'Not connected',
  'blind.title': 'No news since {since}',
  'blind.unreachable':
    'Steward cannot reach the relay, and keeps trying. Someone may need you without it showing here. Votes that you sign are saved here and go out when it is back.',
  'blind.key-changed':
    'The relay at your address is not the one that Steward knows, so Steward will not use it. Speak to whoever runs the relay. Someone may need you without it showing here.',
  'blind.port-in-use':
    'The built-in relay cannot start, because another program is using its port. Close that program, or restart the computer. Someone may need you without it showing here.',

  'clock.differs.title':
    'This computer’s clock is {span} {ahead, select, true {ahead of} other {behind the clock of}} the relay',
  'clock.differs.body':
    'Correct the date and time in the computer’s settings. Until then, Steward treats no deadline as final.',
  'clock.jumped.title': 'This computer’s clock has jumped',
  'clock.jumped.body':
    'It reads {reads}, and Steward expected {expected}. If it is wrong, correct it in the computer’s settings. Until then, Steward treats no deadline as final.',
  'clock.confirm': 'The clock is right',
  'clock.confirm.title': 'Is it really {reads}?',
  'clock.confirm.body':
    'Check against another clock. Every deadline before this time will pass, and a phone that is waiting to be retired may be retired for good.',
  'clock.confirm.submit': 'Yes, use this time',

  'pin.label': 'Your PIN',
  'pin.missing': 'Enter your PIN.',
  'pin.practice': 'In practice the PIN is {pin}.',
  'sign.as': 'Signed as',
  'sign.asValue': '{organisation}. The circle does not see your own name.',
  'sign.done': 'Signed',
  'sign.saved': 'Signed, and not sent yet',

  'work.rekey': 'Giving Steward’s files a new key',
  'work.backup': 'Making a backup',
  'work.restore': 'Restoring the backup',
  'work.verify': 'Checking the log',
  'work.export': 'Saving the log',
  'work.hidden': 'Steward is busy',
  'work.waits':
    'Leave the computer on. The bar moves in steps, and until it is done, new alerts and anything that you press may have to wait.',
  'work.backlog': 'Catching up. This screen is not complete yet',
  'work.backlog.count': '{count, number} updates so far',
} as const;
