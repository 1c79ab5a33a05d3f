import { z } from 'zod';
import { StewardError } from '../shared/errors.ts';
import { isLoopback } from '../shared/relay/network.ts';
import { SECOND } from '../shared/time.ts';
import type { SendMail } from './care/care.ts';

export const smtpSchema = z.strictObject({
  host: z
    .string()
    .max(253)
    .regex(/^[\w.-]+$/),
  port: z.int().min(1).max(65_535),
  /** TLS from the first byte, as on port 465. Otherwise the server must offer STARTTLS, unless it is on this computer. */
  secure: z.boolean(),
  user: z.string().max(254),
  password: z.string().max(256),
  from: z.email().max(254),
});
export type Smtp = z.infer<typeof smtpSchema>;

/** Reads `smtp://user:password@host:587` or `smtps://…`. @throws `bad-input`. */
export function readSmtpUrl(text: string, from: string): Smtp {
  try {
    const { protocol, hostname: host, port, username, password } = new URL(text);
    const secure = z.enum(['smtp:', 'smtps:']).parse(protocol) === 'smtps:';
    const login = { user: decodeURIComponent(username), password: decodeURIComponent(password) };
    return smtpSchema.parse({ host, port: Number(port || (secure ? 465 : 587)), secure, from, ...login });
  } catch {
    throw new StewardError('bad-input');
  }
}

export function smtpSender({ host, port, secure, user, password, from }: Smtp): SendMail {
  const local = isLoopback(`http://${host}`);
  const patience = {
    connectionTimeout: 10 * SECOND,
    greetingTimeout: 10 * SECOND,
    socketTimeout: 20 * SECOND,
  };
  const options = {
    host,
    port,
    secure,
    requireTLS: !local,
    ignoreTLS: local,
    ...patience,
    ...(user && { auth: { user, pass: password } }),
  };
  return async ({ id, to, subject, text, attachments }) => {
    const { createTransport } = await import('nodemailer');
    await createTransport({ ...options, disableFileAccess: true, disableUrlAccess: true }).sendMail({
      from: { name: 'Steward', address: from },
      to: { name: '', address: to },
      subject,
      text,
      // In base64, or a mail server could change the line ends of a file whose bytes are hashed.
      attachments: attachments?.map((file) => ({ ...file, contentTransferEncoding: 'base64' })),
      messageId: `<${id}@${from.split('@').at(-1) ?? ''}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  };
}
