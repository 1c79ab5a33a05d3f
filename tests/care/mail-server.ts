import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback. `mails` holds `{ to, recipients, subject, text, headers }`, oldest first. */
export async function startMailServer() {
  const mails = [];
  const state = { refusing: false };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: (_address, _session, done) =>
      done(state.refusing ? Object.assign(new Error('Later'), { responseCode: 451 }) : undefined),
    onData(stream, { envelope }, done) {
      simpleParser(stream).then(({ subject, text, headers, attachments }) => {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        mails.push({ to: recipients[0], recipients, subject, text, headers, attachments });
        done();
      }, done);
    },
  });
  server.on('error', () => undefined);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.server.address();
  return Object.assign(state, {
    mails,
    port,
    url: `smtp://127.0.0.1:${port}`,
    /** For `smtpSender`. */
    smtp: { host: '127.0.0.1', port, secure: false, user: '', password: '', from: 'steward@relay.test' },
    to: (address) => mails.filter(({ to }) => to === address),
    close: () => new Promise((resolve) => server.close(resolve)),
  });
}

/** The secrets in a sign-in mail. */
export function signInSecrets({ text }) {
  const link = /^http\S+#\S+$/m.exec(text)?.[0];
  return { link, token: link?.split('#')[1], code: /^\w{4} \w{4} \w{4}$/m.exec(text)[0] };
}
