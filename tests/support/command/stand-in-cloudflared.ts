// A program that stands in for cloudflared 2026.8.2, and for Cloudflare's edge in front of it, on loopback.
// Its options, log, metrics server, signals and exit codes follow cloudflared's source. The edge is not open source:
// its headers and its limit follow Cloudflare's documentation.
//
// It takes its orders from, and leaves its records in, the folder that STAND_IN_FOLDER names: see cloudflare.ts.
import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, STATUS_CODES, createServer, request as forward } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { type AddressInfo, type Server, connect } from 'node:net';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { parse } from 'yaml';
import type { Conditions } from './cloudflare';

const MOST_IN_FLIGHT = 200;
/** Between printing the address and connecting. */
const CONNECT_MS = 300;

const inFolder = (name: string) => join(process.env.STAND_IN_FOLDER ?? '', name);
const conditions = (): Conditions => JSON.parse(readFileSync(inFolder('conditions.json'), 'utf8'));
const log = (level: string, text: string) =>
  console.error(`${new Date().toISOString().replace(/\.\d+/, '')} ${level} ${text}`);

function die(message: string, code = 1): never {
  console.error(message);
  process.exit(code);
}

/** Options before `run` belong to `tunnel`, and only some may follow it. */
function readArguments() {
  const text = { type: 'string' } as const;
  const ofBoth = { url: text, protocol: text };
  const ofTunnel = {
    config: text,
    metrics: text,
    'grace-period': text,
    'no-autoupdate': { type: 'boolean' },
  } as const;
  const [command, ...args] = process.argv.slice(2);
  if (command !== 'tunnel') die(`No help topic for '${command}'`, 3);
  const at = args.includes('run') ? args.indexOf('run') : args.length;
  return {
    isNamed: at < args.length,
    ...parseArgs({ args: args.slice(0, at), options: { ...ofBoth, ...ofTunnel } }).values,
    ...parseArgs({ args: args.slice(at + 1), options: { ...ofBoth, token: text } }).values,
  };
}
const flags = readArguments();

/** A configuration's ingress rules win over --url. */
function findOrigin(): URL {
  const file = flags.config ?? inFolder('config.yml');
  if (flags.config && !existsSync(file)) die(`open ${file}: no such file or directory`);
  const config = existsSync(file) ? parse(readFileSync(file, 'utf8')) : {};
  if (!config) log('ERR', `Configuration file ${file} was empty`);
  return new URL(config?.ingress?.[0].service ?? flags.url ?? process.env.TUNNEL_URL);
}

function requireToken(): void {
  try {
    JSON.parse(atob(flags.token ?? process.env.TUNNEL_TOKEN ?? ''));
  } catch {
    die("Provided Tunnel token is not valid.\nSee 'cloudflared tunnel run --help'.", 255);
  }
}

async function listen(server: Server, port: number): Promise<number> {
  await new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve));
  return (server.address() as AddressInfo).port;
}

const startedAt = Date.now();
const isQuicOnly = (flags.protocol ?? (flags.isNamed ? 'auto' : 'quic')) === 'quic';
let isStopping = false;

function isConnected(): boolean {
  const { isOffline, blocksUdp } = conditions();
  return Date.now() - startedAt > CONNECT_MS && !isStopping && !isOffline && !(blocksUdp && isQuicOnly);
}

const inFlight = new Set<{ destroy(): void }>();

/** The status with which the edge answers by itself, if it does. Otherwise the request now counts as in flight. */
function admit(stream: { destroy(): void; once(event: 'close', then: () => void): unknown }) {
  if (!isConnected()) return 530;
  if (!flags.isNamed && inFlight.size >= MOST_IN_FLIGHT) return 429;
  inFlight.add(stream);
  stream.once('close', () => inFlight.delete(stream));
  return undefined;
}

function headersFor({ headers, socket }: IncomingMessage) {
  return {
    ...headers,
    'cf-connecting-ip': socket.remoteAddress,
    'x-forwarded-for': [headers['x-forwarded-for'] ?? [], socket.remoteAddress].flat().join(','),
    'x-forwarded-proto': 'https',
  };
}

function edgeFor({ hostname: host, port }: URL): Server {
  const tls = { key: readFileSync(inFolder('key.pem')), cert: readFileSync(inFolder('cert.pem')) };
  return createSecureServer(tls, (request, response) => {
    const refusal = admit(response);
    if (refusal) return void response.writeHead(refusal).end();
    const { method, url: path } = request;
    const onward = forward({ host, port, method, path, headers: headersFor(request) }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    onward.on('error', () => (response.headersSent ? response.destroy() : response.writeHead(502).end()));
    response.on('close', () => onward.destroy());
    request.pipe(onward);
  }).on('upgrade', (request, near) => {
    near.on('error', () => near.destroy());
    const refusal = admit(near);
    if (refusal) return void near.end(`HTTP/1.1 ${refusal} ${STATUS_CODES[refusal] ?? ''}\r\n\r\n`);
    const far = connect({ host, port: Number(port) }).on('error', () => near.destroy());
    const lines = Object.entries(headersFor(request)).map(([name, value]) => `${name}: ${value}\r\n`);
    far.write(`GET ${request.url} HTTP/1.1\r\n${lines.join('')}\r\n`);
    near.on('close', () => far.destroy());
    near.pipe(far).pipe(near);
  });
}

/** The edge cannot have port 443 here, so the name carries a port. */
async function requestQuickTunnel(edge: Server): Promise<string> {
  log('INF', 'Requesting new quick Tunnel on trycloudflare.com...');
  if (conditions().isOffline)
    die(
      'failed to request quick Tunnel: Post "https://api.trycloudflare.com/tunnel": dial tcp: no such host',
    );
  const name = `quick-${randomUUID().slice(0, 8)}.trycloudflare.test`;
  writeFileSync(inFolder(name), String(Date.now()));
  const hostname = `${name}:${await listen(edge, 0)}`;
  log(
    'INF',
    '|  Your quick Tunnel has been created! Visit it at (it may take some time to be reachable):  |',
  );
  log('INF', `|  https://${hostname}  |`);
  return hostname;
}

async function serveMetrics(hostname: string): Promise<void> {
  const server = createServer(({ url }, response) => {
    if (url === '/quicktunnel') return void response.end(JSON.stringify({ hostname }));
    if (url !== '/ready') return void response.writeHead(404).end('404 page not found\n');
    const readyConnections = Number(isConnected());
    const status = readyConnections ? 200 : 503;
    response.writeHead(status).end(JSON.stringify({ status, readyConnections }));
  });
  const port = await listen(server, Number(flags.metrics?.split(':')[1] ?? 0));
  log('INF', `Starting metrics server on 127.0.0.1:${port}/metrics`);
}

function followConnection(): void {
  let wasConnected = false;
  setInterval(() => {
    if (isStopping && inFlight.size === 0) process.exit(0);
    if (isStopping || isConnected() === wasConnected) return;
    wasConnected = !wasConnected;
    if (wasConnected) return log('INF', 'Registered tunnel connection connIndex=0');
    log('ERR', 'Connection terminated error="timeout: no recent network activity" connIndex=0');
    for (const stream of inFlight) stream.destroy();
  }, 50);
}

/** The first signal lets requests in flight finish, for the grace period. A second ends the program. */
function stopGracefully(signal: string): void {
  log('INF', `Initiating graceful shutdown due to signal ${signal} ...`);
  process.removeAllListeners('SIGINT').removeAllListeners('SIGTERM');
  isStopping = true;
  setTimeout(() => process.exit(0), 1000 * parseFloat(flags['grace-period'] ?? '30s'));
}

async function main(): Promise<void> {
  const variables = Object.keys(process.env).filter((name) => name.startsWith('TUNNEL_'));
  const run = { pid: process.pid, args: process.argv.slice(2), variables };
  appendFileSync(inFolder('runs.jsonl'), `${JSON.stringify(run)}\n`);
  const origin = findOrigin();
  if (flags.isNamed) requireToken();
  // The dashboard's route wins over everything else.
  const { namedPort = 0, routedTo } = conditions();
  const edge = edgeFor(flags.isNamed && routedTo ? new URL(routedTo) : origin);
  if (flags.isNamed) await listen(edge, namedPort);
  const hostname = flags.isNamed ? '' : await requestQuickTunnel(edge);
  process.on('SIGINT', () => stopGracefully('interrupt')).on('SIGTERM', () => stopGracefully('terminated'));
  await serveMetrics(hostname);
  followConnection();
}

void main();
