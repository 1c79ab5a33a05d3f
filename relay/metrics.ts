/** Prometheus figures, on a port of their own: in public they would show a phone how busy a small relay is. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client';
import type { Counts } from './context.ts';

export interface Metrics {
  counts: Counts;
  listen(host: string, port: number): Promise<number>;
  close(): void;
}

export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const counter = (name: string, help: string, ...labelNames: string[]): Counter =>
    new Counter({ name: `steward_${name}_total`, help, labelNames, registers });
  const connections = new Gauge({
    name: 'steward_connections',
    help: 'Open WebSocket connections',
    registers,
  });
  const stored = counter('envelopes_stored', 'Envelopes written to the store');
  const expired = counter('envelopes_expired', 'Envelopes dropped uncollected');
  const refused = counter('refusals', 'Requests and calls refused', 'code');
  const faults = counter('faults', 'Failures that were not the caller’s doing');
  const server = createServer((request, response) => {
    if (request.url !== '/metrics') return void response.writeHead(404).end();
    registry.metrics().then(
      (text) => response.writeHead(200, { 'content-type': registry.contentType }).end(text),
      () => response.writeHead(500).end(),
    );
  });
  return {
    counts: {
      connected: (open) => connections.set(open),
      stored: (envelopes) => stored.inc(envelopes),
      expired: (envelopes) => expired.inc(envelopes),
      refused: (code) => refused.inc({ code }),
      failed: () => faults.inc(),
    },
    async listen(host, port) {
      await once(server.listen(port, host), 'listening');
      return (server.address() as AddressInfo).port;
    },
    close: () => server.close().closeAllConnections(),
  };
}
