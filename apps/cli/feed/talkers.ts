import dgram from 'node:dgram';
import { type EventEmitter, once } from 'node:events';
import net from 'node:net';
import type { Readable } from 'node:stream';
import { CliError } from '../cli-error.js';
import { say, Trouble } from './say.js';
import type { Address } from './settings.js';

/** A sentence has at most 82 characters. */
const LONGEST_LINE = 2000;
const MAX_CONNECTIONS = 64;
const RECONNECT_MS = 2000;
/** A talker that has been switched off does not close its connection, so a quiet one is probed. */
const IDLE_MS = 60_000;

type Hear = (lines: string[]) => void;

const LINE_END = /[\r\n]+/;

/** Gives a stream's whole lines as they come, and the last when it ends. */
export function readLines(stream: Readable, hear: Hear): void {
  let rest = '';
  stream.setEncoding('utf8').on('data', (text: string) => {
    const lines = (rest + text).split(LINE_END);
    rest = lines.pop()!.slice(-LONGEST_LINE);
    hear(lines);
  });
  stream.on('end', () => hear([rest]));
}

async function opened(socket: EventEmitter & { address(): unknown }, kind: string, { host, port }: Address) {
  await once(socket, 'listening').catch((error: Error) => {
    throw new CliError(`Cannot listen for ${kind} on ${host}:${port}: ${error.message}`);
  });
  socket.on('error', (error: Error) => say(`${kind} on ${host}:${port}: ${error.message}`));
  say(`Listening for ${kind} on ${host}:${(socket.address() as net.AddressInfo).port}`);
}

export function takeDatagrams(address: Address, hear: Hear, signal: AbortSignal): Promise<void> {
  const socket = dgram.createSocket({ type: net.isIPv6(address.host) ? 'udp6' : 'udp4', signal });
  // Serial converters cut datagrams anywhere, and other talkers send a sentence with no end of line.
  const rests = new Map<string, string>();
  socket.on('message', (bytes, from) => {
    const talker = `${from.address} ${from.port}`;
    const lines = ((rests.get(talker) ?? '') + bytes.toString('latin1')).split(LINE_END);
    rests.delete(talker);
    if (rests.size >= MAX_CONNECTIONS) rests.clear();
    const rest = /[!$].*\*[\dA-F]{2}/i.test(lines.at(-1)!) ? '' : lines.pop();
    if (rest) rests.set(talker, rest.slice(-LONGEST_LINE));
    hear(lines.map((line) => Buffer.from(line, 'latin1').toString()));
  });
  const listening = opened(socket, 'UDP', address);
  socket.bind(address.port, address.host);
  return listening;
}

export function takeConnections(address: Address, hear: Hear, signal: AbortSignal): Promise<void> {
  const sockets = new Set<net.Socket>();
  const server = net.createServer({ keepAlive: true, keepAliveInitialDelay: IDLE_MS }, (socket) => {
    sockets.add(socket.on('error', () => undefined).on('close', () => sockets.delete(socket)));
    readLines(socket, hear);
  });
  server.maxConnections = MAX_CONNECTIONS;
  signal.addEventListener('abort', () => sockets.forEach((socket) => socket.destroy()));
  return opened(server.listen({ ...address, signal }), 'TCP', address);
}

export function connect(address: Address, hear: Hear, signal: AbortSignal): void {
  const [name, trouble] = [`${address.host}:${address.port}`, new Trouble()];
  let socket: net.Socket;
  let retry: NodeJS.Timeout;
  const dial = () => {
    socket = net.connect({ ...address, keepAlive: true, keepAliveInitialDelay: IDLE_MS });
    socket.on('connect', () => trouble.over(`Connected to the talker at ${name}`));
    socket.on('error', ({ message }) => trouble.met(`The talker at ${name}: ${message}. Trying again.`));
    socket.on('close', () => signal.aborted || (retry = setTimeout(dial, RECONNECT_MS)));
    readLines(socket, hear);
  };
  signal.addEventListener('abort', () => (clearTimeout(retry), socket.destroy()));
  trouble.met(`Connecting to the talker at ${name}`);
  dial();
}
