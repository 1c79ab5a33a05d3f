// Everything around a caregiver's console: a relay behind HTTPS, a mail server, and browsers. All of it is on loopback.
import { execFileSync } from 'node:child_process';
import { createHash, randomBytes, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer, type Server } from 'node:https';
import { join } from 'node:path';
import { chromium, expect, type Browser, type BrowserContextOptions, type Page } from '@playwright/test';
import Sqlite from 'better-sqlite3-multiple-ciphers';
import { ROOT } from '../../build/root.ts';
import { nodeNetwork, smtpSender, startRelay, type RunningRelay } from '../../relay/index.ts';
import { joinProof } from '../../shared/care/acts.ts';
import { careApi } from '../../shared/care/api.ts';
import { caregiverToken, familyToken } from '../../shared/care/tokens.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { Caregiver, Household as BareHousehold } from '../care/household.ts';
import { signInSecrets, startMailServer } from '../care/mail-server.ts';

/** Steward shows no QR code for a loopback name. `App` and the browser both look this one up as 127.0.0.1. */
export const PUBLIC_HOST = 'care.test';
export const TABLET: BrowserContextOptions = { viewport: { width: 1280, height: 800 }, hasTouch: true };
export const PHONE: BrowserContextOptions = { viewport: { width: 390, height: 844 }, hasTouch: true };

export function makeCertificate(folder: string): { key: string; cert: string } {
  const files = { key: join(folder, 'front.key'), cert: join(folder, 'front.pem') };
  const kind = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes'];
  const name = ['-subj', `/CN=${PUBLIC_HOST}`, '-addext', `subjectAltName=DNS:${PUBLIC_HOST}`];
  execFileSync('openssl', ['req', '-x509', ...kind, ...name, '-keyout', files.key, '-out', files.cert], {
    stdio: 'pipe',
  });
  return files;
}

export class Household {
  relay!: RunningRelay;
  database!: Sqlite.Database;
  mail!: Awaited<ReturnType<typeof startMailServer>>;
  /** The HTTPS address, and the port that it leads to. */
  address = '';
  target = 0;
  readonly pageErrors: string[] = [];
  readonly #storageKey = randomBytes(32);
  readonly #folder: string;
  readonly #clock: () => number;
  readonly #certificate: { key: Buffer; cert: Buffer };
  #front!: Server;
  #browser?: Browser;
  #relayIsUp = false;

  constructor(folder: string, clock: () => number, files: { key: string; cert: string }) {
    this.#folder = folder;
    this.#clock = clock;
    this.#certificate = { key: readFileSync(files.key), cert: readFileSync(files.cert) };
  }

  async open(): Promise<void> {
    this.mail = await startMailServer();
    this.#front = createServer(this.#certificate, (incoming, outgoing) => {
      // An address that is kept for documentation, as a proxy would report a caregiver's.
      const headers = { ...incoming.headers, 'x-forwarded-for': '203.0.113.7' };
      const onward = request(
        { host: '127.0.0.1', port: this.target, path: incoming.url, method: incoming.method, headers },
        (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
      );
      incoming.pipe(onward.on('error', () => outgoing.destroy()));
    });
    await new Promise<void>((resolve) => this.#front.listen(0, '127.0.0.1', resolve));
    this.address = `https://${PUBLIC_HOST}:${this.#front.address().port}`;
  }

  /** After a stop it comes back at the same address, with what it held. */
  async startRelay(): Promise<void> {
    this.database = new Sqlite(join(this.#folder, 'care-relay.db'));
    this.relay = await startRelay({
      database: this.database,
      clock: this.#clock,
      issuers: [],
      port: this.target,
      trustedProxies: ['127.0.0.1'],
      pages: join(ROOT, 'out/companion'),
      care: {
        storageKey: this.#storageKey,
        builtIn: false,
        publicUrl: this.address,
        sendMail: smtpSender(this.mail.smtp),
      },
    });
    this.target = this.relay.port;
    this.#relayIsUp = true;
  }

  async stopRelay(): Promise<void> {
    if (this.#relayIsUp) await this.relay.close();
    this.#relayIsUp = false;
  }

  async close(): Promise<void> {
    await this.#browser?.close();
    await this.stopRelay();
    this.#front.close().closeAllConnections();
    await this.mail.close();
  }

  /** A browser of its own, with nothing stored. It trusts the one certificate, and can look up no other name. */
  async device(options: BrowserContextOptions): Promise<Page> {
    const { publicKey } = new X509Certificate(this.#certificate.cert);
    const pin = createHash('sha256')
      .update(publicKey.export({ type: 'spki', format: 'der' }))
      .digest('base64');
    this.#browser ??= await chromium.launch({
      executablePath: process.env.STEWARD_CHROMIUM ?? '/usr/bin/chromium',
      args: [
        `--host-resolver-rules=MAP ${PUBLIC_HOST} 127.0.0.1, MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`,
        `--ignore-certificate-errors-spki-list=${pin}`,
        '--no-proxy-server',
        // Emulating a graphics card takes a good part of a core.
        '--disable-gpu',
      ],
    });
    const context = await this.#browser.newContext({ reducedMotion: 'reduce', ...options });
    context.setDefaultTimeout(30_000);
    context.on('weberror', (error) => this.pageErrors.push(error.error().message));
    context.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && this.pageErrors.push(message.text()),
    );
    context.on('dialog', (dialog) => this.pageErrors.push(`A dialog: ${dialog.message()}`));
    return context.newPage();
  }

  /** Another caregiver, as a bare protocol client, who has accepted an invitation. */
  async colleague(name: string, invitation: string): Promise<Caregiver> {
    const { log, secret } = caregiverToken.read(invitation);
    const bare = Object.assign(new BareHousehold(), { relay: this.relay, clock: this.#clock, log });
    const colleague = (bare.caregiver = await new Caregiver(
      bare,
      name,
      `${name.toLowerCase()}@example.org`,
    ).register());
    const key = signingKey(secret);
    await colleague.act({
      kind: 'join',
      name,
      email: colleague.email,
      invitation: key.key,
      proof: joinProof(key, colleague.keys.caregiver.key),
    });
    return colleague;
  }

  /** The latest mail to someone about something, once there is one. */
  async mailTo(address: string, subject: RegExp) {
    const find = () => this.mail.to(address).findLast((mail) => subject.test(mail.subject));
    await expect.poll(find, `a mail to ${address} about ${subject}`).toBeDefined();
    return find();
  }

  async acceptInvitation(email: string): Promise<void> {
    const { log, secret } = familyToken.read((await this.mailTo(email, /An invitation/)).text);
    await careApi(nodeNetwork, { url: `http://127.0.0.1:${this.target}`, key: '' }, null).call(
      'accept-by-link',
      { log, secret },
    );
  }

  /** Asks for a sign-in mail on the family screens, wherever they are shown, and returns its link and its code. */
  async askToSignIn(page: Page, email: string) {
    const mails = () => this.mail.to(email).filter(({ subject }) => subject.includes('sign-in'));
    const before = mails().length;
    await page.getByLabel('E-mail address').fill(email);
    await page.getByRole('button', { name: 'Send me a sign-in mail' }).click();
    await expect.poll(() => mails().length).toBe(before + 1);
    return signInSecrets(mails().at(-1));
  }

  async signInByCode(page: Page, email: string): Promise<void> {
    const { code } = await this.askToSignIn(page, email);
    await page.getByLabel('Code from the mail').fill(code.toLowerCase());
    await page.getByRole('button', { name: 'Sign in', exact: true }).click();
    await page.getByText(`Signed in as ${email}`).waitFor();
  }
}
