import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { run } from '../../../tooling/project.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function findOrInstall(): Promise<string> {
  const found = process.env.CHROMIUM_PATH || onPath(...NAMES);
  if (found) return found;
  if (onPath('apt-get') && process.getuid?.() === 0) {
    console.log('Installing Chromium with apt-get');
    const install = 'apt-get install --yes --no-install-recommends chromium fonts-dejavu-core';
    await run(`apt-get update && DEBIAN_FRONTEND=noninteractive ${install}`, '.');
  }
  const installed = onPath(...NAMES);
  if (!installed)
    throw new Error('No Chromium or Chrome on PATH. Install one, or set CHROMIUM_PATH to its executable.');
  return installed;
}

export async function launchChromium(): Promise<Browser> {
  // Playwright itself turns off background networking, component updates and sync.
  return chromium.launch({ executablePath: await findOrInstall(), args: ['--disable-gpu', '--disable-quic'] });
}
