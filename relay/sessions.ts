/** The WebSocket route, and who is turned away from it. */
import type { FastifyInstance } from 'fastify';
import { StewardError } from '../shared/errors.ts';
import { SECOND } from '../shared/time.ts';
import { Connection } from './connection.ts';
import type { Context } from './context.ts';
import { TimedJob } from './jobs.ts';

const HEARTBEAT = 30;

export class Sessions {
  readonly #context: Context;
  readonly #connections = new Set<Connection>();
  readonly #perAddress = new Map<string, number>();
  /** A share of the connections each second, so that ten thousand pings never hold up an alert. */
  readonly #rounds = Array.from({ length: HEARTBEAT }, () => new Set<Connection>());
  #round = 0;
  readonly #pings: TimedJob;
  /** False while a suspension at another instance could go unheard. */
  isAccepting = true;

  constructor(context: Context) {
    this.#context = context;
    this.#pings = new TimedJob(
      { name: 'pings', every: SECOND, run: () => this.#pingNextRound() },
      context.fault,
    );
  }

  serve(app: FastifyInstance): void {
    const { limits, counts } = this.#context;
    const refusal = (address: string): StewardError | undefined => {
      if (!this.isAccepting || this.#connections.size >= limits.connections)
        return new StewardError('relay-unreachable');
      return (this.#perAddress.get(address) ?? 0) >= limits.connectionsPerAddress
        ? new StewardError('rate-limited')
        : undefined;
    };
    app.get(
      '/v1/session',
      { websocket: true, preValidation: ({ ip }, _, done) => done(refusal(ip)) },
      (socket, { ip }) => {
        if (refusal(ip)) {
          socket.terminate();
          return;
        }
        const connection = new Connection(this.#context, socket);
        const round = this.#rounds[this.#round];
        const count = (change: number): void => {
          const open = (this.#perAddress.get(ip) ?? 0) + change;
          if (open > 0) this.#perAddress.set(ip, open);
          else this.#perAddress.delete(ip);
          counts.connected(this.#connections.size);
        };
        this.#connections.add(connection);
        round?.add(connection);
        count(1);
        socket.on('close', () => {
          round?.delete(connection);
          void connection.work.then(() => {
            this.#connections.delete(connection);
            count(-1);
          });
        });
      },
    );
  }

  cutAll(): void {
    for (const connection of this.#connections) connection.cut();
  }

  /** Answers the calls that it has, for a few seconds at most, and takes no more. */
  async close(): Promise<void> {
    this.isAccepting = false;
    const finishing = Promise.all([...this.#connections].map((connection) => connection.finish()));
    const timer = setTimeout(() => this.cutAll(), 5 * SECOND);
    await Promise.all([this.#pings.stop(), finishing]);
    clearTimeout(timer);
  }

  #pingNextRound(): void {
    this.#round = (this.#round + 1) % HEARTBEAT;
    for (const connection of this.#rounds[this.#round] ?? []) {
      try {
        connection.checkPulse();
      } catch (error) {
        this.#context.fault(error);
      }
    }
  }
}
