/** Renders ui/icons/icon.svg to the PNG sizes that browsers and phones ask for: `npx tsx scripts/art/icons.ts`. */
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../tests/support/browser/chromium';

const FOLDER = new URL('../../ui/icons/', import.meta.url);

/** `scale` is the mark's share of the square. `opaque` fills the corners, for systems that cut their own. */
const ICONS = [
  ...[16, 32, 48, 128, 192, 512].map((size) => ({ name: `icon-${size}`, size, scale: 1, opaque: false })),
  { name: 'icon-180', size: 180, scale: 0.9, opaque: true },
  { name: 'maskable-512', size: 512, scale: 0.75, opaque: true },
];

const svg = await readFile(new URL('icon.svg', FOLDER), 'base64');
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  for (const { name, size, scale, opaque } of ICONS) {
    await page.setViewportSize({ width: size, height: size });
    await page.setContent(
      `<body style="margin: 0; background: ${opaque ? '#000' : 'none'}">
        <img src="data:image/svg+xml;base64,${svg}" style="display: block; width: 100vw; scale: ${scale}">
      </body>`,
    );
    await page.screenshot({ path: fileURLToPath(new URL(`${name}.png`, FOLDER)), omitBackground: !opaque });
  }
} finally {
  await browser.close();
}
