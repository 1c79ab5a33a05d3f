/** Mail to a caregiver about their own account. */
export const account = {
  'mail.subject.passphrase': 'Your Steward passphrase was changed',
  'mail.passphrase': 'Your passphrase was changed on the computer {computer}.',
  'mail.subject.own-address': 'Your address in Steward was changed',
  'mail.own-address':
    'Your address was changed from {former} to {email} on the computer {computer}. Alerts now go to the new one.',
  'mail.not-you':
    'If that was not you, someone has your passphrase and your second step. Open Steward, go to Account, remove that computer, replace your second step and recovery codes, and tell family.',
} as const;
