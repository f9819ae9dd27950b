// Runs a page or a script in Chromium, and gives what it prints.
export async function launchChromium(executablePath) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: ['--disable-quic'] });
}

/** What a tab prints from the start of `visit` up to its report or first error. */
async function outputOf(executablePath, visit) {
  const browser = await launchChromium(executablePath);
  try {
    const tab = await browser.newPage();
    const lines = [];
    tab.on('console', (message) => lines.push(message.text()));
    const ended = Promise.race([
      tab.waitForEvent('console', (message) => message.text().startsWith('REPORT')),
      new Promise((_, reject) => tab.on('pageerror', reject)),
    ]);
    await Promise.all([visit(tab), ended]);
    return lines.join('\n');
  } finally {
    await browser.close();
  }
}

export const runPageInChromium = (executablePath, url) => outputOf(executablePath, (tab) => tab.goto(url));

export const runScriptInChromium = (executablePath, path) =>
  outputOf(executablePath, (tab) => tab.addScriptTag({ path }));
