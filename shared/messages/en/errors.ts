import type { ErrorCode } from '../../errors.ts';

/** Each says what happened and then what to do. */
export const errors = {
  'error.bad-input': 'Steward could not use what was entered. Check it and try again.',
  'error.too-large': 'That is too large for Steward to read. Check that it is the right text or file.',
  'error.newer-version': 'This was made by a newer version of Steward. Update Steward, then try again.',
  'error.not-allowed': 'That cannot be done from here. Sign in again, then try once more.',
  'error.not-found': 'Steward could not find that. Go back to the list and choose it again.',
  'error.internal':
    'Something went wrong inside Steward. Try again. If it happens again, close Steward and reopen it.',

  'error.vault-exists': 'This computer has already been set up. Close Steward, reopen it and sign in.',
  'error.vault-damaged':
    'Steward’s records on this computer are damaged. Do not delete them. Restore a backup, or ask whoever looks after this computer.',
  'error.disk-full': 'This computer’s disk is full, so nothing was saved. Free some space, then try again.',
  'error.file-unwritable': 'Steward could not save the file there. Choose another folder.',

  'error.stand-in-not-accepted':
    'Tick the box to confirm that you will not keep real people’s details in this test build.',
  'error.weak-passphrase':
    'That passphrase is too easy to guess. Use 12 characters or more, such as four unrelated words.',
  'error.weak-pin': 'That PIN is too easy to guess. Use 4 to 8 digits that are not all the same or in a row.',
  'error.wrong-passphrase': 'That passphrase is not right. Check Caps Lock and type it again.',
  'error.wrong-code': 'That code is not right. Enter the 6 digits that your authenticator app shows now.',
  'error.used-code': 'That code has already been used. Wait for your authenticator app to show a new one.',
  'error.code-clock-off':
    'This computer’s clock is about {seconds, number} seconds {ahead, select, true {ahead of} other {behind the one in}} your authenticator app. Correct whichever clock is wrong, then enter a new code.',
  'error.wrong-pin': 'That PIN is not right. Type it again.',
  'error.pin-blocked':
    'The wrong PIN was entered too many times. Sign in with your passphrase to use your PIN again.',
  'error.pin-not-given': 'Nothing was done, because it takes your PIN.',
  'error.too-many-tries':
    'There have been too many tries. Wait {seconds, plural, one {# second} other {# seconds}}, then try again.',
  'error.duress-pin-close':
    'The duress PIN is too close to your own, and a slip could raise the alarm. Change at least two digits.',
  'error.duress-pin-reversed':
    'The duress PIN is your own PIN backwards, which is easy to guess. Choose another.',
  'error.needs-biometric':
    'Confirm with your fingerprint or face first. If the sensor is broken, turn it off under Account.',

  'error.wrong-sign-in': 'That name and passphrase do not go together. Check both, and Caps Lock.',
  'error.no-security-key': 'You have no security key here. Use the code from your authenticator app.',
  'error.name-taken': 'Someone here already has that name. Add a middle name or an initial.',
  'error.wrong-invitation':
    'That invitation code is mistyped, used or over 3 days old. Check it, or ask an administrator for a new one.',
  'error.nobody-signed-in': 'A colleague must sign in on this computer first. They can then lock the screen.',
  'error.not-yourself': 'You cannot do this for yourself. Ask a colleague.',
  'error.needs-colleague': 'Countersigning takes two people who can sign. Invite a second one first.',
  'error.needs-second-administrator': 'Your organisation has another administrator, who must agree to this.',
  'error.staff-changed-lately':
    'The administrators have changed in the last 7 days, so this has to wait. Staff shows until when.',
  'error.colleague-too-new':
    'You two cannot countersign for each other yet. In the last 7 days one of you let the other in, or the same person let you both in. Ask another colleague.',
  'error.main-console-only': 'This can be done only on the console that holds your organisation’s key.',
  'error.console-invitation-unreadable':
    'That is not an invitation for a console. On your main console, choose Organisation, Consoles, then Add a console.',
  'error.console-code-unknown':
    'No waiting console has this code. Check it against the new computer’s screen. An invitation lasts one day.',
  'error.console-not-certified': 'This console does not speak for your organisation, so it cannot do that.',
  'error.unsent-signatures':
    'Something that you signed has not been sent. Wait for it, or discard it on Today.',
  'error.no-spare-key':
    'This computer has no spare of your organisation’s present key. Restore the main console’s latest backup instead.',
  'error.key-outdated':
    'Another computer has already replaced your organisation’s key, so nothing was changed.',

  'error.no-consent': 'This person has not agreed to that, or their consent has expired. Ask them first.',
  'error.legal-hold': 'This person’s records are under a legal hold. Lift it first.',
  'error.still-member': 'Your organisation is still in this person’s circle. Leave it first.',
  'error.kit-format': 'A recovery kit’s code has 28 letters and numbers. Type all of it as it is printed.',
  'error.kit-differs':
    'That is not the code on the new kit. Check each character, or go back and print it again.',
  'error.wrong-kit':
    'That is not the code that this was locked with. Check it. If you have made more than one kit, try the others.',
  'error.no-kit': 'Make a recovery kit first. Only its code can open a backup.',
  'error.backup-unreadable':
    'That file is not a Steward backup. Choose one whose name ends in .steward-backup',
  'error.backup-damaged': 'That backup is damaged or incomplete. Nothing was changed. Try an earlier one.',
  'error.close-to-restore': 'Steward is using its records. Quit it and open it again, then restore.',
  'error.file-unreadable':
    'Steward could not read that file. Check that it is still there, or choose another.',

  'error.issuer-key-unreadable':
    'That is not an issuer’s key. Choose the secret key file, and not the public card.',
  'error.support-code-unknown': 'That is not this phone’s code. Ask the person to read it out again.',
  'error.issuer-not-on-relay':
    'Your relay has not pinned this issuer, so it counts nothing that you sign. Give its operator your card.',

  'error.relay-address': 'That is not a relay address. Enter it in full, like https://relay.example.org',
  'error.relay-insecure': 'That address is not secure. Use one that starts with https://',
  'error.relay-unreachable':
    'Steward cannot reach the relay. Check the address and the internet connection, then try again.',
  'error.relay-key-changed':
    'The relay at this address is not the one that Steward knows. Speak to whoever runs the relay before you go on.',
  'error.relay-has-circles': 'The relay cannot be changed while your circles or your consoles depend on it.',
  'error.mailbox-full': 'The relay is holding too many messages for someone in this circle. Try again later.',
  'error.rate-limited': 'The relay is busy. Wait a minute, then try again.',
  'error.clock-differs':
    'This device’s clock is too far from the relay’s, so nothing was sent. Correct the clock, then try again.',
  'error.checkpoint-conflict':
    'The audit log does not match what the relay saw earlier. Verify the log, and tell your manager today.',

  'error.issuer-unreadable':
    'That is not an issuer’s card. Paste all of the text that the issuer gave you, or choose their file.',
  'error.badge-unreadable':
    'That is not a badge. Paste all of the text that the issuer gave you, or choose their file.',
  'error.badge-unknown-issuer':
    'This badge is from an issuer that you have not pinned. Pin the issuer first, then install the badge.',
  'error.badge-other-organisation':
    'This badge was made for another organisation. Give the issuer your organisation’s ID and ask for a new one.',
  'error.badge-expired': 'This badge has expired. Ask the issuer for a new one.',
  'error.badge-withdrawn': 'The issuer has withdrawn this badge. Contact them to ask for a new one.',

  'error.invitation-unreadable':
    'That is not an invitation. Ask the person to copy it again, and paste all of it.',
  'error.invitation-expired': 'This invitation has expired. Ask the person to make a new one.',
  'error.invitation-other-relay':
    'This person’s phone uses a different relay from yours. Give them the relay address shown under Organisation.',
  'error.already-member':
    'You have already accepted an invitation to this circle. Find the person under People.',
  'error.ticket-unreadable':
    'That is not a recovery ticket. Scan the QR code again, or paste all of its text.',
  'error.phrase-length':
    'A recovery phrase has 12 words and this has {words, number}. Check the card and enter all 12.',
  'error.phrase-word':
    'Word {position, number} is not one that recovery phrases use. Check its spelling on the card.',
  'error.phrase-checksum':
    'These words do not make a recovery phrase. Check each word and their order against the card.',
  'error.no-longer-possible':
    'Things have changed and this can no longer be signed. Go back to see where they stand now.',
  'error.groups-off': 'Event groups are off. An administrator can turn them on under Organisation.',
  'error.group-link-unreadable': 'That is not a group’s link. Scan its code again, or paste all of the link.',
  'error.group-gone': 'That group has ended, or is on another relay.',
  'error.group-full': 'There is no room for more. A group holds 5,000 people, and a device 20 groups.',
  'error.group-not-ready': 'The group is changing its keys. Try again in a minute.',
  'error.group-no-share': 'You cannot vote on this person. They left, or the vote began, before you joined.',
  'error.number-unreadable': 'Enter the whole number, starting with + and its country code.',
  'error.number-used': 'That number has been in this group, and can join only once.',
  'error.wrong-sms-code': 'That code is wrong, or over 10 minutes old. Check it, or have another sent.',
  'error.too-many-codes': 'Five codes have been sent to that number. Try again in three hours.',
  'error.sms-refused': 'The text message could not be sent. Check the number, or try again later.',
  'error.weak-spoken': 'Use at least 4 different words, which nobody has heard you say together.',
  'error.wrong-spoken': 'Those are not your words. Check what the phone wrote down.',
  'error.wrong-card': 'Those words are not from your present card.',
  'error.circle-full': 'A circle can have {most} people. Remove someone first.',
  'error.invitations-paused':
    'After a lockout, a phone can invite nobody for 3 days. Try again in {hours, plural, one {# hour} other {# hours}}.',
  'error.invitation-limit': 'You can make {most} invitations a day. Try again tomorrow.',
  'error.request-code-format': 'The code has 12 letters and numbers. Type all 12 as the phone shows them.',
  'error.request-code-unknown':
    'No waiting request has this code. Check it against the phone’s screen. If the phone has only just asked, wait a moment and try again.',
  'error.drill-unreadable': 'That file is not a drill. Correct it or choose another. {reason}',

  'error.account-exists':
    'This relay already has a caregiver with that address and passphrase. Choose to add this computer instead.',
  'error.computer-unknown':
    'The relay does not know this computer. It may have been removed from another one. To add it again, quit Steward, move its data folder aside, and set it up as a new computer.',
  'error.session-ended': 'Your session has ended. Sign in again to go on.',
  'error.needs-second-factor': 'This change needs a fresh code, or a touch of your security key.',
  'error.needs-reason': 'Say why you are making this change. Family will read it.',
  'error.care-ended': 'Care has ended, so this log can only be read.',
  'error.zone-ambiguous':
    'That time zone is an abbreviation, which can mean several places. Choose the nearest large city.',
  'error.care-clash': 'Someone else changed the same setting. Look at both versions, then choose one.',
  'error.already-caregiver': 'You are already one of this person’s caregivers.',
  'error.last-caregiver': 'The only caregiver cannot be removed. Invite another one first.',
  'error.already-reader': 'That address can already read this log.',
  'error.tablet-code-spent':
    'This code has been used, has expired or is not complete. Make a new one in the console.',
  'error.link-spent':
    'That link or code has been used, is over 10 minutes old, or is mistyped. Ask for a new one.',
  'error.invitation-withdrawn':
    'This invitation has been withdrawn, or its link is not whole. Ask the caregiver who sent it.',
  'error.notice-ended':
    'This request is no longer open: it was dropped, or it has taken effect. If it ended your access, you can no longer sign in to this log. Speak to another relative or to whoever runs the relay.',
  'error.email-unreadable': 'That is not an e-mail address. Enter one, like name@example.org',
  'error.key-refused':
    'That security key was not accepted. Use one that you added to Steward, or choose another way.',
  'error.key-cancelled': 'Nothing was confirmed. Try again, or choose another way.',
  'error.biometric-refused': 'Your fingerprint or face was not confirmed. Try again, or choose another way.',
  'error.wrong-recovery-code': 'That recovery code is not right, or has been used. Each works once.',
  'error.wrong-account': 'This relay has no caregiver with that address and passphrase. Check both.',
  'error.last-factor': 'This is your only second step for signing in. Add another before you remove it.',
  'error.same-passphrase': 'That is the passphrase that you have now. Choose a different one.',
  'error.same-address': 'That is the address that you have now. Enter the new one.',
  'error.passphrase-outdated':
    'Your account has a different passphrase from this computer’s. Close this, and choose “Enter the account’s passphrase” first.',
  'error.not-account-passphrase':
    'That is not your account’s passphrase. Enter the one that it was last changed to.',
  'error.change-unconfirmed':
    'Steward could not finish, and cannot tell whether the relay took the change. Keep both the old and the new. This computer opens as before, and Account will show how things stand once the relay answers.',
  'error.relay-outdated':
    'This relay is too old to do that, so nothing was changed. Ask whoever runs it to update it.',
  'error.not-care-backup':
    'That file is not a caregiver’s backup. Choose one whose name ends in .steward-care',
  'error.wrong-backup-secret':
    'That passphrase and recovery code do not open this backup. Use the passphrase that you had when it was made, and a code that was unused then.',
  'error.no-public-address':
    'Other devices cannot reach this relay yet. It needs an address that starts with https:// and is not this computer’s own.',
  'error.other-relay-there':
    'That address answers, but not with this relay. Check where your tunnel or proxy points.',
  'error.pages-missing':
    'The relay answers, but does not serve the tablet’s page. Ask whoever runs it to build the pages.',
  'error.care-other-relay':
    'This invitation is for a different relay from yours. Caregivers of one person must use the same relay.',
  'error.mail-refused':
    'The mail server did not take a test mail. Check its name, its port, the user name and the password.',
  'error.picture-unreadable': 'That picture could not be used. Choose a JPEG, PNG or WebP file.',
  'error.picture-missing': 'A picture in this change has not reached the relay. Choose the picture again.',
} as const satisfies Record<`error.${ErrorCode}`, string>;
