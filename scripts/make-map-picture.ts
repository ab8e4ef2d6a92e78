// Makes docs/map.png from the built `navsim check`. Give it the path of a Chromium.
import { spawnSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { packagePath } from '../src/system/package-root.js';

const { stdout: html } = spawnSync(
  process.execPath,
  [packagePath('bin', 'navsim.js'), 'check', '--reporter', 'html=-'],
  { cwd: packagePath('fixtures', 'import', 'shop'), encoding: 'utf8' },
);
const browser = await chromium.launch({ executablePath: process.argv[2] });
const page = await browser.newPage({ viewport: { width: 1280, height: 940 } });
await page.setContent(html);
await page.keyboard.press('0');
await page.screenshot({ path: packagePath('docs', 'map.png') });
await browser.close();
