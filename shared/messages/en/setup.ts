/** The first screen, and setting up an organisation. */
export const setup = {
  'welcome.title': 'Welcome to Steward',
  'welcome.body': 'Look after the people who rely on you.',
  'welcome.organisation': 'Set up an organisation',
  'welcome.organisation.hint':
    'For a shelter: cut off a resident’s stolen phone, and give them their access back.',
  'welcome.practice': 'Try it in practice',
  'welcome.practice.hint': 'A sample shelter with fictional residents, and no set-up.',

  'setup.standIn.accept': 'I will not keep real people’s details in this test build',

  'setup.organisation.title': 'What is your organisation called?',
  'setup.organisation.body': 'Residents and the people in their circles will see this name.',
  'setup.organisation.label': 'Organisation name',
  'setup.worker.title': 'What is your name?',
  'setup.worker.body': 'You sign in with it, and it goes in the audit log. People in a circle never see it.',
  'setup.worker.label': 'Your name',

  'setup.relay.title': 'How will Steward reach people’s phones?',
  'setup.relay.body':
    'A relay carries sealed messages between phones and this computer. It cannot read them.',
  'relay.label': 'Relay',
  'relay.hosted': 'A relay on the internet',
  'relay.hosted.hint': 'Use the same one as your residents’ phones. Whoever runs it has the address.',
  'relay.built-in': 'The relay built into Steward',
  'relay.built-in.hint': 'For trying Steward out. Only apps on this computer can reach it.',
  'relay.address': 'Relay address',
  'relay.address.hint': 'For example, https://relay.example.org',
  'relay.missing': 'Choose a relay.',

  'setup.passphrase.title': 'Choose a passphrase',
  'setup.passphrase.body': 'It locks everything that Steward keeps on this computer.',
  'setup.passphrase.label': 'Passphrase',
  'setup.passphrase.hint': 'At least {least} characters. Four unrelated words work well.',
  'setup.passphrase.again': 'Passphrase again',
  'setup.passphrase.differs': 'The two passphrases are not the same. Type it again.',
  'setup.passphrase.warning':
    'Nobody can reset it. If it is lost, so are your records. Write it down and lock it away.',

  'setup.passphrase.staff':
    'Tell nobody. If it is lost, only another administrator or the recovery kit can let you back in.',

  'setup.pin.title': 'Choose a PIN',
  'setup.pin.body': 'You enter it each time you sign something, and to reopen a hidden screen.',
  'setup.pin.label': 'PIN',
  'setup.pin.hint': '{min} to {max} digits, not all the same or in a row.',
  'setup.pin.again': 'PIN again',
  'setup.pin.differs': 'The two PINs are not the same. Type it again.',

  'setup.totp.title': 'Add Steward to your authenticator app',
  'setup.totp.body': 'Each time you sign in, you will enter a code from the app.',
  'setup.totp.qr': 'QR code for your authenticator app',
  'setup.totp.scan': 'In the app, add an account and scan this code.',
  'setup.totp.type': 'If you cannot scan it, type this key:',

  'setup.key.title': 'Add your security key',
  'setup.key.body': 'Plug it in. Each time you sign in, you will touch it.',
  'setup.useKey': 'Use a security key instead',
  'setup.useTotp': 'Use an authenticator app instead',

  'setup.check.title': 'Check your answers',
  'setup.check.body': 'Your organisation’s name cannot be changed later.',
  'setup.change': 'Change',
  'setup.changeWhat': 'Change: {what}',
  'setup.finish': 'Finish setting up',
} as const;
