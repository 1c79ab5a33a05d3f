/** All that the console may use of the relay. */
export { nodeNetwork } from './node-network.ts';
export { startRelay, type RelayOptions, type RunningRelay } from './server.ts';
