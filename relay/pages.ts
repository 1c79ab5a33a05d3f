import { existsSync } from 'node:fs';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

/** Serves the built companion pages, each from the folder of its name. */
export async function servePages(app: FastifyInstance, folder: string): Promise<void> {
  if (existsSync(folder)) await app.register(fastifyStatic, { root: folder, redirect: true });
}
