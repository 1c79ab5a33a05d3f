/** All that the console may use of the relay. */
export type { CareOptions, CareSettings, Mail, SendMail } from './care/care.ts';
export { checkAssertion, spendProof, type Spent } from './care/second-factor.ts';
export { smtpSchema, smtpSender, type Smtp } from './smtp.ts';
export { nodeNetwork } from './node-network.ts';
export { startRelay, type RelayOptions, type RunningRelay } from './server.ts';
export { ARCHIVE_ENDING, MOVE_CODE_LENGTH, moveKey, writeArchive } from './archive.ts';
export { openStore } from './database.ts';
