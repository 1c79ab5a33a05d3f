export const recovery = {
  'recovery.title': 'Give {person} their access back',
  'recovery.body':
    'A phone that asks for access shows a code. Accept the code from {person} and nobody else, so that you approve their phone and no other.',
  'recovery.start': 'Start with a new phone',
  'recovery.enter': 'Type the phone’s code',
  'recovery.closed':
    'No recovery can be approved right now. While a phone is being retired, requests are refused until the 15 minutes are over.',
  'recovery.notOurs': 'Your organisation cannot approve a recovery in this circle now.',
  'recovery.undo': 'If this was not {person}, their recovery phrase can undo it until {until}.',
  'recovery.restored': '{person}’s access was restored at {when}',

  'ticket.title': 'Ask {person} to scan this with the new phone',
  'ticket.body': 'It tells the phone where to send its request. It gives no access by itself.',
  'ticket.qr': 'QR code of the recovery ticket',
  'ticket.copy': 'Copy it as text',
  'ticket.local': 'Your relay is on this computer, so only an app on this computer can use this.',
  'ticket.next': 'The phone shows a code',

  'code.title': 'What code does the phone show?',
  'code.label': 'Code',
  'code.hint': '12 letters and numbers. Spaces and capitals do not matter.',

  'how.title': 'How do you know that it is {person}?',
  'how.label': 'How you checked',
  'how.in-person': 'They are here with me',
  'how.in-person.hint': 'I recognise them, and I read the code from their phone.',
  'how.separate-channel': 'I reached them another way',
  'how.separate-channel.hint':
    'I called a number or a place that I already knew, I recognise them, and they can speak freely.',
  'how.same-channel': 'They contacted me, and I have not checked',
  'how.missing': 'Choose how you checked.',
  'how.refused':
    'That is not enough, since anyone can claim to be {person}. Meet them, or reach them in a way that you already trust.',

  'approve.title': 'Approve {person}’s recovery?',
  'approve.how': 'Checked',
  'approve.how.in-person': 'In person',
  'approve.how.separate-channel': 'Remotely, over a separate channel. The circle will see this.',
  'approve.submit': 'Sign the approval',
  'approve.submitRestore': 'Sign and restore access',
  'approve.already': 'Your organisation has already approved this request.',
  'approve.retires': 'The old phone loses its access, and past messages do not move over.',

  'effect.restores': 'Your approval gives this phone {person}’s access at once.',
  'effect.needs-more-vouches': 'With your approval, this still needs another member to vouch.',
  'effect.needs-phrase-or-support':
    'Approvals alone are not enough now. This also needs {person}’s recovery phrase, or a check by support.',
  'effect.unknown':
    'You are not confirmed in this circle yet, so you cannot see whether your approval is enough. It is sure to count only if {person} asked with their recovery card, or support has checked them.',
  'effect.after-support':
    'Support has checked {person}. Approvals count once its 48 hours have passed with no objection.',
  'effect.does-not-count': 'Your approval does not count for this request.',

  'request.newPhone': 'A new phone',
  'request.samePhone': 'The current phone',
  'request.title': '{newPhone, select, true {A new phone} other {The current phone}} is asking for access',
  'request.times': 'Asked at {since}. The request lasts until {expires}.',
  'request.approved': 'You approved this',
  'request.proof': 'Proof',
  'request.proof.phrase': 'Made with the recovery phrase',
  'request.proof.support': 'Checked by support, with no objection',
  'request.proof.none': 'No recovery phrase was used',
  'request.vouches': 'Vouched for by',
  'request.next': 'What it takes',
  'request.noVouches': 'Nobody yet',
  'request.vouch':
    '{name}, {remote, select, true {checked remotely} other {in person}}{counts, select, true {} other { (does not count)}}',
  'request.several':
    'More than one phone is asking. Only one can be {person}’s, so take the code from their own screen.',

  'support.title': 'Support says that it has checked this is {person}',
  'support.body':
    'Unless someone objects by {until}, one established member will be enough to give this phone access.',
  'object.action': 'Object',
  'object.title': 'Object to support’s check?',
  'object.body':
    'Object if you have reason to think that this request is not {person}’s own. Support’s check is then void, though support can check again. Your organisation can object once until the next recovery.',
  'object.submit': 'Sign the objection',
} as const;
