/** What the relay writes in its mail. */
export const mail = {
  'mail.subject.test': 'Steward can send mail',
  'mail.test': 'This is a test. Steward will tell family of changes through this mail server.',
  'mail.subject.change': 'A change to {person}’s care needs a look',
  'mail.subject.concern': 'A relative has a concern about {person}’s care',
  'mail.subject.invitation': 'An invitation to follow {person}’s care',
  'mail.subject.welcome': 'You can now follow {person}’s care',
  'mail.subject.notice': 'Answer needed: your access to {person}’s care log',
  'mail.subject.gone': 'You no longer have access to {person}’s care log',
  'mail.subject.digest': '{person}’s care this week',
  'mail.subject.link': 'Your Steward sign-in',
  'mail.row': '{label}: {before} → {after}',
  'mail.more': '…and {count} more. The log has them all.',
  'mail.reason': 'Reason given: {reason}',
  'mail.note': 'They wrote: {note}',
  'mail.when': 'When: {time}',
  'mail.where': 'From: IP address {ip}, computer {device}',
  'mail.invitation':
    '“{by}” invites you to follow the care of “{person}”. You would be mailed about alerts and sensitive changes, and could read every change to their tablet.',
  'mail.invitation.moved':
    'A relative’s access to the care log of “{person}” has been moved to this address. Alerts and changes are mailed here once you accept.',
  'mail.accept': 'To accept, open this link and press the button:\n{url}',
  'mail.acceptConsole': 'To accept, sign in to the Steward app, under “Follow a relative’s care”.',
  'mail.invitation.ignore':
    'Steward has not checked who sent this. If you did not expect it, do nothing: you get no more mail about this person.',
  'mail.signInAccepts':
    'You have one invitation to follow someone’s care. Signing in with this mail accepts it.',
  'mail.unaccepted': '{email} has not accepted the invitation, and is told nothing until they do.',
  'mail.object': 'To object, open this link and press the button. You need not sign in:\n{url}',
  'mail.objectConsole': 'To object, sign in and choose “Object”.',
  'mail.check':
    'Open this link, and your device checks that the log still has everything up to this mail:\n{url}',
  'mail.welcome':
    'You can read every change that a caregiver makes to {person}’s tablet, and say whether it looks fine. You need no password.',
  'mail.notice':
    'A caregiver has asked to end or move your access. If nobody objects within 7 days and you are not the last reader, it takes effect. To agree to it, sign in.',
  'mail.notice.sooner':
    'It can happen sooner. It takes effect at once if a reader who was added earlier agrees: {names}. If you object, do so now.',
  'mail.gone': 'If you did not expect this, speak to another relative or to whoever runs the relay.',
  'mail.open': 'Read the log at {url}',
  'mail.openConsole': 'Read the log in the Steward app, under “Follow a relative’s care”.',
  'mail.link': 'Open this link and press the button. It works once, for 10 minutes:\n{url}',
  'mail.code':
    'Your code, to type in the Steward app or on the sign-in page, works once, for 10 minutes:\n{code}',
  'mail.ignore': 'If you did not ask to sign in, do nothing, and give this mail to nobody.',
  'mail.digest':
    '{count, plural, =0 {Nothing was added to the log this week.} one {One entry was added to the log this week:} other {# entries were added to the log this week:}}',
  'mail.digest.doses':
    'Medication doses since {since}: {taken} taken, {late} late, {missed} missed, {unknown} unknown, {skipped} skipped. “Taken” means that “Done” was pressed, and “unknown” that no tablet reported on the dose.',
  'mail.digest.noDoses': 'No medication dose that asks for “Done” has been due since {since}.',
  'mail.digest.standing': 'As things stand:',
  'mail.digest.away':
    '“Away” is set from {from} until {until}. Meanwhile the tablet gives no reminders, and nobody is told of a missed dose or a silent tablet.',
  'mail.digest.noTablet':
    'No tablet is connected, so Steward gives no reminders and cannot tell of a missed dose.',
  'mail.digest.silent': 'The tablet has been silent since {since}.',
  'mail.digest.paused': 'The medicine “{text}” is paused.',
  'mail.digest.unasked': 'The medicine “{text}” asks for no “Done”, so nobody is told if it is missed.',
  'mail.digest.untold': 'Family is not told when the medicine “{text}” is missed.',
  'mail.checkpoint':
    'Keep this mail. With the checkpoint below, anyone can prove later that nothing was taken out of the log.',
  'mail.key': 'The log’s key: {key}',
} as const;
