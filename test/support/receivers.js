// A mail server and a webhook receiver on the loopback address, which keep what they are sent.
import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

/** `options` are those of smtp-server. */
export async function startMailServer(options = {}) {
  const inbox = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(stream, _, done) {
      inbox.push(await PostalMime.parse(await buffer(stream), { attachmentEncoding: 'utf8' }));
      done();
    },
    ...options,
  });
  // A sender that is killed resets its connection.
  server.on('error', () => undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `smtp://127.0.0.1:${server.server.address().port}`,
    to: (address) => inbox.filter((email) => email.to[0].address === address),
    stop: () => new Promise((closed) => server.close(closed)),
  };
}

/** `answer` gives a status and headers, or nothing to keep silent. */
export async function startWebhookReceiver(port = 0, answer = () => [204]) {
  const calls = [];
  const server = http.createServer((request, response) =>
    buffer(request).then(
      (body) => {
        calls.push({ headers: request.headers, body: body.toString() });
        const head = answer();
        if (head) response.writeHead(...head).end();
      },
      () => response.destroy(),
    ),
  );
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/hook`,
    calls,
    stop() {
      server.close().closeAllConnections();
      return once(server, 'close');
    },
  };
}
