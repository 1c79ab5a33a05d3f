/** Consoles, records and backups. */
export const administration = {
  'organisation.tab.trust': 'Badge and relay',
  'organisation.tab.consoles': 'Consoles',
  'organisation.tab.computer': 'This computer',

  'welcome.returning': 'My organisation already uses Steward',
  'welcome.join': 'Add this computer to an organisation',
  'welcome.join.hint': 'For a second desk or a laptop. You need an invitation from the main console.',
  'welcome.restore.hint': 'For an organisation whose computer is lost or broken.',
  'joinOrganisation.title': 'Paste the invitation',
  'joinOrganisation.body':
    'An administrator makes it on the main console, under Organisation, then Consoles.',
  'joinOrganisation.named': 'It will be a console of {organisation}, on the relay at {relay}',
  'joinOrganisation.submit': 'Ask to join',
  'setup.console.title': 'What should this computer be called?',
  'setup.console.body': 'Only your colleagues see this name.',
  'setup.console.label': 'Computer’s name',

  'consoles.title': 'Consoles',
  'consoles.body':
    'They all see the same circles, and your organisation still has one vote. Each has its own staff and its own log.',
  'consoles.first': 'Main console',
  'consoles.own': 'this computer',
  'consoles.add': 'Add a console',
  'consoles.add.body':
    'You get an invitation to take to the other computer. It opens nothing until you approve that computer here.',
  'consoles.add.submit': 'Make an invitation',
  'consoles.local':
    'Your relay’s address works only on this computer, so another cannot reach it. Use a relay on the internet.',
  'consoles.invited.title': 'The invitation is ready',
  'consoles.invited':
    'On the other computer, open Steward and choose “Add this computer to an organisation”. It lasts one day.',
  'consoles.copy': 'Copy the invitation',
  'consoles.waiting': '“{name}” is asking to be a console',
  'consoles.approve': 'Enter its code',
  'consoles.approve.title': 'Approve “{name}”?',
  'consoles.approve.body':
    'It will see every circle, and can sign for your organisation. Read the code from its screen yourself.',
  'consoles.code': 'Code on the other computer',
  'consoles.approve.submit': 'Approve this console',
  'consoles.approve.done': 'Console approved',
  'consoles.revoke': 'Revoke',
  'consoles.revokeOne': 'Revoke {name}',
  'consoles.revoke.title': 'Revoke “{name}”?',
  'consoles.revoke.body':
    'Nothing that it signs will count, and circles stop writing to it. What it already holds stays on it, locked under its workers’ passphrases.',
  'consoles.revoke.submit': 'Revoke this console',
  'consoles.revoke.done': 'Console revoked',
  'consoles.unrefused.title': 'The relay has not confirmed that it refuses: {names}',
  'consoles.unrefused':
    'Nothing that it signs counts, but it may still get beacons from a phone that is locked or cut off. If this stays, the relay or that computer runs an older version of Steward.',
  'consoles.pending.title': 'This computer is waiting for approval',
  'consoles.pending':
    'It gets no alerts yet. An administrator types this code on the main console, under Organisation, then Consoles.',
  'consoles.revoked.title': 'This console has been revoked',
  'consoles.revoked':
    'It gets no alerts, and can sign nothing. Use another of your organisation’s computers. The audit log here can still be read and exported.',
  'keys.title': 'Your organisation’s key',
  'keys.body': 'Only this computer can use it. It has been in use since {date}.',
  'keys.replace': 'Replace the keys',
  'keys.replace.title': 'Replace the organisation’s key, and this console’s?',
  'keys.replace.body':
    'Do this if someone may have a copy of this computer’s records or of a backup. Your circles, your badge and your other consoles stay as they are.',
  'keys.replace.backup': 'Earlier backups will hold keys that no longer work. Make a new one straight away.',
  'keys.replace.done': 'The keys are replaced',
  'keys.spare':
    'Your other consoles are sent a spare, which only this computer’s recovery kit opens. If this computer is lost, one of them can take over with the kit.',
  'keys.noSpare':
    'Make a recovery kit on this computer, under Records. Without one, nobody can revoke it if it is lost.',
  'keysDue.restored.title': 'This backup has not been checked with the relay yet',
  'keysDue.restored':
    'If the keys were replaced after it was made, this computer will get no alerts. Steward checks as soon as it reaches the relay.',
  'keysDue.lost.title': 'The lost computer is not revoked yet',
  'keysDue.lost':
    'Whoever can sign in to it can still get alerts and sign for you. Keep Steward running. It revokes that computer once the relay can be reached, the clock is right and nothing that you signed is waiting to be sent.',
  'keysDue.new-kit.title': 'The old recovery kit can still take over from this console',
  'keysDue.new-kit':
    'Keep Steward running. It replaces the keys once the relay can be reached, the clock is right and nothing that you signed is waiting to be sent.',
  'keysDue.outdated.title': 'This backup is older than your organisation’s keys',
  'keysDue.outdated':
    'This computer gets no alerts, can sign nothing, and has revoked nothing. Restore a newer backup, or use the recovery kit on another of your consoles. If you have neither, or none of you replaced the keys, ask each resident to remove your organisation from their circle, and tell your badge’s issuer.',
  'keysDue.not-main.title': 'The lost computer is not revoked, and this one cannot do it',
  'keysDue.not-main':
    'It was not the main console. Revoke it there, under Organisation, then Consoles. That revokes this copy too, so add this computer afresh afterwards.',
  'lostMain.title': 'If the main console is lost or stolen',
  'lostMain.body':
    'With the recovery kit that was made on “{main}” on {date}, this computer can revoke that one and become the main console.',
  'lostMain.noSpare':
    'This computer cannot take over yet. The main console must have a recovery kit, and an up-to-date Steward. Until then, only its backup can revoke it.',
  'lostMain.begin': 'Take over with the kit',
  'lostMain.ask': 'Revoke “{main}” and take over?',
  'lostMain.warning':
    'This cannot be undone, even if that computer is found. Its staff, its log and any issuer’s key do not come here, but you keep your circles and badge. If the relay ran on the lost computer, this cannot work.',
  'lostMain.submit': 'Revoke it and take over',
  'lostMain.done.title': 'The lost console’s revocation was signed on {date}',
  'lostMain.done':
    'The keys are new. Each phone stops trusting that console when it next hears from the relay, except a phone that is cut off. What the console already holds stays on it, under its workers’ passphrases. Revoke any console below that you do not know, and make a new backup.',

  'groups.pin.title': 'Confirm with your PIN',
  'groups.pin.body': 'This cannot be taken back, so it takes your PIN.',
  'groups.pin.propose': 'Sign for the organisers',
  'groups.pin.endorse': 'Sign the certificates',
  'groups.pin.announce': 'Send the announcement',
  'groups.pin.vote': 'Cast the vote',
  'groups.pin.remove': 'Remove them',
  'groups.pin.leave': 'Leave the group',

  'desk.title': 'Lock, sound and emergency numbers',
  'desk.body':
    'The screen also locks when the computer sleeps or locks. Steward keeps receiving, from the tray if you close its window.',
  'desk.locksAfter': 'Locks when idle for',
  'desk.idle': 'Minutes idle before the screen locks',
  'desk.idle.hint': 'From {min} to {max}.',
  'desk.sound': 'Sound with each notification',
  'desk.number': 'Emergency number',
  'desk.number.hint': 'After three failed tries, anyone at the desk can see this and the hotlines.',
  'desk.number.unusable': 'Enter a number as it is dialled.',
  'desk.hotline.add': 'Add a hotline',
  'desk.hotline.name': 'Name of hotline {place}',
  'desk.hotline.number': 'Number of hotline {place}',

  'records.body': 'What is kept, for how long, and how it can be brought back.',
  'records.tab.keeping': 'Keeping and erasing',
  'records.tab.report': 'Report',
  'records.tab.backup': 'Backup',
  'retention.title': 'How long records are kept',
  'retention.body':
    'What is past its time is erased for good, on every console. Exports and earlier backups keep their copies.',
  'retention.signals': 'Messages and locations',
  'retention.signals.hint': 'A call for help stays until someone has dealt with it.',
  'retention.people': 'People who have left',
  'retention.people.hint': 'Everything about them, counted from when you left their circle.',
  'retention.log': 'Audit log entries',
  'retention.log.hint': 'The log still verifies, and shows where entries were erased.',
  'retention.forever': 'Until someone erases them',
  'retention.change': 'Change these periods',
  'retention.warning':
    'Whatever is already older is erased within a minute, and cannot be brought back. Place any legal holds first.',
  'retention.submit': 'Save and erase',
  'records.people': 'By person',
  'records.people.body': 'A legal hold stops all erasing of one person’s records.',
  'records.more': '{count} more. Search to find them.',
  'records.held': 'Legal hold',
  'records.held.by': '{reason} ({by}, {date})',
  'records.erasesAt': 'To be erased on {date}',
  'records.export': 'Export',
  'records.export.title': 'Export the log entries about {person}?',
  'records.export.body':
    'The file is not encrypted. It names {person}, the members of their circle and your workers, and holds no other resident’s entries. Whoever gets it can check it with “steward verify”.',
  'records.export.submit': 'Choose where to save',
  'records.hold': 'Hold',
  'records.hold.title': 'Put {person}’s records under a legal hold?',
  'records.hold.body':
    'Nothing about them is erased on any console until you lift it, even if they withdraw their consent.',
  'records.hold.reason': 'Reason or case number',
  'records.hold.submit': 'Place the hold',
  'records.release': 'Lift the hold',
  'records.release.title': 'Lift the hold on {person}’s records?',
  'records.release.body': 'Whatever is past its time is then erased within a minute.',
  'records.release.submit': 'Lift the hold',
  'records.erase': 'Erase',
  'records.erase.title': 'Erase everything about {person}?',
  'records.erase.body':
    'Their circle, messages, notes and log entries go from every console. This cannot be undone.',
  'records.erase.submit': 'Erase for good',
  'records.erase.done': 'Erased',

  'report.year': 'Year',
  'report.period': 'Period',
  'report.quarter.all': 'The whole year',
  'report.quarter.1': 'January to March',
  'report.quarter.2': 'April to June',
  'report.quarter.3': 'July to September',
  'report.quarter.4': 'October to December',
  'report.title': '{organisation}: people supported',
  'report.dates': '{from} to {to}{running, select, true { (not over yet)} other {}}',
  'report.who': 'People',
  'report.count': 'Number',
  'report.supported': 'In whose circle we were',
  'report.flagged': 'Whose phone was flagged',
  'report.suspended': 'Whose phone was cut off',
  'report.restored': 'Whose access was restored',
  'report.beacon': 'Who sent a distress beacon',
  'report.help': 'Who asked for help',
  'report.lockout': 'Who were locked out of their phone',
  'report.few': 'Fewer than {least}',
  'report.about': 'About {count, number}',
  'report.method':
    'So that nobody can be picked out, numbers under {least} are withheld and the others are rounded to the nearest {least}. Only people who agreed are counted, each once in a line, and nobody whose records were erased.',

  'kit.title': 'Recovery kit',
  'kit.body': 'A printed code that opens your backups, and lets you in when no administrator can sign in.',
  'kit.none': 'None yet',
  'kit.made': 'Made by {by} on {date}',
  'kit.make': 'Make a recovery kit',
  'kit.replace': 'Replace the kit',
  'kit.replace.body':
    'The old code will no longer open this computer. It still opens the backups made so far, and the keys in them work until you replace those. Keep or destroy the code and those backups together.',
  'kit.replace.keys':
    'Steward will also replace your organisation’s keys, so that the old code cannot take over from another console. Make a new backup afterwards.',
  'kit.private':
    'Whoever has the code, together with this computer or a backup, can read everything. The main console’s code also lets another console take its place. Check that nobody else can see the screen.',
  'kit.show': 'Show the code',
  'kit.step1': 'Print this, or copy it by hand',
  'kit.step2': 'Type the code from the paper',
  'kit.sheet': 'Steward recovery kit, {date}',
  'kit.sheet.passphrase':
    'If nobody can sign in: choose “New here, or cannot sign in?”, then “Use the recovery kit”.',
  'kit.sheet.computer':
    'If the computer is lost or its records are damaged: choose “Restore a backup”. If it was the main console, another console can also take over, under Organisation, then Consoles.',
  'kit.sheet.keep': 'Lock this sheet away, apart from the computer and the backups. Do not photograph it.',
  'kit.onPaper': 'I have it on paper',
  'kit.code': 'Code on the recovery kit',
  'kit.code.hint': '28 letters and numbers. Spaces and capitals do not matter.',
  'kit.submit': 'Use this kit',
  'kit.done': 'The recovery kit is in use',

  'backup.title': 'Backups',
  'backup.body': 'Each is a whole copy of this computer’s records, which only the recovery kit opens.',
  'backup.practice': 'Practice keeps nothing on the disk, so there is nothing to back up.',
  'backup.last': 'Last backup',
  'backup.last.none': 'None with the present kit and keys',
  'backup.schedule': 'Schedule',
  'backup.schedule.hint':
    'Steward keeps the last 7. Choose a folder that is not on this computer’s own disk.',
  'backup.every.day': 'Every day',
  'backup.every.week': 'Every week',
  'backup.every.never': 'Only by hand',
  'backup.folder': 'Folder',
  'backup.setSchedule': 'Set a schedule',
  'backup.chooseFolder': 'Choose a folder',
  'backup.now': 'Back up now',
  'backup.now.body': 'Keep the file away from this computer, and apart from the recovery kit.',
  'backup.done': 'The backup is saved',
  'backup.failed': 'The last scheduled backup failed',
  'backup.failed.full':
    'There is no room in its folder, or on this computer’s disk. Free some space. Steward tries again each hour.',
  'backup.failed.folder':
    'Steward cannot write to its folder. Plug the drive in, or set a schedule with another folder.',
  'backup.failed.other': '{reason} Earlier backups are untouched.',
} as const;
