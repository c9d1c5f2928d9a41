// A web story that is dropped on the player.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launchHost, linkOn } from '../../support/browser/host';
import { openControls, startPageHost } from '../../support/browser/page-host';
import { labelsOn, launchPhones, vote } from '../../support/browser/phones';
import { drop } from '../../support/browser/player';
import { testRelay } from '../../support/network/servers';
import { compileTwee } from '../../support/media/twine';
import { type Files, writeFiles } from '../../support/media/twine-film';
import { NEEDS_TWINE_FORMATS } from '../../support/outside-files';

const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const CHOICE = `<main data-vote-player="Tale"><p data-vote-choice><a data-vote-option href="two.html">On</a>
  <a data-vote-option href="#">Stay</a></p></main>`;
const TWEE = `:: Start\nA door. <img src="art/dot.svg">\n\n[[Knock]]\n\n[[Leave]]
:: Knock\nIt opens.\n\n[[Enter]]\n\n[[Leave]]\n:: Enter\nYou are in.\n:: Leave\nYou go home.`;

async function dropped(files: Files) {
  const party = await startPageHost();
  const screen = await party.open('/play/?party');
  const [phone] = await party.join(screen, 1);
  await drop(screen, writeFiles(files));
  await phone.getByRole('button', { name: 'Start' }).click();
  return { ...party, screen, phone, story: screen.frameLocator('[data-vote-story]') };
}

test.each(['SugarCube', 'Harlowe', 'Chapbook', 'Snowman'])(
  '%s is read to its end, with its picture, and can start again',
  NEEDS_TWINE_FORMATS,
  async (format) => {
    const { screen, phone, story } = await dropped({
      'tale.html': compileTwee(TWEE, format),
      'art/dot.svg': DOT,
    });
    await expect
      .poll(() => story.locator('img').evaluate((img: HTMLImageElement) => img.naturalWidth))
      .toBe(9);
    await vote(phone, 'Knock');
    await expect.poll(() => labelsOn(phone)).toEqual(['Enter', 'Leave']);
    await vote(phone, 'Enter');
    await story.getByText('You are in.').filter({ visible: true }).waitFor();
    await screen.frame({ url: /host\/story/ }).evaluate('void setTimeout(() => location.reload())');
    await expect.poll(() => labelsOn(phone)).toEqual(['Knock', 'Leave']);
    expect(await screen.locator('.notice.bad').count()).toBe(0);
  },
);

test('its styles, and files that its scripts name as they run, are found', async () => {
  const { story } = await dropped({
    'index.html': `<link rel=stylesheet href="css/Look.css"><p id="said"></p><script>
      const name = ['art', 'a dot.svg'].join('/');
      said.insertAdjacentHTML('afterend', '<img id="marked" src="' + name + '">');
      said.after(Object.assign(new Image(), { id: 'made', src: name }));
      fetch('data/' + 'words.json').then((answer) => answer.json()).then((words) => (said.textContent = words[0]));
    </script>`,
    'css/look.css': 'p { background: url(../art/a%20dot.svg); color: rgb(7, 8, 9) }',
    'art/a dot.svg': DOT,
    'data/words.json': '["Hello"]',
  });
  const look = await story.getByText('Hello').evaluate((said) => ({ ...getComputedStyle(said) }));
  expect([look.color, look.backgroundImage]).toEqual(['rgb(7, 8, 9)', expect.stringContaining('blob:')]);
  const widths = () =>
    story.locator('img').evaluateAll((all: HTMLImageElement[]) => all.map((img) => img.naturalWidth));
  await expect.poll(widths).toEqual([9, 9]);
});

test('a missing file, and a missing page, each get a message that names the command', async () => {
  const { screen, phone } = await dropped({
    'index.html': `${CHOICE}<script src="engine.js"></script>`,
  });
  await screen.getByText(/index.html needs engine.js.*npm start/).waitFor();
  await vote(phone, 'On');
  await screen.getByText(/has gone on to another page.*npm start/).waitFor();
  await screen.getByRole('button', { name: 'Back to the shelf' }).click();
  await expect.poll(() => labelsOn(phone)).toContain('Piece of Cake');
});

test('what a story sends over the link to the party is checked, and is never taken for a command', async () => {
  const { screen, phone, story } = await dropped({
    'index.html': `${CHOICE}<button id="meddle">Meddle</button><script>
      const post = MessagePort.prototype.postMessage;
      const ports = new Set();
      MessagePort.prototype.postMessage = function (...given) { ports.add(this); post.apply(this, given); };
      meddle.onclick = () => ports.forEach((port) =>
        [null, { page: { title: 5 } }, { type: 'command', command: { type: 'end' } }].forEach((text) => port.postMessage(text)));
    </script>`,
  });
  await expect.poll(() => labelsOn(phone)).toEqual(['On', 'Stay']);
  await story.getByRole('button', { name: 'Meddle' }).click();
  const controls = await openControls(screen);
  await expect
    .poll(async () => {
      await controls.locator('summary', { hasText: 'Past parties' }).click();
      return controls.locator('#log').inputValue();
    })
    .toContain('a report from a page that is not well formed (3 times');
  await vote(phone, 'Stay');
});

test("the frame's page does not get the site's origin by being opened on its own", async () => {
  const { open } = await startPageHost();
  expect(await (await open('/host/story/index.html')).evaluate('origin')).toBe('null');
});

test('with the extension, that is its host', async () => {
  const site = `http://localhost:${(await testRelay()).port}`;
  const host = await launchHost(site);
  const phone = await (await launchPhones()).join(await linkOn(await host.popup()));
  const screen = await host.open(`${site}/play/`);
  const fixture = (name: string) => readFileSync(`tests/fixtures/${name}`);
  await drop(screen, writeFiles({ 'index.html': fixture('ink.html'), 'story.js': fixture('story.js') }));
  await phone.getByRole('button', { name: 'Start' }).click();
  await vote(phone, 'Left');
  await screen.frameLocator('[data-vote-story]').getByText('It is dark.').waitFor();
});
