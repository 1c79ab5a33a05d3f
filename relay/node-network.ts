import { request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import { WebSocket } from 'ws';
import type { Bytes } from '../shared/crypto/bytes.ts';
import { MAX_FRAME_BYTES } from '../shared/relay/frame.ts';
import type { Network } from '../shared/relay/network.ts';
import { SECOND } from '../shared/time.ts';

const PATIENCE = 15 * SECOND;

function request(url: string, body?: Bytes): ReturnType<Network['request']> {
  return new Promise((resolve, reject) => {
    const send = url.startsWith('https:') ? secureRequest : plainRequest;
    const options = {
      method: body ? 'POST' : 'GET',
      headers: body ? { 'content-type': 'application/octet-stream' } : {},
      signal: AbortSignal.timeout(PATIENCE),
    };
    const outgoing = send(url, options, (response) => {
      const chunks: Buffer[] = [];
      let size = 0;
      response.on('data', (chunk: Buffer) => {
        if ((size += chunk.length) > MAX_FRAME_BYTES) outgoing.destroy(new RangeError());
        else chunks.push(chunk);
      });
      response.on('end', () =>
        resolve({ status: response.statusCode ?? 0, text: Buffer.concat(chunks).toString() }),
      );
      response.on('error', reject);
    });
    outgoing.on('error', reject).end(body);
  });
}

/** How a client that runs on Node reaches a relay. */
export const nodeNetwork: Network = {
  request,
  connect(url) {
    const options = { handshakeTimeout: PATIENCE, maxPayload: MAX_FRAME_BYTES, perMessageDeflate: false };
    const socket = new WebSocket(url, options);
    // A polite close would wait for a relay that may be gone.
    socket.close = () => socket.terminate();
    return socket;
  },
};
