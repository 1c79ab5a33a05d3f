export const today = {
  'today.title': 'Today',
  'today.count': '{count, plural, one {# thing needs you.} other {# things need you, most urgent first.}}',
  'today.quiet.title': 'Nobody needs you right now',
  'today.quiet.body':
    'Steward is watching {people, plural, one {# person’s circle} other {# people’s circles}}. Anything that needs you appears here at once.',
  'today.blind.title': 'Unknown since {since}',
  'today.blind.body': 'Nothing needed you then. Steward cannot tell what has happened since.',
  'today.connecting.title': 'Checking for news',
  'today.connecting.body': 'Steward is connecting to the relay.',
  'today.start.title': 'You are not in anyone’s circle yet',
  'today.start.body':
    'Install your organisation’s badge, so that your word counts in full from the first day. Then accept a resident’s invitation.',
  'today.start.badge': 'Set up your badge',

  'today.open': 'Open',
  'today.done': 'Mark as dealt with',
  'today.since': 'Since {since}',

  'today.case.flagged': '{person}’s phone is flagged',
  'today.case.suspended': '{person}’s phone is suspended',
  'today.case.rotating': '{person}’s phone is about to be retired',
  'today.case.rotated': '{person}’s phone is retired',
  'today.case.flagged.body': 'Someone in the circle thinks that it may be in the wrong hands.',
  'today.case.suspended.body': 'It stays cut off until {person} recovers their access.',
  'today.case.rotating.body': 'Only {person}’s recovery phrase can stop this. Use their safe contact.',
  'today.case.rotated.body': '{person} needs a new phone to recover their access.',
  'today.case.review': 'Review the case',
  'today.case.voted': 'You have voted',

  'today.unreadable': '{person} wrote a message that you may not read',
  'today.unreadable.body':
    'They have not agreed that you read their messages, or that consent has run out. It may be urgent, so reach {person} by their safe contact.',
  'today.recovery': 'Someone is asking for {person}’s access',
  'today.recovery.body':
    '{waiting, plural, one {# request is waiting.} other {# requests are waiting.}} Approve only when you know that it is {person}.',
  'today.recovery.review': 'Review the request',
} as const;
