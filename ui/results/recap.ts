// The recap, in plain DOM so that the overlay can draw it too.
import type { Recap, Result, Standing } from '../../shared/protocol/down';
import { colourOf } from '../guests/colours';
import { el, styled } from '../browser/element';
import { barsOf, howDecided } from './outcome';
import { t } from '../words/party';

/** One round of the path. The winner comes first, on the line, and the other options branch off it. */
function fork(result: Result): HTMLElement {
  const bars = barsOf(result.split).sort(
    (a, b) => Number(b.pick === result.winner) - Number(a.pick === result.winner),
  );
  const branches = bars.map(({ pick, label, weight, share }) => {
    const taken = pick === result.winner;
    const branch = el(
      taken ? '.branch.taken' : '.branch',
      el('bdi', taken && '✓ ', label),
      el('b', String(weight)),
    );
    return styled(branch, { '--share': share });
  });
  const note = result.how === 'votes' ? '' : howDecided(result);
  return el('li.fork', el('p', el('bdi', result.question), note && el('em', note)), ...branches);
}

function award(title: string, guests: Standing[]): HTMLElement | false {
  const lines = guests.map(({ name, colour, won, voted }) =>
    el(
      'p',
      styled(el('bdi', name), { color: colourOf(colour) }),
      ' ',
      el('small', t('wonOf', { won, voted })),
    ),
  );
  return lines.length > 0 && el('.award', el('h3', title), ...lines);
}

function closestCall(result: Result): HTMLElement {
  const top = [...result.split].sort((a, b) => b.weight - a.weight).slice(0, 2);
  const sides = top.map(({ label, weight }) => el('p', el('bdi', label), ' ', el('small', String(weight))));
  return el('.award', el('h3', t('closest')), ...sides);
}

export function drawRecap(recap: Recap): HTMLElement {
  const { path } = recap;
  const earlier = recap.rounds - path.length;
  return el(
    '.recap',
    el('h2', t('path')),
    el(
      '.awards',
      award(t('most'), recap.most),
      award(t('least'), recap.least),
      recap.closest && closestCall(recap.closest),
    ),
    earlier > 0 && el('p.earlier', t('earlierRounds', { count: earlier })),
    el('ol.path', ...path.map(fork)),
  );
}
