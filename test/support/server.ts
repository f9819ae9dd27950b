import { once } from 'node:events';
import { createServer } from 'node:http';
import net from 'node:net';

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

/** Runs `action` with the two ends of a loopback connection. Each may be left half open. */
export async function withSockets(action) {
  const server = net.createServer({ allowHalfOpen: true }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const peer = net.connect({ port: server.address().port, host: '127.0.0.1', allowHalfOpen: true });
  peer.on('error', () => {});
  const [socket] = await once(server, 'connection');
  try {
    return await action(socket, peer);
  } finally {
    for (const end of [socket, peer]) end.destroy();
    server.close();
  }
}
