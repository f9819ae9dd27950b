import { once } from 'node:events';
import { createServer } from 'node:http';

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
