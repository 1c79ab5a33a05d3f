/** The longest text, in characters, that each kind of field takes. */
export const INPUT_LIMITS = {
  name: 80,
  passphrase: 256,
  code: 64,
  url: 200,
  search: 200,
  remark: 1000,
  message: 4000,
  pasted: 16_384,
  drill: 262_144,
} as const;
