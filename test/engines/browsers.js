// Opens a URL on loopback in each browser, with the browser's own network features off.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchChromium } from './chromium.js';
import { chromiumBinary, onPath } from './engines.js';

const createHome = () => mkdtempSync(join(tmpdir(), 'iterfuse-browser-'));

/** Starts a program in an empty home folder. Gives the function that stops it with all its children. */
function start(binary, args, home, env) {
  const child = spawn(binary, args, {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: home, ...env },
  });
  const exited = once(child, 'exit');
  return async () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
    await exited;
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
}

async function openInChromium(url) {
  const browser = await launchChromium(chromiumBinary);
  await (await browser.newPage()).goto(url);
  return () => browser.close();
}

const firefoxPreferences = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.update.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'termsofuse.bypassNotification': true,
};

const firefoxBinary = onPath('firefox-esr') ?? onPath('firefox');

async function openInFirefox(url) {
  const home = createHome();
  const lines = Object.entries(firefoxPreferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(home, 'user.js'), lines.join(''));
  // With this variable, Firefox stops rather than connect to another machine.
  const env = { MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1', MOZ_CRASHREPORTER_DISABLE: '1' };
  return start(firefoxBinary, ['--headless', '--no-remote', '--profile', home, url], home, env);
}

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const webKitDriver = onPath('xvfb-run') && onPath('WebKitWebDriver');

/** The driver starts WebKitGTK's MiniBrowser, which needs a display, and fetches nothing but its page. */
async function openInWebKit(url) {
  const port = await findFreePort();
  const stop = start('xvfb-run', ['-a', webKitDriver, '--host=127.0.0.1', `--port=${port}`], createHome());
  async function send(path, body) {
    const options = body && { method: 'POST', body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, options)).json();
    if (value?.error) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  try {
    for (let tries = 0; tries < 300 && !(await send('status').catch(() => false)); tries++)
      await setTimeout(100);
    const { sessionId } = await send('session', {
      capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } },
    });
    await send(`session/${sessionId}/url`, { url });
    return stop;
  } catch (error) {
    await stop();
    throw error;
  }
}

/** `binary` is undefined where the browser is missing. */
export const browsers = [
  { name: 'Chromium', binary: chromiumBinary, open: openInChromium },
  { name: 'Firefox', binary: firefoxBinary, open: openInFirefox },
  { name: 'WebKit', binary: webKitDriver, open: openInWebKit },
];
