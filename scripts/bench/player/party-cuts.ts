import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { cleanUp } from '../../../tests/support/cleanup';
import { codeOn } from '../../../tests/support/browser/page-host';
import { scriptedPhone } from '../../../tests/support/network/scripted-phone';
import { until } from '../../../tests/support/until';
import { SPANS, makeFilmFolder } from './cuts/film';
import { playWithPlayer, screenFor } from './cuts/play';
import { record } from './cuts/record';
import { score } from './cuts/score';

const CHOICE_EVERY_MS = 5000;
const VOTING_MS = 2000;

/** The film's segments are too short to hold a choice, so the page is given one after another while it plays. */
async function offerChoices(page: Page): Promise<void> {
  await page.evaluate(`{
    const box = document.createElement('div');
    box.style.cssText = 'position: fixed; bottom: 0';
    box.onclick = () => box.remove();
    let count = 0;
    setInterval(() => {
      box.innerHTML = '<button data-vote-option>Left</button><button data-vote-option>Right</button>';
      box.dataset.voteChoice = box.dataset.voteQuestion = ++count;
      document.querySelector('[data-vote-player][data-vote-state=playing]')?.append(box);
    }, ${CHOICE_EVERY_MS});
  }`);
}

/** Each phone votes in every round, at a random moment. Returns the number of ballots in each round's result. */
async function joinVoters(port: number, code: string, count: number): Promise<Map<string, number>> {
  const counted = new Map<string, number>();
  const phones = [];
  for (let index = 0; index < count; index++) {
    let seen: string | undefined;
    const phone = scriptedPhone({ port }, code, `Guest ${index}`, ({ view }) => {
      const { last, round } = view ?? {};
      if (last)
        counted.set(
          last.question,
          last.split.reduce((sum, { votes }) => sum + votes, 0),
        );
      if (!round || round.id === seen) return;
      seen = round.id;
      setTimeout(() => phone.vote(String(Number(index % 3 === 0))), Math.random() * VOTING_MS);
    });
    phones.push(phone);
    await delay(2);
  }
  for (const phone of phones) await until(() => phone.state.live?.present === count);
  return counted;
}

async function cutsWith(phones: number): Promise<string> {
  const { page, site, token } = await screenFor(makeFilmFolder());
  await page.goto(`${site}/play/?folder=${token}&party`);
  const code = (await codeOn(page)).replaceAll('-', '');
  const counted = await joinVoters(Number(new URL(site).port), code, phones);
  if (phones > 0) await offerChoices(page);
  // The tally covers the top of the picture.
  const sightings = await record(page, () => playWithPlayer(page), { row: 0.6 });
  await cleanUp();
  const ballots = [...counted.values()].reduce((sum, each) => sum + each, 0);
  return score(`${phones} phones, ${ballots} ballots in ${counted.size} rounds`, sightings, SPANS);
}

/** The hundred jumps of `cuts`, in a player that hosts the party itself. */
export async function benchPartyCuts(): Promise<string[]> {
  const lines = [];
  for (const phones of [0, 200, 0, 200]) lines.push(await cutsWith(phones));
  return lines;
}
