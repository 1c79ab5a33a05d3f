/** Words that every feature uses. */
export const general = {
  'app.name': 'Steward',
  // Anyone near the desk can read a notification, so it names no person and no kind of event.
  'notification.attention': 'Steward needs your attention.',

  'action.back': 'Back',
  'action.cancel': 'Cancel',
  'action.close': 'Close',
  'action.continue': 'Continue',
  'action.copied': 'Copied',
  'action.details': 'Details',
  'action.retry': 'Try again',
  'action.chooseFile': 'Choose a file',
  'action.clearSearch': 'Clear the search',
  'action.showSecret': 'Show what I type',
  'state.loading': 'Loading',
  'state.working': 'Working',
  'state.problem': 'There is a problem',
  'state.step': 'Step {step} of {steps}',
  'file.unreadable': 'That file could not be opened. Choose it again, or choose another.',

  'name.someone': 'Someone',
  'name.member': 'A member',
  'name.ours': 'Your organisation',
  'name.unknown': '(no name)',

  'time.onDay': '{time} on {day}',
  'time.minutesSeconds': '{minutes} min {seconds} s',
  'time.hoursMinutes': '{hours} h {minutes} min',
  'time.daysHours': '{days} days {hours} h',
  'time.minutes': '{count, plural, one {# minute} other {# minutes}}',
  'time.hours': '{count, plural, one {# hour} other {# hours}}',
  'time.days': '{count, plural, one {# day} other {# days}}',

  // Each completes "The …" and "Your …".
  'signed.accept': 'request to join the circle',
  'signed.leave': 'notice of leaving the circle',
  'signed.concern': 'concern',
  'signed.clear': 'withdrawal of a concern',
  'signed.rotate': 'vote to retire the phone',
  'signed.vouch': 'approval of a recovery',
  'signed.object': 'objection to support’s check',
  'signed.confirmed-in-person': 'in-person confirmation',
  'signed.unknown': 'signed message',
} as const;
