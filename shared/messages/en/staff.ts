/** Signing in, and reopening a hidden screen. */
export const staff = {
  'signIn.title': 'Sign in',
  'signIn.body': 'Once closed, Steward cannot alert you until someone signs in.',
  'signIn.passphrase': 'Passphrase',
  'signIn.passphrase.missing': 'Enter your passphrase.',
  'signIn.code': 'Code from your authenticator app',
  'signIn.code.missing': 'Enter the 6 digits that your authenticator app shows.',
  'signIn.submit': 'Sign in',

  'unlock.title': 'Steward is locked',
  'unlock.submit': 'Unlock',
  'unlock.forgotten': 'Use my passphrase instead',
} as const;
