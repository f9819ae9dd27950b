import { once } from 'node:events';
import { createServer } from 'node:http';
import https from 'node:https';
import net from 'node:net';
import tls from 'node:tls';

/** Resolves at 'close', also if an 'error' comes first. */
export const closed = (stream) => new Promise((resolve) => stream.on('close', resolve));

/** Runs `action` with the URL of a loopback server. */
export async function withServer(handle, action) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    return await action(`http://127.0.0.1:${server.address().port}/`, server);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** With a shared key, TLS needs no certificate. */
const psk = Buffer.alloc(32, 1);
const tlsOptions = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' };
const tlsServer = { ...tlsOptions, pskCallback: () => psk };
const tlsClient = { ...tlsOptions, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity() {} };

const upgrade = 'GET / HTTP/1.1\r\nHost: test\r\nConnection: upgrade\r\nUpgrade: test\r\n\r\n';
const tunnel = 'CONNECT test:1 HTTP/1.1\r\nHost: test\r\n\r\n';
const createHttps = (options) => https.createServer({ ...tlsServer, ...options });

/** A `net` server that passes each socket through `adopt`, which announces it on that server. */
const relay = (adopt) => (options) => {
  const server = net.createServer(options, (socket) =>
    adopt(socket, (...args) => server.emit('relayed', ...args)),
  );
  return server;
};

/** The ways in which a server's code comes by a socket. */
const servers = {
  net: { create: net.createServer, event: 'connection' },
  TLS: {
    create: (options) => tls.createServer({ ...tlsServer, ...options }),
    event: 'secureConnection',
    isSecure: true,
  },
  'net with TLS on top': {
    create: relay((socket, announce) => {
      const secure = new tls.TLSSocket(socket, { ...tlsServer, isServer: true });
      secure.on('secure', () => announce(secure));
    }),
    event: 'relayed',
    isSecure: true,
  },
  'HTTP upgrade': { create: createServer, event: 'upgrade', request: upgrade },
  'HTTP connect': { create: createServer, event: 'connect', request: tunnel },
  'HTTPS upgrade': { create: createHttps, event: 'upgrade', request: upgrade, isSecure: true },
  'HTTPS connect': { create: createHttps, event: 'connect', request: tunnel, isSecure: true },
  'net with HTTP on top': {
    create: relay((socket, announce) => createServer().on('upgrade', announce).emit('connection', socket)),
    event: 'relayed',
    request: upgrade,
  },
};

/** Runs `action` with the socket that a loopback server of that `kind` accepted, the client's, and the server. */
export async function withConnection(kind, action, options = {}) {
  const { create, event, request, isSecure } = servers[kind];
  const server = create(options).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = { port: server.address().port, host: '127.0.0.1', allowHalfOpen: true };
  const client = isSecure ? tls.connect({ ...address, ...tlsClient }) : net.connect(address);
  client.on('error', () => {});
  if (request) client.write(request);
  const [args] = await Promise.all([
    once(server, event),
    once(client, isSecure ? 'secureConnect' : 'connect'),
  ]);
  const socket = args[request ? 1 : 0];
  try {
    return await action(socket, client, server);
  } finally {
    for (const end of [socket, client]) end.destroy();
    server.close();
  }
}

/** Runs `action` with the two ends of a loopback connection. Each may be left half open. */
export const withSockets = (action) => withConnection('net', action, { allowHalfOpen: true });
