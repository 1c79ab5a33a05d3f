/** What the tablet says. Short, calm sentences that never ask the person to remember, and never blame. */
export const tablet = {
  'tablet.morning': '{day} morning',
  'tablet.afternoon': '{day} afternoon',
  'tablet.evening': '{day} evening',
  'tablet.night': '{day} night',
  'tablet.small-hours': 'It is night-time',
  'tablet.hello': 'Hello, {name}.',
  'tablet.carer': '{name} is looking after you today.',
  'tablet.rest': 'It is time to rest, {name}.',
  'tablet.today': 'Today',
  'tablet.nothing': 'Nothing else is planned for today.',
  'tablet.allDay': 'Today',
  'tablet.now': 'It is time',
  'tablet.done': 'Done',
  'tablet.thanks': 'Thank you',
  'tablet.more': 'There is more. Slide the list up to see it.',
  'tablet.asNeeded': 'Only if you need it',
  'tablet.asNeeded.taken': 'I have taken it',
  'tablet.asNeeded.wait': 'You have had this. Please wait until {when}.',
  'tablet.when.today': '{time} today',
  'tablet.when.tomorrow': '{time} tomorrow',
  'tablet.when.later': '{time} on {date}',
  'tablet.away': 'Reminders are paused.',
  'tablet.away.more': 'They start again at {when}.',
  'tablet.doubt': 'This tablet is not sure what time it is.',
  'tablet.doubt.more': 'It cannot remind you just now. Please ask someone about your medicines and your day.',
  'tablet.needsTap': 'Please touch the screen once, so that this tablet can chime and stay on.',
  'tablet.ended': 'This tablet is resting now.',
  'tablet.ended.more':
    'It no longer gives reminders or calls for help. If you need anything, please ask someone near you.',
  'tablet.ended.again': 'Set it up again',
  'tablet.people': 'People you can call',
  'tablet.call': 'Call {name}',
  'tablet.request': 'Ask {name} to call',
  'tablet.request.asking': 'Sending your message…',
  'tablet.request.told': 'You have asked for {name} to call.',
  'tablet.request.told.more': 'The people who look after you are being told.',
  'tablet.request.told-before': 'A message was sent earlier.',
  'tablet.request.told-before.more':
    'It said that you would like {name} to call. If it cannot wait, press “I need help”.',
  'tablet.request.waiting': 'Your message has not gone yet.',
  'tablet.request.waiting.more':
    'This tablet will keep trying. You could ask someone near you to call {name}.',
  'tablet.request.untold': 'This tablet cannot send that message.',
  'tablet.request.untold.more': 'You could ask someone near you to call {name}.',
  'tablet.from': 'From {name}',
  'tablet.help': 'I need help',
  'tablet.help.asking': 'Asking for help…',
  'tablet.help.asking.more':
    'If it cannot wait, call {number}{canCall, select, true {} other { on a telephone}}.',
  'tablet.help.told': 'Your message has been sent.',
  'tablet.help.told.more':
    'The people who look after you are being told. If it cannot wait, call {number}{canCall, select, true {} other { on a telephone}}.',
  'tablet.help.untold': 'Please call {number}{canCall, select, true {} other { on a telephone}}.',
  'tablet.help.untold.more': 'This tablet cannot tell anyone just now. It will keep trying.',
  'tablet.outdated':
    'This tablet needs updating, so what it shows may be out of date. You can still ask for help.',
  'tablet.help.close': 'Go back',

  // For whoever sets the tablet up.
  'tablet.new': 'This tablet is not set up',
  'tablet.new.more':
    'In Steward, open the person’s Tablet page, and make a code. Scan it with this tablet, or type it here.',
  'tablet.code': 'Code from Steward',
  'tablet.code.submit': 'Set up this tablet',
  'tablet.code.mistyped': 'A code has 12 letters and digits. Check it, and try again.',
  'tablet.code.wrong': 'That code is mistyped, used or too old. Check it, or make a new one in Steward.',
  'tablet.code.too-often': 'That was too many tries. Wait a minute, and try again.',
  'tablet.code.offline': 'The tablet could not get through. Check its internet, and try again.',
  'tablet.enrolling': 'Setting up…',
  'tablet.enrolling.more': 'The tablet needs the internet for this, and keeps trying.',
  'tablet.spent': 'That code did not work',
  'tablet.spent.more': 'It has been used, has expired or is not complete. Make a new one in Steward.',
  'tablet.update': 'This tablet needs updating',
  'tablet.update.more':
    'It cannot read its settings yet. Keep it online, and it will keep looking for the update.',
  'tablet.taken':
    'This tablet is already set up. To use it for someone else, disconnect it in Steward first.',
  'tablet.elsewhere': 'This page is open in another tab',
  'tablet.elsewhere.more': 'Close this one.',
  'tablet.broken': 'This browser cannot run the tablet',
  'tablet.broken.more': 'Use an up-to-date browser, at an https:// address, outside private browsing.',

  // What caregivers and family are mailed when the person asks for a call.
  'mail.subject.call': '{person} would like a call',
  'mail.call':
    '{person} asked on the tablet for {name} to call. The tablet cannot make calls, and Steward has no way to tell {name}. Please pass this on: {numbers}',
  'mail.call.limit':
    'However often it is pressed, you are mailed about one contact at most once an hour, and {count} times a day.',
} as const;
