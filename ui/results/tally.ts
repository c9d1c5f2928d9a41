// The slim strip along the top: the live tally, then the winner.
import type { Live, Result, RoundView, Timer } from '../../shared/protocol/down';
import { colourOf } from '../guests/colours';
import { el, styled } from '../browser/element';
import { drawShare, howToVote, numberedBars, withShortLabels } from './numbered-tally';
import { barsOf, howDecided, labelIn, liveBars } from './outcome';
import { drawSplit } from './split';
import { t } from '../words/party';
import { screenWords } from '../words/screen';

const MOST_BARS = 4;
const MOST_NAMES = 6;

/** The audience sees this `delayMs` late, so for them it must run out that much sooner. */
function countdown(timer: Timer, delayMs: number): HTMLElement {
  const { running } = timer;
  const [remainingMs, totalMs] = [
    Math.max(0, timer.remainingMs - delayMs),
    Math.max(0, timer.totalMs - delayMs),
  ];
  const bar = styled(el('.time'), { scale: `${Math.min(1, remainingMs / (totalMs || 1))} 1` });
  // In steps, so that the film is not redrawn sixty times a second for the sake of a thin line.
  const easing = `steps(${Math.ceil(remainingMs / 50) + 1})`;
  if (running) bar.animate({ scale: '0 1' }, { duration: remainingMs, easing, fill: 'forwards' });
  return bar;
}

/** Whom the room is waiting for, so that somebody can nudge them. */
export function drawWaiting(people: NonNullable<Live['people']>): HTMLElement {
  const names = people.slice(0, MOST_NAMES).map(({ name, colour, asleep }) => {
    const moon = asleep && Object.assign(el('i.asleep'), { role: 'img', ariaLabel: t('asleep') });
    return styled(el('span.person', el('bdi', name), moon), { color: colourOf(colour) });
  });
  const more = people.length - names.length;
  return el('p.panel.waiting', el('span.muted', t('waitingFor')), ...names, more > 0 && `+${more}`);
}

function slimBars(round: RoundView, live: Live): HTMLElement[] {
  const all = withShortLabels(liveBars(round, live));
  const leading = all.filter(({ weight }) => weight).sort((a, b) => b.share - a.share);
  return (all.length > MOST_BARS ? leading.slice(0, MOST_BARS) : all).map(({ label, weight, share }) =>
    styled(
      el(
        '.bar',
        el('bdi', label),
        weight !== undefined &&
          el('b', round.method === 'fair-share' ? t('points', { count: weight }) : String(weight)),
      ),
      {
        '--share': share,
      },
    ),
  );
}

function statusOf({ timer, forcedBy }: Live, hotSeat: string | null): string | null {
  if (timer?.counting) return t('counting');
  return forcedBy
    ? t('forcedBy', { name: forcedBy })
    : hotSeat && screenWords.t('decides', { name: hotSeat });
}

/** `alone` is for a tally that is shown without the film, and so must give the question and every option. */
export function drawTally(round: RoundView, live: Live, hotSeat: string | null, alone = false): HTMLElement {
  const { audience } = round;
  const numbered = alone || audience !== undefined;
  const counts = [
    round.isRevote && t('voteAgain'),
    (!numbered || live.present > 0) && t('votedOf', { voted: live.voted ?? 0, present: live.present }),
    live.audience && screenWords.t('audienceVoters', { count: live.audience.voters.toLocaleString() }),
  ];
  const status = statusOf(live, hotSeat);
  return el(
    numbered ? '.panel.tally.numbered' : '.panel.tally',
    (round.asked || alone) && round.question && el('h2', el('bdi', round.question)),
    ...(numbered ? numberedBars(round, live) : slimBars(round, live)),
    el('p', status && el('bdi.status', status), el('span.muted', counts.filter(Boolean).join(' · '))),
    audience && el('p.how', howToVote(audience, round.digits)),
    live.timer && countdown(live.timer, audience?.delayMs ?? 0),
  );
}

/** The split that the room is talking over. */
export const drawTalk = (talk: Result): HTMLElement =>
  el('.panel.talk', talk.question && el('h2', el('bdi', talk.question)), drawSplit(talk));

export function drawReveal(result: Result): HTMLElement {
  const winner = labelIn(result, result.winner);
  return el('.panel.reveal', el('span.muted', howDecided(result)), ' ', winner && el('bdi', winner));
}

/** The winner and, `inFull`, the shares under it. */
export function drawResult(result: Result, inFull: boolean): HTMLElement {
  if (!inFull || result.winner === null) return drawReveal(result);
  const bars = withShortLabels(barsOf(result.split)).map((bar) => drawShare(bar));
  return el(
    '.panel.tally.numbered',
    result.question && el('h2', el('bdi', result.question)),
    drawReveal(result),
    ...bars,
  );
}
