// What hosts put between Plimsoll and Postgres, on the loopback address.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { freePort, scratchFolder } from './services.js';

const withPort = (url, port) => Object.assign(new URL(url), { port }).href;

/** A key, and a self-signed certificate for 127.0.0.1, as files in the folder. */
export function makeCertificate(folder) {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => path.join(folder, name));
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext';
  spawnSync('openssl', [...request.split(' '), 'subjectAltName=IP:127.0.0.1', '-keyout', key, '-out', cert]);
  fs.chmodSync(key, 0o644);
  return { key, cert };
}

/** With `tls`, it takes only encrypted connections, under a certificate of its own. */
export async function startPgBouncer(databaseUrl, mode, { tls = false } = {}) {
  const [folder, port, target] = [scratchFolder(), await freePort(), new URL(databaseUrl)];
  fs.chmodSync(folder, 0o755);
  const { key, cert } = tls ? makeCertificate(folder) : {};
  const settings = [
    `[databases]\n* = host=127.0.0.1 port=${target.port}`,
    `[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\npool_mode = ${mode}`,
    'auth_type = scram-sha-256\nauth_file = users.txt',
    tls ? `client_tls_sslmode = require\nclient_tls_key_file = ${key}\nclient_tls_cert_file = ${cert}` : '',
    process.getuid() === 0 ? 'user = nobody' : '',
  ];
  fs.writeFileSync(path.join(folder, 'users.txt'), `"${target.username}" "${target.password}"\n`);
  fs.writeFileSync(path.join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`);
  const child = spawn('pgbouncer', ['pgbouncer.ini'], { cwd: folder });
  const exited = once(child, 'exit');
  let log = '';
  await Promise.race([
    new Promise((ready) => child.stderr.on('data', (text) => /process up/.test((log += text)) && ready())),
    exited.then(() => Promise.reject(new Error(`pgbouncer did not start: ${log}`))),
  ]);
  return {
    url: withPort(databaseUrl, port),
    cert,
    async stop() {
      child.kill('SIGKILL');
      await exited;
      fs.rmSync(folder, { recursive: true });
    },
  };
}

/** Passes connections on until it is silenced. Then they stay open and nothing comes, as behind a dead router. */
export async function startRelay(url) {
  const sockets = [];
  let silent = false;
  const server = net.createServer({ allowHalfOpen: true }, (near) => {
    sockets.push(near.on('error', () => undefined));
    if (silent) return;
    const far = net.connect(new URL(url).port, '127.0.0.1').on('error', () => undefined);
    sockets.push(far);
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: withPort(url, server.address().port),
    connections: () => sockets.length,
    silence() {
      silent = true;
      for (const socket of sockets) socket.unpipe();
    },
    stop() {
      for (const socket of sockets) socket.destroy();
      return once(server.close(), 'close');
    },
  };
}
