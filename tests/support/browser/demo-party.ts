import type { Page } from 'playwright-core';
import { counted, enterCode, vote } from './phones';
import { until } from '../until';

export interface DemoScreen {
  evaluate(expression: string): Promise<unknown>;
}

const SKIP = `document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'n', bubbles: true }))`;
const ASKING = '[data-vote-option]:enabled, [data-vote-digit]:enabled';
const WAY_TO_THE_MOON = ['Launch the goose', 'Pot plant', 'Unplug him', 'Dance', '417', 'Take it and run'];

/**
 * The phones vote the demo from its first scene to the Moon, which the film's own defaults never reach. They vote
 * with the film paused, however slow the machine. `afterCut` is called in each scene that a vote has led to.
 */
export async function voteToTheMoon(
  screen: DemoScreen,
  phones: Page[],
  { speed = 4, afterCut = async (): Promise<unknown> => undefined } = {},
): Promise<void> {
  const shows = (selector: string) => screen.evaluate(`document.querySelector('${selector}') !== null`);
  const setSpeed = (rate: number) =>
    screen.evaluate(`document.querySelector('[data-vote-video]').playbackRate = ${rate}`);
  await until(() => shows('[data-vote-state=playing]'));
  for (const winner of WAY_TO_THE_MOON) {
    await screen.evaluate(SKIP);
    await until(() => shows(ASKING));
    await phones[0].getByRole('button', { name: 'Pause' }).click();
    await phones[0].getByRole('timer').getByText('Paused').waitFor();
    for (const phone of phones)
      await (/^\d+$/.test(winner)
        ? enterCode(phone, winner).then(() => counted(phone))
        : vote(phone, winner));
    await setSpeed(speed);
    await phones[0].getByRole('button', { name: 'Play', exact: true }).click();
    await until(async () => !(await shows(ASKING)));
    await setSpeed(1);
    await afterCut();
  }
  await screen.evaluate(SKIP);
  await until(() => shows('[data-vote-state=ended]'));
}
