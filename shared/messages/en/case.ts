/** A phone's level, the votes on it, and the signals that it sends. */
export const cases = {
  'level.normal': 'Not flagged',
  'level.flagged': 'Flagged',
  'level.suspended': 'Suspended',
  'level.rotating': 'Being retired',
  'level.rotated': 'Retired',

  'level.normal.effect': 'The phone works as usual.',
  'level.flagged.effect':
    'The phone looks normal to whoever holds it. Members hold back what they would send it, and mark its messages as unverified.',
  'level.suspended.effect':
    'The phone is cut off, as if by a poor signal. Within 5 minutes it shows “Reconnecting…” in place of its messages and the circle.',
  'level.rotating.effect':
    'The phone stays cut off. After 15 minutes it is retired for good, unless its owner stops that with their recovery phrase.',
  'level.rotated.effect':
    'The phone can never be used in this circle again. Its owner needs a new phone, and also either their recovery phrase or a check by support.',

  'levels.title': 'What each level does to the phone',
  'levels.always': 'Emergency calls, hotlines and the distress beacon work at every level.',
  'levels.now': 'The phone is here now',
  'levels.rung': '{level}: {by}',
  'levels.flagged.by': 'one concern',
  'levels.suspended.by': '{needed} concerns within 30 minutes',
  'levels.rotating.by': '{needed} votes within 24 hours',
  'levels.rotated.by': '15 minutes later',
  'levels.unreachable': 'This circle is too small to reach it',

  'case.normal': 'This phone is not flagged',
  'case.unknown': 'This phone was not flagged when Steward last heard',
  'case.normal.body': 'Raise a concern if you think that it is stolen, or that someone is controlling it.',
  'case.flagged': 'This phone may be in the wrong hands',
  'case.suspended': 'This phone is suspended',
  'case.rotating': 'This phone is about to be retired',
  'case.rotated': 'This phone is retired',
  'case.flaggedBy': 'Flagged by {names}.',
  'case.lapsed': 'The flag stays, but its 30 minutes are over, so it no longer counts toward suspension.',
  'case.refused': 'The relay has confirmed that it refuses this phone.',
  'case.notRefused':
    'The relay has not yet confirmed that it refuses this phone. Members have stopped sending to it.',
  'case.reach': 'Reach {person} by their safe contact, never through this phone.',
  'case.toRecovery': 'Go to recovery',

  'countdown.flagged': 'left to vote',
  'countdown.rotating': 'until it is retired',
  'countdown.object': 'left to object',
  'countdown.undo': 'left to undo it',

  'meter.suspend': 'Concerns to suspend',
  'meter.rotate': 'Votes to retire',
  'meter.value': '{weight} of {needed}',
  'meter.vote': '{weight} vote, counts until {until}',

  'vote.effect': 'What happens',
  'vote.change': 'Level',
  'vote.becomes': 'becomes',
  'vote.stays': 'does not change yet',
  'vote.weight': 'Your vote',
  'vote.weightValue': 'Counts as {weight}',
  'vote.blind':
    'The relay cannot be reached, so this will be saved here. It goes out if the relay is back within 30 minutes. After that, you are asked again.',

  'concern.action': 'Raise a concern',
  'concern.add': 'Add your concern',
  'concern.renew': 'Renew your concern',
  'concern.title': 'Raise a concern about {person}’s phone?',
  'concern.body': 'Sign only if you have your own reason to think that it is stolen or being controlled.',
  'concern.submit': 'Sign the concern',
  'concern.submitSuspend': 'Sign and suspend the phone',

  'clear.action': 'Withdraw your concern',
  'clear.title': 'Withdraw your concern about {person}’s phone?',
  'clear.body': 'Sign only if you know that {person} has their phone and is safe. Others’ concerns stay.',
  'clear.submit': 'Sign the withdrawal',

  'rotate.action': 'Vote to retire the phone',
  'rotate.renew': 'Renew your vote to retire',
  'rotate.title': 'Vote to retire {person}’s phone for good?',
  'rotate.body':
    'This is for a phone that is in hostile hands and will not come back. A suspended phone is already cut off.',
  'rotate.warning.title': 'A retired phone cannot be brought back',
  'rotate.warning':
    '{person} will need a new phone, and also either their recovery phrase or a 48-hour check by support. Your approval alone will no longer be enough.',
  'rotate.understood': 'I understand that this cannot be undone',
  'rotate.notUnderstood': 'Tick the box to go on.',
  'rotate.confirm': 'Confirm whose phone to retire',
  'rotate.name': 'Type the person’s name',
  'rotate.nameHint': 'Steward has it as: {person}',
  'rotate.nameDiffers': 'That is not this person’s name. Type it as it is shown.',
  'rotate.submit': 'Sign the vote to retire',

  'timeline.title': 'What has happened',
  'timeline.earlier': 'Show {count} earlier',
  'timeline.weight': '{when} · counts as {weight}',

  'beacon.title': '{person}’s phone sent a distress beacon',
  'beacon.list': 'Distress beacons',
  'beacon.position': 'Near {position}, within {metres, number} m.',
  'beacon.noPosition': 'The phone could not tell where it was.',
  'beacon.withheld': 'They have not agreed that you see where they are. Other members of their circle can.',
  'beacon.copy': 'Copy the location',
  'beacon.doubt':
    '{phone, select, flagged {From a flagged phone} asking {From a phone that is not approved yet} retired {From an earlier phone} rotated {From a retired phone} other {From a suspended phone}}: someone else may hold it',

  'lockout.title': '{person}’s phone is locked after three failed unlocks',
  'lockout.body':
    'Find {person} in person, and check that they have their phone and that the tries were theirs. Share nothing about the circle until then.',
  'lockout.action': 'Confirm in person',
  'lockout.confirm': 'Is {person} with you, holding their phone?',
  'lockout.effect':
    'Signing reopens the phone and lets whoever holds it set a new PIN. A call or a message is not enough.',
  'lockout.submit': 'Sign and reopen the phone',

  'undo.title': 'Check that {person} really has a new phone',
  'undo.body':
    'Access moved to a new phone without the recovery phrase. If nobody here saw {person}, reach them by their safe contact. Their phrase can undo the move.',

  'delivery.title': 'What you have signed',
  'delivery.what': 'Your {what}',
  'delivery.note': 'Signed at {when}. {state}',
  'delivery.saved': 'Saved here',
  'delivery.stale': 'Not sent',
  'delivery.sent': 'Sent',
  'delivery.received': 'Received',
  'delivery.saved.body': 'It is only on this computer, and does not count yet.',
  'delivery.stale.body': 'It waited too long, so things may have changed. Sign again if it is needed.',
  'delivery.sent.body':
    '{recipients, plural, =0 {It is dated, and there is no other voter to send it to.} other {The relay has it. {collected} of {recipients} have collected it.}}',
  'delivery.received.body': 'Everyone it was sent to has collected it.',
  'delivery.overtaken': 'Things had changed by the time it arrived, so it had no effect.',
  'delivery.unsent': 'Your {what} for {person} has not been sent',
  'delivery.again': 'Review it again',
  'delivery.discard': 'Discard it',
} as const;
