// Stories in no known format, played untaught.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { type TestParty, startParty } from '../../support/browser/party';
import { labelsOn } from '../../support/browser/phones';
import { setUpOnce } from '../../support/shared-fixture';
import { choose, passageOn, suggest, takeStep } from '../../support/browser/story';
import { openStory } from '../../support/browser/web-story';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

const offers = (...labels: string[]) => expect.poll(() => labelsOn(phone)).toEqual(labels);
const reads = (...lines: string[]) => expect.poll(() => passageOn(phone)).toEqual(lines);
const ends = () => phone.locator('.step', { hasText: 'Play again' }).waitFor();

const SITE = `<nav><a href="index.html">Home</a> <a href="about.html">About</a> <a href="poems.html">Poems</a></nav>
  <form>Write to me <input type="email"><button>Send</button></form>
  <footer>Made at home <a href="thanks.html">Thanks</a></footer>`;

test('whatever takes a click is found, however the page marks it', async () => {
  await openStory(
    party,
    `<style>.hand { cursor: pointer } .hover:hover { cursor: pointer }</style><p>Pick one.</p>
     <div id="listens">Listener</div><div id="handles">Handler</div><div class="hand"><b>Pointer</b></div>
     <div class="hover">Hover</div><div id="presses">Press</div><ul class="choices"><li>First</li><li>Second</li></ul><p id="said"></p>
     <script>
       listens.addEventListener('click', () => {});
       handles.onclick = () => {};
       presses.addEventListener('mousedown', () => (said.textContent = 'Pressed.'));
       document.querySelector('ul').addEventListener('click', () => {});
     </script>`,
  );
  await choose(party, 'Press', ['Listener', 'Handler', 'Pointer', 'Hover', 'Press', 'First', 'Second']);
  await reads('Pressed.');
});

test("the site's furniture, other sites, downloads and what is hidden are never offered", async () => {
  await openStory(
    party,
    `${SITE}<p>Where to?</p><div><a href="home.html">Home</a> <a href="school.html">School</a></div>
     <p><a href="https://elsewhere.test/a.html">Away</a> <a href="//elsewhere.test/">Off</a> <a href="mailto:a@b.test">Mail</a>
     <a href="map.html" download>Take it</a> <a href="map.zip">All of it</a></p>
     <form action="/vote" method="post"><button>Vote for me</button></form>
     <div class="share-box"><button>Tell a friend</button></div><button>Toggle music</button> <button>Delete saves</button>
     <div style="position:fixed;left:100%"><button>In a drawer</button></div>
     <div style="height:0;overflow:hidden"><button>Folded away</button></div>`,
  );
  await offers('Home', 'School');
  await reads('Where to?');
  expect(await phone.locator('.needs-host').count()).toBe(0);
});

test('a story with a file for each scene carries its party from one to the next, and ends', async () => {
  const page = await openStory(
    party,
    `${SITE}<p>A fork.</p><a href="cave.html">Cave</a> <a href="x.html">Hill</a>`,
    {
      'cave.html': '<p>Dark.</p><nav><a href="lake.html">Wade in</a></nav>',
      'lake.html': `<p>Cold.</p><form action="shore.html"><button>Swim</button></form><button onclick="location = 'x.html'">Sink</button>`,
      'shore.html':
        '<nav><a href="about.html">About</a></nav><p>Ashore.</p><a href="https://elsewhere.test/">More</a>',
    },
  );
  await choose(party, 'Cave', ['Cave', 'Hill']);
  await takeStep(party, 'Wade in');
  await choose(party, 'Swim', ['Swim', 'Sink']);
  await ends();
  expect(page.url()).toContain('shore.html');
});

test('of a transcript that grows, phones get the new text and the new options', async () => {
  await openStory(
    party,
    `<h1>Adrift</h1><div id="log"></div><script>
       let day = 0;
       const turn = () => log.insertAdjacentHTML('beforeend', '<p>Day ' + ++day + '.</p><p>Flat sea.</p><ul><li><a href="#">Row ' + day + '</a><li><a href="#">Rest ' + day + '</a></ul>');
       log.onclick = ({ target }) => target.matches('a') && turn();
       turn();
     </script>`,
  );
  await reads('Adrift', 'Day 1.', 'Flat sea.');
  await choose(party, 'Row 1');
  await offers('Row 2', 'Rest 2');
  await reads('Day 2.', 'Flat sea.');
});

test('a novel behind its title screen goes on at a click, between its choices, to its end', async () => {
  await openStory(
    party,
    `<div id="stage" style="position:fixed;inset:0"><button>Save</button><button>Auto</button><div id="menu"></div>
       <div id="box" style="position:absolute;bottom:0;width:100%">Rain.</div></div>
     <div id="title" style="position:fixed;inset:0;background:#fff"><p>Umbrella</p>
       <button onclick="this.parentElement.remove()">Start</button><button>Credits</button></div>
     <script>
       const lines = ['She waves.', 'Well?', 'You wave.'];
       stage.addEventListener('click', ({ target }) => {
         if (menu.innerHTML && target.parentElement !== menu) return;
         box.textContent = lines.shift() ?? box.textContent;
         menu.innerHTML = box.textContent === 'Well?' ? '<button>Wave</button><button>Run</button>' : '';
       });
     </script>`,
  );
  await reads('Umbrella');
  await takeStep(party, 'Start');
  for (const line of ['Rain.', 'She waves.']) {
    await reads(line);
    await takeStep(party, 'Continue');
  }
  await choose(party, 'Wave', ['Wave', 'Run']);
  await reads('You wave.');
  await expect
    .poll(async () => {
      await phone
        .locator('.step', { hasText: 'Continue' })
        .evaluateAll((steps: HTMLElement[]) => steps[0]?.click());
      return phone.locator('.step').allInnerTexts();
    })
    .toEqual(['Play again']);
});

test('a page that may only be listening for its options is tried once before it counts as ended', async () => {
  await openStory(
    party,
    `<div id="tale"><p>Ready?</p><button>Yes</button><button>No</button></div><script>
       const lines = ['One.', 'Two.', 'Three.'];
       tale.onclick = () => (tale.innerHTML = '<p>' + lines.shift() + '</p>');
     </script>`,
  );
  await choose(party, 'Yes');
  await reads('Two.');
  await takeStep(party, 'Continue');
  await reads('Three.');
});

test('a gamebook on one long page is read a section at a time', async () => {
  const section = (number: number) =>
    `<h2 id="s${number}">${number}</h2><p>Room ${number}.</p><a href="#s${(number % 4) + 1}">On from ${number}</a> <a href="#s1">Back from ${number}</a>`;
  await openStory(party, [1, 2, 3, 4].map(section).join(''));
  await choose(party, 'On from 1', ['On from 1', 'Back from 1']);
  await offers('On from 2', 'Back from 2');
  await reads('2', 'Room 2.');
});

test('a story that is typed to is asked again after each answer', async () => {
  await openStory(
    party,
    `<div id="log"><p>A hall.</p></div><input id="line"><script>
       line.onkeydown = ({ key }) => {
         if (key !== 'Enter') return;
         log.insertAdjacentHTML('beforeend', '<p>You ' + line.value + '.</p>');
         line.value = '';
       };
     </script>`,
  );
  for (const command of ['look', 'listen']) {
    await suggest(phone, command);
    await choose(party, command);
    await reads(`You ${command}.`);
  }
});

test("a home-made film is held for options that come while it plays, and the player's buttons are left out", async () => {
  const page = await openStory(
    party,
    `<video id="film" src="long.mp4" autoplay style="width:90vw"></video><button>Pause</button><button>Full screen</button>
     <div id="ways" hidden><button>Stay</button><button>Leave</button></div>
     <script>ways.onclick = () => { ways.hidden = true; film.src = 'short.mp4'; };</script>`,
  );
  await phone.getByRole('button', { name: 'Pause' }).waitFor();
  await page.evaluate('film.currentTime = 30; ways.hidden = false');
  await offers('Stay', 'Leave');
  await expect.poll(() => page.evaluate('film.paused')).toBe(true);
  await choose(party, 'Leave');
  await ends();
  expect(await page.evaluate('film.ended')).toBe(true);
});

test('a drawing says that it cannot be read, on the screen and on the phone', async () => {
  const page = await openStory(party, '<canvas width="700" height="400" onclick="void 0"></canvas>');
  for (const each of [page, phone]) await each.getByText(/cannot be read.*Teach this page/).waitFor();
  expect(await phone.locator('.step').count()).toBe(0);
});

test('a story in a frame is read, and not the page around it', async () => {
  await openStory(
    party,
    '<a href="a.html">Mine</a> <a href="b.html">Yours</a><iframe src="tale.html" style="width:95vw;height:90vh"></iframe>',
    {
      'tale.html': '<p>Inside.</p><button>Up</button><button>Down</button>',
    },
  );
  await offers('Up', 'Down');
});

test('any other page waits for the host to ask, and can be left alone again', async () => {
  const page = await party.show('unknown.html');
  const popup = await party.host.pressButton(page);
  await popup.getByText('No player found').waitFor();
  expect(await labelsOn(phone)).toEqual([]);
  await popup.getByRole('button', { name: 'Read this page as a story' }).click();
  await offers('Left', 'Right');
  const round = await phone.locator('.round').elementHandle();
  await page.evaluate(`location = 'novel.html'`);
  await expect.poll(() => round?.evaluate((element) => element.isConnected)).toBe(false);
  await choose(party, 'Left');
  await reads('It is dark.');
  await popup.getByRole('button', { name: 'Stop reading this page' }).click();
  await popup.getByText('No player found').waitFor();
});

test("a command line takes the room's words or one of its buttons, inside a pane that listens for clicks", async () => {
  await openStory(
    party,
    `<div class="pane" onclick="line.focus()">Hall</div>
     <div class="pane" onclick="line.focus()"><div id="log"><p>A hall.</p></div><p>&gt; <input id="line"></p></div>
     <button onclick="say('go north')">North</button><script>
       const say = (words) => log.insertAdjacentHTML('beforeend', '<p>You ' + words + '.</p>');
       line.onkeydown = ({ key }) => key === 'Enter' && (say(line.value), (line.value = '')) || undefined;
     </script>`,
  );
  await choose(party, 'North', ['North']);
  await reads('You go north.');
  await suggest(phone, 'sing');
  await choose(party, 'sing');
  await reads('You sing.');
});

test("a novel's own buttons are learnt, since its text moves on past them", async () => {
  await openStory(
    party,
    `<button>Glossary</button> <button>Map</button><div id="box" style="position:fixed;bottom:0;width:100%">One.</div><script>
       const lines = ['Two.', 'Three.'];
       box.onclick = () => (box.textContent = lines.shift());
     </script>`,
  );
  await choose(party, 'Map');
  await choose(party, 'Continue', ['Glossary', 'Map', 'Continue']);
  await takeStep(party, 'Continue');
  await reads('Three.');
});

test('panels that are put away, folded lists and the sound switch are left out, and a title picture is not', async () => {
  await openStory(
    party,
    `<div style="position:relative;height:400px;overflow:hidden">
       <div style="width:500px;height:400px;cursor:pointer" onclick="this.outerHTML = '<p>Begun.</p>'"></div>
       <div style="position:absolute;top:100%"><p>Put away.</p><button>Apply</button><input type="range"></div></div>
     <ul style="height:18px;overflow:hidden"><li>&nbsp;<li><a href="#">Welsh</a><li><a href="#">Manx</a></ul>
     <label><input type="checkbox"> Sound</label> <button>Show journey log</button><a href="?gentle">Gentle version</a>`,
  );
  await choose(party, 'Continue', ['Gentle version', 'Continue']);
  await reads('Begun.');
});

test('a title picture that takes clicks only once it has loaded is offered then, and the credits never', async () => {
  const page = await openStory(
    party,
    `<div style="position:absolute;right:0">By me <a href="https://elsewhere.test/">My site</a> <a href="?mild">Mild</a></div>
     <div id="poster" style="width:500px;height:400px;margin:auto"></div><script>document.onclick = () => {};</script>`,
  );
  await takeStep(party, 'Continue');
  await phone.locator('.needs-host, .the-end').first().waitFor();
  await page.evaluate(
    `poster.style.cursor = 'pointer'; poster.onclick = () => (poster.outerHTML = '<p>Begun.</p>')`,
  );
  await takeStep(party, 'Continue');
  await reads('Begun.');
});

test('pages that are turned with arrows need no vote, and a bar of settings is none of their options', async () => {
  const bar = ['save', 'share', 'hyper', 'mute', 'help'].map(
    (name) => `<button class="${name} tool">${name}</button>`,
  );
  await openStory(
    party,
    `<p id="said">One.</p><p><button>⬅</button> <button onclick="said.textContent = 'Two.'">⮕</button></p><div>${bar.join('')}</div>`,
  );
  await takeStep(party, 'Continue');
  await reads('Two.');
});

test('a link in a text that is being typed out waits for the rest of it', async () => {
  await openStory(
    party,
    `<p id="said">Take the <a href="#">stick</a></p><script>
       const letters = [...', which lies in the long grass, or the '];
       const typing = setInterval(() => {
         if (letters.length > 0) return said.append(letters.shift());
         said.insertAdjacentHTML('beforeend', '<a href="#">stone</a>');
         clearInterval(typing);
       }, 80);
     </script>`,
  );
  const first = phone.locator('.step, .option').filter({ hasText: 'stick' }).first();
  expect(await first.getAttribute('class')).toContain('option');
});

test("a story's form is told from the site's, in a known format too", async () => {
  await openStory(
    party,
    `<div id="story"><p>Tea first?</p><p class="choice"><a href="#">Always</a></p><p class="choice"><a href="#">Never</a></p>
     <form>Get my letters <input type="email"><button>Join</button></form></div>`,
  );
  await offers('Always', 'Never');
  expect(await phone.locator('.needs-host').count()).toBe(0);
});

test("a film's question is not the label of its player's button, and its end is noticed", async () => {
  await openStory(
    party,
    `<video width="700" height="420"></video><p id="ways"><button>Open it</button><button>Burn it</button></p><button>Subtitles off</button>
     <script>ways.onclick = () => (ways.textContent = 'Fin');</script>`,
  );
  await phone.getByRole('heading', { name: 'Make your choice' }).waitFor();
  await choose(party, 'Burn it', ['Open it', 'Burn it']);
  await ends();
});

test("the tally stands beside another site's frame that would fill the window", async () => {
  const page = await openStory(
    party,
    `<body style="margin:0"><iframe style="width:100vw;height:98vh;border:0" src="http://localhost:${party.fixturePort}/ink.html"></iframe>`,
  );
  await offers('Left', 'Right');
  await expect
    .poll(async () => {
      const [tally, frame] = await Promise.all(
        ['.docked .tally', 'body > iframe'].map((each) => page.locator(each).boundingBox()),
      );
      return tally && tally.x >= frame.x + frame.width;
    })
    .toBe(true);
});

test("a novel's arrow back is no option, and options that fade out as plain words are not its text", async () => {
  await openStory(
    party,
    `<p>Tea?</p><div id="ways"><p><a href="#">Yes</a></p><p><a href="#">No</a></p></div><button>&lt;</button><script>
       ways.onclick = () => {
         ways.innerHTML = '<p>Yes</p><p>No</p><p>Milk?</p><p><a href="#">A drop</a></p><p><a href="#">None</a></p>';
       };
     </script>`,
  );
  await choose(party, 'Yes', ['Yes', 'No']);
  await offers('A drop', 'None');
  await reads('Milk?');
});

test("a film that waits among its site's links can be started, and then only its own options are offered", async () => {
  await openStory(
    party,
    `<ul><li><a href="cast.html">The cast</a></li><li><a href="making.html">How we made it</a></li></ul>
     <button>Music volume</button><div style="height:120vh"></div>
     <video id="film" src="short.mp4" width="720" height="400"></video><div id="ways"></div><script>
       const back = '<p><button class="icon-back" style="width:70px;height:70px"></button></p>';
       film.onended = () => (ways.innerHTML = '<button>Run</button> <button>Hide</button>' + back);
     </script>`,
  );
  await choose(party, 'Play the video', ['Play the video', 'The cast', 'How we made it']);
  await offers('Run', 'Hide');
});
