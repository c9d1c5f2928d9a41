// The slim strip along the top: the live tally, then the winner.
import type { Live, Result, RoundView, Timer } from '../shared/protocol/down';
import { colourOf } from './colours';
import { el, styled } from './element';
import { howDecided, labelIn, liveBars } from './outcome';
import { t } from './words/party';
import { screenWords } from './words/screen';

const MOST_BARS = 4;
const MOST_NAMES = 6;

function countdown({ remainingMs, totalMs, running }: Timer): HTMLElement {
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

export function drawTally(round: RoundView, live: Live, hotSeat: string | null): HTMLElement {
  const all = liveBars(round, live);
  const leading = all.filter(({ weight }) => weight).sort((a, b) => b.share - a.share);
  const bars = all.length > MOST_BARS ? leading.slice(0, MOST_BARS) : all;
  const voted = t('votedOf', { voted: live.voted ?? 0, present: live.present });
  const status = live.forcedBy
    ? t('forcedBy', { name: live.forcedBy })
    : hotSeat && screenWords.t('decides', { name: hotSeat });
  return el(
    '.panel.tally',
    round.asked && el('h2', el('bdi', round.question)),
    ...bars.map(({ label, weight, share }) =>
      styled(el('.bar', el('bdi', label), weight !== undefined && el('b', String(weight))), {
        '--share': share,
      }),
    ),
    el('p', status && el('bdi.status', status), el('span.muted', voted)),
    live.timer && countdown(live.timer),
  );
}

export function drawReveal(result: Result): HTMLElement {
  const winner = labelIn(result, result.winner);
  return el('.panel.reveal', el('span.muted', howDecided(result)), ' ', winner && el('bdi', winner));
}
