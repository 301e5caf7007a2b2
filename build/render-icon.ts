// `npm run icon`: draws the window's icon as the PNG from which each platform's icons are made.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from './driver/browser.ts';
import { PROJECT } from './paths.ts';

const SIZE = 1024;
const MARGIN = 88;

const svg = readFileSync(join(PROJECT, 'renderer', 'icon.svg'), 'utf8');
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
await page.setContent(`<body style="margin: ${MARGIN}px; line-height: 0">${svg}</body>`);
await page.screenshot({ path: join(PROJECT, 'build', 'icon.png'), omitBackground: true });
await browser.close();
