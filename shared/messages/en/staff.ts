/** Signing in and unlocking, a worker's own account, and the staff list. */
export const staff = {
  'signIn.title': 'Sign in',
  'signIn.body': 'Once closed, Steward cannot alert you until someone signs in.',
  'signIn.name.missing': 'Enter your name, as it is on the staff list.',
  'signIn.passphrase': 'Passphrase',
  'signIn.passphrase.missing': 'Enter your passphrase.',
  'signIn.code': 'Code from your authenticator app',
  'signIn.code.missing': 'Enter the 6 digits that your authenticator app shows.',
  'signIn.submit': 'Sign in',
  'signIn.usePin': 'Use my PIN instead',
  'signIn.other': 'New here, or cannot sign in?',
  'signIn.other.body':
    'If you have forgotten your passphrase, an administrator can give you a new invitation code.',

  'unlock.title': 'Steward is locked',
  'unlock.who': 'Who is at the desk?',
  'unlock.submit': 'Unlock',
  'unlock.forgotten': 'Sign in with a passphrase',

  'lockout.another.title': 'Try another way',
  'lockout.another.pin':
    'You can sign in with your passphrase instead. One more failure leaves only the emergency numbers on this screen.',
  'lockout.another.passphrase':
    'An administrator can reset your sign-in. One more failure leaves only the emergency numbers on this screen.',
  'lockout.another.dialog':
    'If you have forgotten it, sign out and ask an administrator to reset it. One more failure locks the screen.',
  'emergency.title': 'Steward is locked for now',
  'emergency.body': 'There have been three failed tries in a row. An administrator will see that.',
  'emergency.help': 'If someone is in danger',
  'emergency.number': 'Use any phone to call:',
  'emergency.noNumber': 'Use any phone to call your emergency number, such as 112, 911 or 999.',
  'emergency.call': 'Call colleagues for help',
  'emergency.call.closed': 'Steward cannot call your colleagues until someone has signed in.',
  'emergency.call.sent':
    'Your call is on its way to the other computers. Nobody may be at them, so use a phone as well.',
  'emergency.call.offline': 'Steward is not connected, so nobody has your call yet. Use a phone.',
  'emergency.call.alone':
    'This is the only computer, so your call shows only when a colleague unlocks it. Use a phone.',

  'enrol.invitation': 'Use an invitation code',
  'enrol.invitation.body':
    'An administrator gives you this code. You then choose your own passphrase and PIN.',
  'enrol.invitation.submit': 'Join the staff',
  'enrol.kit': 'Use the recovery kit',
  'enrol.kit.body':
    'For when no administrator can sign in. You become one, and nothing is erased. It is logged.',
  'enrol.kit.submit': 'Become an administrator',
  'enrol.backup': 'Restore a backup',
  'enrol.backup.body': 'You need the backup file, and the recovery kit that was in use when it was made.',
  'enrol.backup.choose': 'Choose the backup file',
  'enrol.backup.submit': 'Restore the backup',
  'enrol.code.invitation': 'Invitation code',
  'enrol.code.missing': 'Enter the code.',
  'enrol.check.title': 'Restore the backup of {when}?',
  'enrol.check.body':
    'Records that are on this computer now are moved to a folder beside them, and nothing is overwritten. Circles catch up by themselves, but messages and log entries from after the backup are not in it.',
  'enrol.check.twice.title': 'Stop using the computer that it came from',
  'enrol.check.twice': 'Two copies would take each other’s alerts.',
  'enrol.lost.title': 'Is the computer that made this backup lost or stolen?',
  'enrol.lost.body':
    'Use your newest backup, since one from before the keys were last replaced can revoke nothing. Steward checks that with the relay. It cannot tell if you use the built-in relay, or if the keys were replaced by release 0.2 or over two years ago.',
  'enrol.lost.label': 'The old computer',
  'enrol.lost.yes': 'It is lost or stolen, or I am not sure',
  'enrol.lost.yes.hint':
    'If it was the main console, Steward revokes it and replaces the keys as soon as it reaches the relay.',
  'enrol.lost.no': 'We still have it, or it is this one',
  'enrol.lost.no.hint': 'The keys stay as they are.',
  'enrol.lost.missing': 'Choose one of the two.',
  'enrol.worker.body': 'If you were on the staff, use the same name. You will be an administrator.',
  'enrol.passphrase.body': 'You will sign in with it and with your name, {worker}.',

  'role.label': 'Role',
  'role.administrator': 'Administrator',
  'role.administrator.one': 'an administrator',
  'role.administrator.hint': 'Everything, with staff, records, backups and consoles.',
  'role.worker': 'Worker',
  'role.worker.one': 'a worker',
  'role.worker.hint': 'Alerts, cases, recoveries and messages.',
  'role.auditor': 'Auditor',
  'role.auditor.one': 'an auditor',
  'role.auditor.hint': 'Reads the log and the reports. Sees no locations or messages, and changes nothing.',

  'staff.body': 'Everyone has their own passphrase and PIN, so the log shows who did what.',
  'staff.here': 'On this computer',
  'staff.state.invited': 'Invited',
  'staff.state.lapsed': 'Invitation ran out',
  'staff.state.paused': 'Paused by a restore',
  'staff.pinBlocked': 'PIN blocked',
  'staff.deedFor': '{deed}: {name}',
  'staff.invite': 'Invite someone',
  'staff.invite.submit': 'Make an invitation code',
  'staff.name': 'Their name',
  'staff.name.hint': 'They type it each time they sign in.',
  'staff.code.title': 'Give {name} this code',
  'staff.code.body':
    'They choose “New here, or cannot sign in?” on this computer’s sign-in screen. The code works once, until {until}, and is not shown again.',
  'staff.role': 'Change role',
  'staff.role.title': 'Change {name}’s role',
  'staff.role.submit': 'Change the role',
  'staff.role.done': '{name}’s role is changed',
  'staff.reset': 'Reset',
  'staff.reset.title': 'Reset {name}’s sign-in?',
  'staff.reset.body':
    'Their passphrase, PINs and second step stop working at once, and you get a new invitation code for them. Check first that it is really {name} who is asking.',
  'staff.reset.submit': 'Reset and make a code',
  'staff.readmit': 'Let in again',
  'staff.readmit.title': 'Let {name} in again?',
  'staff.readmit.body': 'Only if {name} still works here. They sign in as they did when the backup was made.',
  'staff.readmit.submit': 'Let them in',
  'staff.readmit.done': '{name} can sign in again',
  'staff.remove': 'Remove',
  'staff.remove.title': 'Remove {name}?',
  'staff.remove.body':
    'Their access to this computer ends at once, and its records are locked with a new key. Remove them from any other console too. If they may have copied this computer’s files, also replace the keys under Organisation.',
  'staff.remove.submit': 'Remove them',
  'staff.remove.done': '{name} is removed',
  'colleague.elsewhere': '{name}, at {console}',

  'policy.fromMain': 'This is set on your organisation’s main console.',
  'countersign.title': 'Countersigning',
  'countersign.body':
    'With it on, approving a recovery or voting to retire a phone takes two workers, on any of your consoles. A concern never waits.',
  'countersign.on': 'Turn it on',
  'countersign.on.title': 'Ask for a second worker?',
  'countersign.on.body':
    'Someone who is alone on a night shift will not be able to restore a resident’s access. If you have a second administrator, turning it off again takes both of you.',
  'countersign.off': 'Turn it off',
  'countersign.off.title': 'Stop asking for a second worker?',
  'countersign.off.body': 'Any one worker will be able to approve a recovery. This change is logged.',
  'countersign.alone':
    'Your organisation has only one administrator, who can turn this off alone. With a second, it would take both.',
  'countersign.together': 'Turning it off takes two administrators.',
  'countersign.wait':
    'You have no say in turning it off until {until}, because the administrators changed less than 7 days ago.',
  'countersign.ask': 'Ask to turn it off',
  'countersign.ask.title': 'Ask to turn countersigning off?',
  'countersign.ask.body':
    'It stays on until another administrator agrees, with their own sign-in and PIN. The request lapses after 3 days. Who can agree: {others}.',
  'countersign.asked': '{by} asks to turn countersigning off',
  'countersign.asked.body': 'It is still on. Another administrator can agree until {until}.',
  'countersign.agreed':
    '{name} has agreed. It stays on until the main console hears of that, which must be before {until}.',
  'countersign.agree': 'Agree to turn it off',
  'countersign.cancel': 'Cancel the request',
  'countersign.cancel.title': 'Keep countersigning on?',
  'countersign.cancel.body':
    'If someone has already agreed at another console, it may go off before this arrives there.',
  'countersign.changes': 'Changes to the staff in the last 7 days',
  'countersign.change.joined': '{name} used an invitation code from {by}',
  'countersign.change.promoted': '{by} made {name} an administrator',
  'countersign.change.kit': '{name} used the recovery kit',
  'countersign.change.console': '{by} added the console “{name}”, with its own staff',
  'countersign.change.left': '{by} took away {name}’s access as an administrator',
  'countersign.change.until': 'The wait ends on {until}.',
  'countersign.limits':
    'Steward cannot tell a real colleague from a made-up one. A new account counts in full after 7 days, so check that you know everyone on the staff. An administrator who removes the other can turn this off 7 days later. Whoever has the recovery kit can get round it, and so can a console on release 0.2.',
  'countersign.newcomer':
    'Countersigning is on. For 7 days after they use the code, they cannot countersign with you, or with anyone else whom you let in.',

  'own.signIn.body': 'Your passphrase, and then a code from an app or a security key.',
  'own.biometric': 'Fingerprint or face',
  'own.change.passphrase': 'Change my passphrase',
  'own.change.totp': 'Set up an app',
  'own.change.totp.body': 'It replaces the app or the key that you use now.',
  'own.change.hardware-key': 'Set up a key',
  'own.change.hardware-key.body': 'It replaces the app or the key that you use now. Plug it in first.',
  'own.change.biometric': 'Turn the sensor on',
  'own.change.biometric.body':
    'It unlocks the screen, and is asked for with your PIN when you sign. The sensor accepts everyone whom this computer’s own account knows, so do not use it where colleagues share that account.',
  'own.change.remove-biometric': 'Turn the sensor off',
  'own.newPassphrase': 'New passphrase',
  'own.newPassphrase.again': 'New passphrase again',
  'own.pins': 'PIN',
  'own.pins.change': 'Change my PINs',
  'own.newPin': 'New PIN',
  'own.newPin.hint': '{min} to {max} digits. It can be the one that you have.',
  'own.newPinAgain': 'New PIN again',
  'own.duressPin': 'Duress PIN, if you want one',
  'own.duressPin.hint':
    'At least two digits different, and not your PIN backwards. Left empty, you will have none.',
  'own.duressPinAgain': 'Duress PIN again',
  'own.duress': 'If someone forces you',
  'own.duress.body':
    'Enter your duress PIN in place of your own. At the lock screen it opens a console with made-up people. When you sign, it looks done and never counts. Either way your contacts are told, and this computer stays silent.',
  'own.duress.limits':
    'Someone inside a circle can notice that a vote did not arrive. A safe contact that you change, or an alert that you close, looks so on your screens alone until you choose “I am safe”. Most other changes fail with a fault. Steward never shows whether you have a duress PIN.',
  'own.duress.alerted':
    'It would tell {names}. On another console that is at once. On this one it is when they next unlock it.',
  'own.duress.nobody': 'Nobody would be told, since you have no colleagues in Steward yet.',
  'own.contacts': 'Choose my contacts',
  'own.contacts.title': 'Who should be told?',
  'own.contacts.body':
    'If you choose nobody, the administrators are told. Include someone at another console if you can.',
  'own.contacts.tooMany': 'Choose {most} at most.',
  'own.safe': 'I am safe',
  'own.safe.title': 'Show how things really stand?',
  'own.safe.body':
    'If you have used your duress PIN, even by mistake, this takes what you signed or changed with it off your screens. Your contacts keep their alert until they close it.',
  'own.safe.done': 'Your screens show how things stand',
} as const;
