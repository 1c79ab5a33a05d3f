import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

/** A page can talk to this relay and its registrar, and nothing else. react-aria adds styles of its own, which differ by browser. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Serves the built companion pages, each from the folder of its name. */
export async function servePages(
  app: FastifyInstance,
  folder: string,
  registrar?: string | null,
): Promise<void> {
  const policy = registrar
    ? POLICY.replace("connect-src 'self'", `connect-src 'self' ${new URL(registrar).origin}`)
    : POLICY;
  await app.register(async (pages) => {
    pages.addHook('onSend', (_request, reply, _payload, done) => {
      void reply.header('content-security-policy', policy);
      done();
    });
    await pages.register(fastifyStatic, {
      root: folder,
      redirect: true,
      preCompressed: true,
      suppressWarning: true,
    });
  });
}
