/** Who is in a circle, and how that changes. The console and the phone both use these. */
export const roster = {
  'unconfirmed.tag': 'Not confirmed yet',
  'unconfirmed.title': 'You are not confirmed in this circle yet',
  'unconfirmed.body':
    'You are not told if this phone is in the wrong hands, so share no address or plan. That changes when another member welcomes you. It can also change by itself, after 7 days at the earliest.',
  'unconfirmed.case': 'You are not told how this phone stands',
  'newcomer.title': '{name} is new, and not confirmed',
  'newcomer.body':
    'They are told of no concern until a member welcomes them, or 7 days pass and the phone is not flagged. A thief can add people too.',
  'newcomer.action': 'Welcome {name}',
  'newcomer.confirm': 'Do you know that {person} added {name}?',
  'newcomer.effect':
    'Anyone can use any name. Sign only if {person} has told you so face to face, and not through their phone. {name} will then see every concern about the phone, and who raised it. You cannot take this back.',
  'newcomer.submit': 'Sign the welcome',
  'reach.suspend': 'This circle is too small to suspend the phone. It can only flag it.',
  'reach.rotate': 'This circle can suspend the phone, but is too small to retire it.',
  'news.joined': '{member} was added to {person}’s circle',
  'news.removed': '{member} was removed from {person}’s circle',
  'news.removed-you': '{person}’s phone removed you',
  'news.restored': '{person}’s access was restored',
  'news.reopened': '{member} reopened {person}’s locked phone',
  'news.erased': 'Circle was erased from {person}’s phone',
  'news.card': '{person}’s phone asked for a new recovery card',
  'news.card.body':
    'In 7 days the old card stops working. If you are not sure that {person} asked, raise a concern, which stops the clock.',
  'news.joined.body':
    'Whoever knows the phone’s PIN can do this. If you did not expect it, find {person} without using that phone.',
  'news.removed.body':
    'Whoever knows the phone’s PIN can do this. If you did not expect it, find {person} without using that phone.',
  'news.removed-you.body':
    'A thief may have done it. If you did not expect it, find {person} without using that phone.',
  'news.restored.body':
    'You had been removed from the circle before that. {person} can now invite you back from their phone.',
  'news.reopened.body':
    'Whoever held it could choose a new PIN. If you are not sure that it was {person}, find them without using that phone.',
  'news.erased.body':
    'That takes no PIN, so anyone who held the phone could do it. Find {person} without using that phone.',
  'person.gone': 'You are no longer in {person}’s circle.',
  'removed.until': 'You can still vote until {until}, or for longer if the phone is suspended by then.',
  'removed.held': 'You can still vote until the phone is restored.',
  'invited.title': '{person} invites you back to their circle',
  'invited.body':
    'It comes from their current phone. If you accept, that phone adds you the next time that it is open.',
  'invited.accepted': 'You have accepted {person}’s invitation',
  'invited.accepted.body':
    'Their phone adds you the next time that Circle is open on it. There is no code to compare. The invitation runs out 7 days after it was sent.',
  'invited.action': 'Review the invitation',
  'beacon.late': 'Pressed at {pressed}. It found no signal until {sent}.',
  'changes.title': 'Check who is in your circle',
  'changes.body': 'These changes were made before you got your access back. Someone else may have made them.',
  'changes.list': 'What changed',
  'changes.joined': 'Added on {when}.',
  'changes.removed': 'Removed on {when}.',
  'changes.put-out': 'Added on {when}. Nobody had confirmed them, so they were put out.',
  'changes.removal-undone':
    'Removed by the phone that you stopped with your card. They are back in your circle.',
  'changes.admission-undone':
    'Added on {when} by the phone that you stopped with your card. They are no longer in your circle.',
  'changes.approved': 'On {when} they approved the phone that you stopped with your card.',
  'changes.approved.also': 'They had approved that phone.',
  'changes.nameless':
    'Their name is not known. If you added them yourself, use “Invite someone” under My circle.',
  'changes.invite': 'Invite back',
  'changes.invite.label': 'Invite back {name}',
  'changes.invite.title': 'Invite {name} back?',
  'changes.invite.body':
    'Anyone can use any name. Invite them only if you added this person yourself, and want them to get your messages and beacons. They are added as soon as they accept.',
  'changes.invited':
    'Invited. They are added once they accept and Circle is open here. If nothing reaches them, use “Invite someone” under My circle.',
  'changes.back': 'Back in your circle.',
  'changes.done': 'I have checked these',
  'small.suspend':
    'Your circle is too small to protect this phone yet. That takes two votes. A verified organisation has one, and so has anyone after their first week.',
  'small.rotate':
    'Your circle can protect this phone. To retire a phone for good it needs three votes, which it does not have yet.',
  'unread.title': '{names} cannot read your messages',
  'unread.body': 'They have no agreement from you to read them. “Ask for help” and beacons do reach them.',
} as const;
