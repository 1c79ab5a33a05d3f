/** The list of people, one person's circle, joining and leaving. */
export const people = {
  'people.title': 'People',
  'people.body': 'Everyone who has invited your organisation into their circle.',
  'people.page': 'The phone page',
  'people.page.qr': 'QR code of the phone page',
  'people.page.body':
    'Scan this with your phone’s camera to start your circle. Then add the page to your home screen.',
  'people.page.local':
    'Your relay is on this computer, so no phone can reach this page. Change to a relay on the internet, under Organisation.',
  'people.search': 'Find a person',
  'people.none.title': 'Nobody yet',
  'people.none.body':
    'A circle is the few people whom a resident trusts to act for them. Ask a resident to invite you from their phone.',
  'people.noMatch.title': 'Nobody has that name',
  'people.noMatch.body': 'Check the spelling, or type less of it.',
  'people.members': '{count, plural, one {# member} other {# members}}',
  'people.waiting': '{count, plural, one {# request waiting} other {# requests waiting}}',
  'membership.waiting': 'Waiting for them to confirm',
  'membership.removed': 'You were removed',
  'membership.ended': 'No longer a member',

  'join.action': 'Accept an invitation',
  'join.label': 'Invitation',
  'join.hint': 'Paste the text that the person’s phone made.',
  'join.review': 'Join {person}’s circle?',
  'join.from': 'Invitation from',
  'join.expires': 'Good until',
  'join.body':
    'Your organisation will hear when {person}’s phone may be in the wrong hands, and can vote to cut it off and approve their recovery.',
  'join.submit': 'Sign and join',
  'join.code.title': 'Compare this code with {person}',
  'join.code.body':
    'Their phone shows a code beside your organisation’s name. If it is the same, they confirm on their phone and you are in the circle. If it differs, they must not confirm.',

  'person.back': 'All people',
  'person.tabs': 'About this person',
  'person.case': 'Case',
  'person.recovery': 'Recovery',
  'person.messages': 'Messages',
  'person.consent': 'Consent',
  'people.lockedOut': 'Locked out',
  'people.unread': '{count, plural, one {# new message} other {# new messages}}',
  'person.circle': 'Circle',
  'person.removed.title': '{person}’s phone removed your organisation',
  'person.removed.body':
    'A thief may have done it. If you did not expect this, reach {person} by their safe contact.',
  'person.ended.title': 'You are no longer in this circle',
  'person.ended.body':
    'Steward hears nothing more about {person}’s phone. What happened before is in the audit log. To join again, ask for a new invitation.',

  'circle.title': 'Members',
  'circle.body':
    'An established member or a verified organisation has one vote. Anyone else has half, and all such members together have one at most.',
  'circle.you': 'You',
  'circle.weight': '{weight} vote',
  'circle.verified': 'Verified organisation',
  'circle.established': 'Established member',
  'circle.new': 'New member until {until}',
  'circle.unconfirmed': 'Not confirmed, and told of no concern',
  'circle.joined': '{standing} · joined {joined}',
  'circle.removed.until': 'Removed, and can vote until {until}',
  'circle.removed.restored': 'Removed, and can vote until the phone is restored',
  'circle.id': 'Circle ID',
  'circle.phoneKey': 'Phone’s key',

  'leave.action': 'Leave this circle',
  'leave.title': 'Leave {person}’s circle?',
  'leave.body':
    'Your organisation will no longer get {person}’s beacons, and cannot vote or approve their recovery. Joining again takes a new invitation.',
  'leave.waiting': 'Do not join after all',
  'leave.waiting.body':
    'This takes back your acceptance. Joining later takes a new invitation from {person}.',
  'leave.submit': 'Sign and leave',
} as const;
