export const organisation = {
  'organisation.title': 'Organisation',
  'organisation.id': 'Your organisation’s ID',
  'organisation.copyId': 'Copy the ID',

  'badge.title': 'Badge',
  'badge.body':
    'A badge says that an issuer has checked your organisation. With one, your vote counts in full from the first day, and your approval alone can restore someone’s access.',
  'badge.none': 'No badge',
  'badge.valid': 'Verified',
  'badge.expired': 'Expired',
  'badge.withdrawn': 'Withdrawn',
  'badge.unpinned': 'Issuer not pinned',
  'badge.lapsed': 'Without a valid badge, your organisation counts as an ordinary member.',
  'badge.name': 'Made out to',
  'badge.issuer': 'Issuer',
  'badge.expires': 'Good until',
  'badge.how':
    'To get one, an administrator pins the issuer below, and then applies or gives them your organisation’s ID.',
  'badge.install': 'Install a badge',
  'badge.label': 'Badge',
  'badge.hint': 'Paste the text that the issuer gave you.',
  'badge.submit': 'Install the badge',
  'badge.installed': 'Badge installed',

  'issuers.title': 'Pinned issuers',
  'issuers.body':
    'Steward counts badges and support checks only from the issuers that you pin. Pin the same ones as the others on your relay, or you will count votes differently.',
  'issuers.none': 'You have not pinned an issuer.',
  'issuers.pinned': 'Pinned',
  'issuers.notOnRelay': 'Your relay does not count this issuer’s badges',
  'issuers.suggested': 'Pinned by your relay, and not yet by you',
  'issuers.add': 'Pin an issuer',
  'issuers.label': 'Issuer’s card',
  'issuers.hint': 'Paste the text that the issuer gave you.',
  'issuers.review': 'Review and pin',
  'issuers.reviewOne': 'Review and pin {name}',
  'issuers.pin.title': 'Pin {name}?',
  'issuers.pin.body':
    'Call the issuer on a number that you already know, and check that they read out this same fingerprint. Anyone can make a card with any name.',
  'issuers.pin.submit': 'Pin this issuer',
  'issuers.pin.done': 'Issuer pinned',
  'issuers.unpin': 'Unpin',
  'issuers.unpinOne': 'Unpin {name}',
  'issuers.unpin.title': 'Unpin {name}?',
  'issuers.unpin.body':
    'This computer will stop counting their badges, yours included if they issued it, and their support checks.',
  'issuers.unpin.submit': 'Unpin this issuer',
  'issuers.unpin.done': 'Issuer unpinned',

  'relay.body': 'It carries sealed messages between this computer and people’s phones.',
  'relay.kind': 'Kind',
  'relay.fingerprint': 'Fingerprint',
  'relay.copy': 'Copy the address',
  'relay.change': 'Change the relay',
  'move.save': 'Move the relay to a server',
  'move.save.body':
    'Steward stops its built-in relay, and saves all that it holds in one file. No alert arrives until the move is finished, so have the server ready first. Any event group that is running ends.',
  'move.again': 'Save the file again',
  'move.stopped': 'The relay is stopped for a move',
  'move.saved':
    'Give {path} to whoever runs the server, and tell them this code separately. They run “steward relay restore”.',
  'move.lost': 'If the file or its code is lost, save it again.',
  'move.finish': 'Finish the move',
  'move.finish.body':
    'Enter the address at which the restored relay now runs. Phones and tablets keep working only if it is the address that they had.',
  'move.cancel': 'Give up the move',
  'move.cancel.body':
    'The built-in relay starts again. Whatever a restored copy has taken meanwhile stays there, so do not run both.',
  'relay.fixed': 'The relay cannot be changed while your circles or your consoles depend on it.',
  'relay.change.title': 'Change to this relay?',
  'relay.change.body': 'Check the fingerprint with whoever runs the relay.',
  'relay.change.submit': 'Use this relay',
  'relay.change.done': 'Relay changed',

  'display.title': 'Screen privacy',
  'display.protect': 'Keep Steward out of screenshots and screen sharing',
  'display.show.title': 'Let screenshots and screen sharing show Steward?',
  'display.hint': 'Turn this off if a screen magnifier or other assistive software shows a blank window.',
  'display.unavailable':
    'This system cannot keep a window out of screenshots or screen sharing. Hide Steward before you share your screen.',
} as const;
