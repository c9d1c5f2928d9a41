// Small stories compiled against Twine's real formats. Skipped where those are absent.
import { createServer } from 'node:http';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { afterwards } from '../../support/cleanup';
import { type TestParty, startParty } from '../../support/browser/party';
import { labelsOn } from '../../support/browser/phones';
import { listen } from '../../support/network/servers';
import { setUpOnce } from '../../support/shared-fixture';
import { choose, passageOn, shownSize, suggest, takeStep, watchAlarms } from '../../support/browser/story';
import { compileTwee } from '../../support/media/twine';
import { NEEDS_TWINE_FORMATS } from '../../support/outside-files';

describe("Twine's real formats", NEEDS_TWINE_FORMATS, () => {
  let party: TestParty;
  setUpOnce(async () => (party = await startParty({ guests: 1 })));

  async function open(format: string, passages: Record<string, string>): Promise<Page> {
    const twee = Object.entries(passages).map(([name, text]) => `:: ${name}\n${text}\n`);
    const html = compileTwee(twee.join(''), format);
    const port = await listen(
      createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(html)),
    );
    const page = await party.host.open(`http://127.0.0.1:${port}/`);
    afterwards(() => page.close());
    return page;
  }

  const reads = (...lines: string[]) => expect.poll(() => passageOn(party.phones[0])).toEqual(lines);

  async function answer(text: string): Promise<void> {
    await suggest(party.phones[0], text);
    await choose(party, text);
  }

  test('Harlowe: a click anywhere, a hover, a cycle, a drop-down and dialogs, under a header', async () => {
    await open('Harlowe', {
      'Top [header]': 'Coins: 3 (link: "Save")[]\n<br>',
      Start: 'Fog.(click-goto: ?page, "Pier")',
      Pier: 'A |gull>[gull] sits.(mouseover-goto: ?gull, "Shop")',
      Shop: 'Coat: (cycling-link: bind $coat, "wool", "oilskin", "fur")\nBoots: (dropdown: bind $boots, "low", "high")\n[[Pay]]',
      Pay: '(set: $name to (prompt: "Sign here.", "X"))$name in $coat and $boots boots.',
    });
    await reads('Fog.');
    await takeStep(party, 'Continue');
    await takeStep(party, 'gull');
    await choose(party, 'fur', ['wool', 'oilskin', 'fur']);
    await choose(party, 'high', ['low', 'high']);
    await takeStep(party, 'Pay');
    await answer('Skipper');
    await reads('Skipper in fur and high boots.');
  });

  test('Harlowe: a link inside a clickable hook is one option', async () => {
    await open('Harlowe', {
      Start: 'Pull the |rope>[[[rope->Start]]] or [[shout->Start]].(click-goto: ?rope, "Start")',
    });
    await expect.poll(() => labelsOn(party.phones[0])).toEqual(['rope', 'shout']);
  });

  test('SugarCube: every kind of field, a dialog, and a text box that is sent with Enter', async () => {
    await open('SugarCube', {
      Start: `Sail: <<cycle "$sail">><<option "white">><<option "tan">><<option "black">><</cycle>>
<label><<radiobutton "$crew" "two">> Two</label> <label><<radiobutton "$crew" "six">> Six</label>
Age: <<numberbox "$age" 20>>
<<button [[Done]]>><</button>>`,
      Done: '<<link "Look">><<run Dialog.create("Hold").wiki("It is wet.").open()>><</link>> [[Go]]',
      Go: 'Port: <<textbox "$port" "" "End">>',
      End: '$sail, $crew, $age, $port.',
    });
    await choose(party, 'black', ['white', 'tan', 'black']);
    await choose(party, 'Six', ['Two', 'Six']);
    await answer('41');
    await takeStep(party, 'Done');
    await choose(party, 'Look');
    await reads('Hold', 'It is wet.');
    await takeStep(party, 'Close');
    await choose(party, 'Go');
    await answer('Leith');
    await reads('black, six, 41, Leith.');
  });

  test('SugarCube: the host opens the saves during a round, and a phone can only close them', async () => {
    const page = await open('SugarCube', {
      Start: '[[Again|Start]] <<link "Saves">><<run UI.saves()>><</link>>',
    });
    await page.locator('.docked .tally').waitFor();
    await page.locator('.passage').getByText('Saves').click();
    await page.locator('#saves-save-0').click();
    await page.locator('#saves-load-0:enabled').waitFor();
    await takeStep(party, 'Close');
    await expect.poll(() => labelsOn(party.phones[0])).toEqual(['Again', 'Saves']);
  });

  test('Chapbook: a required field, a cycle, a drop-down and a reveal link', async () => {
    await open('Chapbook', {
      Start: `Cat: {text input for: 'cat'}

Fur: {cycling link for: 'fur', choices: ['grey', 'ginger', 'black']}

Mood: {dropdown menu for: 'mood', choices: ['calm', 'cross']}

[[Adopt]]`,
      Adopt: "{cat} is {fur} and {reveal link: 'purrs', text: 'bites'}, being {mood}.",
    });
    await answer('Moth');
    await choose(party, 'black', ['grey', 'ginger', 'black']);
    await choose(party, 'cross');
    await takeStep(party, 'Adopt');
    await takeStep(party, 'purrs');
    await reads('Moth is black and bites, being cross.');
  });

  test.each(['Harlowe', 'SugarCube', 'Chapbook', 'Snowman'])(
    '%s: the text is large, and an ending is played again from the start',
    async (format) => {
      const page = await open(format, { Start: 'A fork.\n\n[[Hill]] [[Dale]]', Hill: 'Wind.', Dale: 'Mud.' });
      await page.setViewportSize({ width: 1920, height: 1080 });
      await expect
        .poll(() => shownSize(page.getByText('Dale', { exact: true }).filter({ visible: true }).first()))
        .toBeGreaterThan(32);
      await choose(party, 'Dale', ['Hill', 'Dale']);
      await takeStep(party, 'Play again');
      await choose(party, 'Hill', ['Hill', 'Dale']);
      await reads('Wind.');
    },
  );

  test('Harlowe: a passage that pauses is no ending', async () => {
    await open('Harlowe', {
      Start: '[[Ring]]',
      Ring: 'Nobody comes.(after: 8s)[ Steps! [[Stay->Start]] [[Hide->Start]]]',
    });
    const alarms = await watchAlarms(party.phones[0]);
    await takeStep(party, 'Ring');
    await expect.poll(() => labelsOn(party.phones[0])).toEqual(['Stay', 'Hide']);
    expect(await alarms()).toEqual([]);
  });

  test.each([
    ['SugarCube', '<<timed 9s>><<goto "Late">><</timed>>'],
    ['Harlowe', '(after: 9s)[(go-to: "Late")]'],
  ])('%s: a lone link that races a timer is a vote against waiting', async (format, timer) => {
    await open(format, {
      Start: '[[Board]]',
      Board: `The doors beep. [[Jump]]${timer}`,
      Jump: 'Out.',
      Late: 'They close.',
    });
    await takeStep(party, 'Board');
    await choose(party, 'Wait', ['Jump', 'Wait']);
    await reads('They close.');
  });

  test('Snowman: plain links', async () => {
    await open('Snowman', { Start: 'A fork.\n\n[[Hill]] [[Dale]]', Hill: 'Wind.', Dale: 'Mud.' });
    await choose(party, 'Dale', ['Hill', 'Dale']);
    await reads('Mud.');
  });
});
