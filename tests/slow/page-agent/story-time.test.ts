// Stories that do things in their own time: pauses, timers, links that wake late, and clips.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { type TestParty, startParty } from '../../support/browser/party';
import { labelsOn } from '../../support/browser/phones';
import { setUpOnce } from '../../support/shared-fixture';
import { choose, passageOn, takeStep, watchAlarms } from '../../support/browser/story';
import { openStory } from '../../support/browser/web-story';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

const offers = (...labels: string[]) => expect.poll(() => labelsOn(phone)).toEqual(labels);
const reads = (...lines: string[]) => expect.poll(() => passageOn(phone)).toEqual(lines);

/** A story in a known format, whose first passage is `markup`. */
const known = (markup: string): string =>
  `<div id="passages"></div><script>
     const show = (markup) => (passages.innerHTML = '<div class="passage">' + markup + '</div>');
     const next = () => { window.leftAt = document.querySelector('video')?.currentTime; show('<p>Later.</p><button>Up</button><button>Down</button>'); };
     show(${JSON.stringify(markup)});
   </script>`;

test.each([
  ['a timer', `show('<p>Hush.</p>'); setTimeout(next, 8000)`],
  ['a bar', `show('<p>Hush.</p>'); passages.animate({ width: ['10%', '90%'] }, 8000).onfinish = next`],
  ['a timer that leaves the old page up', 'setTimeout(next, 5000)'],
])('a story that pauses for %s raises no alarm', async (_, pause) => {
  await openStory(party, known(`<p>A door.</p><button onclick="${pause}">Knock</button>`));
  await phone.locator('.step', { hasText: 'Knock' }).waitFor();
  const alarms = await watchAlarms(phone);
  await takeStep(party, 'Knock');
  await offers('Up', 'Down');
  expect(await alarms()).toEqual([]);
});

test('a tap on a link that is not live yet is made again once it is', async () => {
  const page = await openStory(
    party,
    known('<p>A stair.</p><a class="link-internal" style="cursor:default">Climb</a>'),
  );
  await page.evaluate(`passages.onclick = ({ target }) => {
    passages.onclick = null;
    setTimeout(() => { target.style.cursor = 'pointer'; target.onclick = next; }, 1500);
  }`);
  await takeStep(party, 'Climb');
  await offers('Up', 'Down');
});

test('a lone link that races a timer is a timed vote against waiting', async () => {
  await openStory(
    party,
    `<div id="tale"></div><script>
       let timer;
       const show = (text, label) => (tale.innerHTML = '<p>' + text + '</p>' + (label ? '<button>' + label + '</button>' : ''));
       const race = (text, label, ms, late) => { show(text, label); clearTimeout(timer); timer = setTimeout(late, ms); };
       tale.onclick = ({ target }) => {
         if (target.textContent === 'Enter') race('A wire hums.', 'Cut it', 60000, () => show('Too late.'));
         if (target.textContent === 'Cut it') race('A dog runs up.', 'Flee', 9000, () => show('It licks you.'));
       };
       show('A shed.', 'Enter');
     </script>`,
  );
  await takeStep(party, 'Enter');
  await offers('Cut it', 'Wait');
  await phone.locator('.countdown').waitFor();
  await choose(party, 'Cut it');
  await choose(party, 'Wait', ['Flee', 'Wait']);
  await reads('It licks you.');
});

const withClip = (attributes: string): string =>
  known(
    `<video width="400" ${attributes}></video><p>Watch.</p><button onclick="next()">Left</button><button>Right</button>`,
  );

test("the room votes during a passage's clip, and the winner is clicked when that ends", async () => {
  const page = await openStory(party, withClip('src="long.mp4" autoplay'));
  await choose(party, 'Left');
  await phone.getByText('The story goes on when the clip ends').waitFor();
  await page.evaluate(`document.querySelector('video').currentTime = 597`);
  await offers('Up', 'Down');
  expect(await page.evaluate('leftAt')).toBe(600);
});

test('the host can skip a clip', async () => {
  await openStory(party, withClip('src="long.mp4" autoplay'));
  await choose(party, 'Left');
  await party.popup.getByRole('button', { name: 'Skip the clip' }).click();
  await offers('Up', 'Down');
});

test.each([
  ['loops', 'src="long.mp4" autoplay loop'],
  ['is a backdrop', 'src="long.mp4" autoplay muted style="position:fixed;z-index:-1"'],
  ['cannot play', 'src="missing.mp4" autoplay'],
  ['nobody has started', 'src="long.mp4" controls'],
])('a video that %s holds nothing up', async (_, attributes) => {
  await openStory(party, withClip(attributes));
  await choose(party, 'Left');
  await offers('Up', 'Down');
});

test('a video that has not started can be, and one that its page stops calls for the host', async () => {
  const page = await openStory(party, '<video id="film" src="long.mp4" width="500"></video>');
  await takeStep(party, 'Play the video');
  await expect.poll(() => page.evaluate('film.currentTime')).toBeGreaterThan(0);
  await page.evaluate('film.pause()');
  for (const each of [page, phone]) await each.getByText('The host is needed').waitFor();
});

test("H5P's video calls for the host when it stops at a quiz", async () => {
  const page = await openStory(
    party,
    '<div class="h5p-interactive-video"><video src="long.mp4"></video><div class="h5p-interaction h5p-truefalse-interaction">Quiz</div></div>',
  );
  for (const each of [page, phone]) await each.getByText('The host is needed').waitFor();
  await page.evaluate(`document.querySelector('video').play()`);
  await phone.getByText('The host is needed').waitFor({ state: 'detached' });
});
