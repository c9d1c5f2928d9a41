// A page in no known format offers its story and not its menus, whatever their language, and says when it is stuck.
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { type TestParty, startParty } from '../../support/browser/party';
import { labelsOn } from '../../support/browser/phones';
import { choose, passageOn, takeStep } from '../../support/browser/story';
import { openStory } from '../../support/browser/web-story';
import { setUpOnce } from '../../support/shared-fixture';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

const offers = (...labels: string[]) => expect.poll(() => labelsOn(phone)).toEqual(labels);
const reads = (...lines: string[]) => expect.poll(() => passageOn(phone)).toEqual(lines);
const ends = () => phone.locator('.the-end').waitFor();
const buttons = (...labels: string[]) => labels.map((label) => `<button>${label}</button>`).join('');

/** Each click in #ways draws the next scene, which is its text and then its options. */
const scenes = (...list: string[][]) => `<script>
  const scenes = ${JSON.stringify(list.map(([text, ...labels]) => [text, buttons(...labels)]))};
  const draw = () => ([said.textContent, ways.innerHTML] = scenes.shift());
  ways.onclick = draw;
  draw();
</script>`;
const STORY = '<p id="said"></p><div id="ways"></div>';
const THREE_SCENES = scenes(['A gate.', 'Climb', 'Dig'], ['A yard.', 'Run', 'Creep'], ['A bed.']);

test('menus that are parked outside the window are never offered, also once the page has scrolled', async () => {
  const menu = (style: string) =>
    `<ul style="margin:0;height:150px;${style}">${[1, 2, 3, 4].map((at) => `<li><a href="#part${at}">Part ${at}</a>`).join('')}</ul>`;
  const parts = [1, 2, 3, 4].map((at) => `<div id="part${at}" style="height:20px"></div>`).join('');
  const page = await openStory(
    party,
    `<div style="height:900px"></div>${STORY}${parts}${menu('position:fixed;top:-138px')}${menu('position:absolute;top:-138px')}
     ${menu('position:fixed;bottom:-138px;padding-top:12px;box-sizing:border-box')}${THREE_SCENES}`,
  );
  await page.evaluate('scrollTo(0, 900)');
  await choose(party, 'Dig', ['Climb', 'Dig']);
  await offers('Run', 'Creep');
});

describe('buttons that stay while the story changes', () => {
  const BAR = buttons('시스템', '자동', '건너뛰기');

  test.each([
    ['in a corner', `<div style="position:fixed;top:0;right:0">${BAR}</div>${STORY}`],
    ['above the text', `<div>${BAR}</div>${STORY}`],
  ])('are furniture %s, and the story ends without them', async (_, markup) => {
    await openStory(party, markup + THREE_SCENES);
    await choose(party, 'Dig');
    await choose(party, 'Run', ['Run', 'Creep']);
    await ends();
  });

  test("are furniture beside the story's own Continue, which stays too", async () => {
    await openStory(
      party,
      `<p id="said">One.</p><div><button onclick="said.textContent = lines.shift() ?? said.textContent">다음</button></div>
       <div>${BAR}</div><script>const lines = ['Two.', 'Three.'];</script>`,
    );
    await choose(party, '다음');
    await reads('Two.');
    await takeStep(party, '다음');
    await reads('Three.');
  });

  test("are the story's in a hub, in both of its lists", async () => {
    const hub = ['Look', 'Listen', 'Cellar', 'Attic'];
    await openStory(
      party,
      `<div style="position:fixed;top:0;right:0">${BAR}</div><p id="said">A hall.</p>
       <main onclick="said.textContent = event.target.textContent + ' it is.'">
       <div>${buttons('Look', 'Listen')}</div><div>${buttons('Cellar', 'Attic')}</div></main>`,
    );
    await choose(party, 'Look');
    await reads('Look it is.');
    await choose(party, 'Attic', hub);
    await reads('Attic it is.');
    await offers(...hub);
  });

  test('come back when the story has no other way on, and an ending follows when they run out', async () => {
    await openStory(
      party,
      `${STORY}<div><button onclick="said.textContent = 'Home.'">다음</button></div>
       ${scenes(['A gate.', 'Climb', 'Dig'], ['A road.'])}`,
    );
    await choose(party, 'Dig');
    await takeStep(party, '다음');
    await reads('Home.');
    await takeStep(party, '다음');
    await phone.locator('.needs-host').waitFor();
    await takeStep(party, '다음');
    await ends();
  });
});

test.each(['Restart', 'Play again'])(
  'a button that only plays a sound, beside %s, is an ending',
  async (again) => {
    await openStory(
      party,
      `${STORY}<script>const last = '<button onclick="new Audio(\\'short.mp4\\').play()">Hear the bell</button><button>${again}</button>';
       said.textContent = 'A gate.';
       ways.innerHTML = '${buttons('Climb', 'Dig')}';
       ways.addEventListener('click', () => ([said.textContent, ways.innerHTML] = ['A bed.', last]), { once: true });
     </script>`,
    );
    await choose(party, 'Dig');
    await (again === 'Restart' ? takeStep : choose)(party, 'Hear the bell');
    await ends();
    await phone.locator('.step', { hasText: again }).waitFor();
  },
);

test.each([
  ['known by its place', '<div id="plate" style="position:absolute;top:-28px"></div>'],
  ['known by its class', '<div id="plate" class="speakerName"></div>'],
])("a speaker's name, %s, comes before each of their lines", async (_, plate) => {
  await openStory(
    party,
    `<div id="box" style="position:fixed;bottom:0;width:100%;height:120px"><div id="said"></div>${plate}</div><script>
       const lines = [['Keeper', 'Who goes there?'], ['Keeper', 'Speak up.'], ['Sailor', 'Speak up.']];
       const say = ([name, line]) => {
         if (plate.textContent !== name) plate.textContent = name;
         if (said.textContent !== line) said.textContent = line;
       };
       box.onclick = () => say(lines.shift());
       box.onclick();
     </script>`,
  );
  await reads('Keeper', 'Who goes there?');
  await takeStep(party, 'Continue');
  await reads('Keeper', 'Speak up.');
  await takeStep(party, 'Continue');
  await reads('Sailor', 'Speak up.');
});

test("a speaker's name that is left without a line is not the question", async () => {
  await openStory(party, `<div id="speaker">Keeper</div><div>${buttons('Knock', 'Leave')}</div>`);
  await party.popup.getByText('Knock').first().waitFor();
  expect(await party.popup.getByText('Keeper').count()).toBe(0);
});

test.each([
  ['a chain of timers', 'const next = () => queue.length && setTimeout(() => (add(), next()), 900); next();'],
  ['timers that are set at once', 'queue.forEach((_, index) => setTimeout(add, 1400 * (index + 1)));'],
  ['an interval', 'const id = setInterval(() => (queue.length ? add() : clearInterval(id)), 1200);'],
])('a chat on %s is left to finish', async (_, run) => {
  await openStory(
    party,
    `<div id="log" style="position:fixed;width:400px;height:110px;overflow:hidden"><p>Hello?</p></div>
     <div id="ways" style="position:fixed;top:300px"></div><script>
       const queue = ['<p>Anyone?</p>', '<p>It is dark.</p>', '<p>What now?</p>', ...${JSON.stringify(['Hide', 'Shout', 'Run'].map((each) => buttons(each)))}];
       function add() {
         const part = queue.shift();
         (part.startsWith('<p') ? log : ways).insertAdjacentHTML('beforeend', part);
         log.scrollTop = log.scrollHeight;
       }
       document.onclick = () => {};
       ${run}
     </script>`,
  );
  const first = await phone.waitForFunction(() => {
    const ways = [...document.querySelectorAll('.step, .option')];
    return ways.length > 0 && ways.map((way) => way.textContent);
  });
  expect(await first.jsonValue()).toEqual(
    ['Hide', 'Shout', 'Run'].map((label) => expect.stringContaining(label)),
  );
  await reads('Hello?', 'Anyone?', 'It is dark.', 'What now?');
});

const PICTURE = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'%3E%3Crect width='999' height='999'/%3E%3C/svg%3E`;
const picture = (size: number, more = '') =>
  `<img id="door" src="${PICTURE}" width="${size}" height="${size}" ${more}>`;

test.each([
  ['small', picture(40, 'onclick="go()"')],
  ['middling', picture(150, 'onclick="go()"')],
  ['large', picture(600, 'onclick="go()"')],
  ['in a link', `<a href="#" onclick="go()">${picture(150)}</a>`],
  ['named like a tool', picture(150, 'class="title-screen logo" onclick="go()"')],
  ['in a header', `<header>${picture(150, 'onclick="go()"')}</header>`],
  [
    'heard by the page',
    `${picture(150)}<script>document.onclick = ({ target }) => target === door && go()</script>`,
  ],
  [
    'a drawing',
    '<svg id="door" width="150" height="150" onclick="go()"><circle r="70" cx="75" cy="75"/></svg>',
  ],
  [
    'a background',
    `<div id="door" onclick="go()" style="width:150px;height:150px;background:url(&quot;${PICTURE}&quot;)"></div>`,
  ],
  [
    'in a link that has no box',
    `<a href="#" onclick="go()"><div>${picture(150, 'style="position:absolute;top:200px"')}</div></a>`,
  ],
  [
    'in a map',
    `${picture(300, 'usemap="#m"')}<map name="m"><area shape="rect" coords="0,0,90,90" href="#" onclick="go()"></map>`,
  ],
])('a picture with no text is offered as the only way on: %s', async (_, markup) => {
  await openStory(
    party,
    `${STORY}${scenes(['A gate.', 'Climb', 'Dig'])}<script>ways.onclick = () => (location = 'door.html')</script>`,
    {
      'door.html': `<p id="said"></p>${markup}<script>const go = () => (said.textContent = 'Inside.')</script>`,
    },
  );
  await choose(party, 'Dig');
  expect(await phone.locator('.step').innerText()).toContain('Continue');
  await takeStep(party, 'Continue');
  await reads('Inside.');
});

test.each([
  ['cannot be decoded', '<video id="film" src="damaged.mp4" autoplay width="700"></video>'],
  ['is missing', '<video id="film" autoplay width="700"><source src="gone.mp4"></video>'],
])('a video that %s is named as the cause, and the room can go on without it', async (_, video) => {
  const page = await openStory(
    party,
    `${video}<div id="ways" hidden>${buttons('Stay', 'Leave')}</div><script>film.onended = () => (ways.hidden = false)</script>`,
    { 'damaged.mp4': 'This is no video.' },
  );
  for (const each of [page, phone]) await each.getByText(/video will not play/).waitFor();
  await takeStep(party, 'Continue');
  await offers('Stay', 'Leave');
});

test('a listener still counts after its twin for another event is removed, and Russian settings are no option', async () => {
  await openStory(
    party,
    `<p>Pick.</p><div id="up">Up</div><div id="down">Down</div><div id="gone">Gone</div><p><button>Настройки</button></p><script>
       const hear = () => {};
       for (const way of [up, down, gone]) {
         for (const type of ['click', 'mousedown']) way.addEventListener(type, hear);
         way.removeEventListener('mousedown', hear);
       }
       down.removeEventListener('click', hear, true);
       gone.removeEventListener('click', hear);
     </script>`,
  );
  await offers('Up', 'Down');
});
