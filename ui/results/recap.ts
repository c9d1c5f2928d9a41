// The recap, in plain DOM so that the overlay can draw it too.
import type { PathEntry, Recap, Result, Standing } from '../../shared/protocol/down';
import { colourOf } from '../guests/colours';
import { el, styled } from '../browser/element';
import { barsOf, howDecided, weightIn } from './outcome';
import { t } from '../words/party';

/** One round of the path. The winner comes first, on the line, and the other options branch off it. */
function fork(result: Result): HTMLElement {
  const bars = barsOf(result.split).sort(
    (a, b) => Number(b.pick === result.winner) - Number(a.pick === result.winner),
  );
  const branches = bars.map(({ pick, label, weight, share }) => {
    const { first } = result.split.find((each) => each.pick === pick) ?? {};
    const taken = pick === result.winner;
    const branch = el(
      taken ? '.branch.taken' : '.branch',
      el('bdi', taken && '✓ ', label),
      el('b', first && `${first.weight} → `, weightIn(result, weight)),
    );
    return styled(branch, { '--share': share });
  });
  const notes = [
    result.split.some(({ first }) => first) && t('votedAgain'),
    result.how !== 'votes' && howDecided(result),
  ];
  const note = notes.filter(Boolean).join(' · ');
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
  const sides = top.map(({ label, weight }) =>
    el('p', el('bdi', label), ' ', el('small', weightIn(result, weight))),
  );
  return el('.award', el('h3', t('closest')), ...sides);
}

/** The path, cut wherever the showing changes, with each part under its title. */
function pathByTitle(path: PathEntry[]): HTMLElement[] {
  const starts = [...path.keys()].filter(
    (index) => index === 0 || path[index]?.showing !== path[index - 1]?.showing,
  );
  return starts.map((start, index) => {
    const rounds = path.slice(start, starts[index + 1]);
    const title = rounds[0]?.title;
    return el('section.showing', title && el('h3', el('bdi', title)), el('ol.path', ...rounds.map(fork)));
  });
}

export function drawRecap(recap: Recap): HTMLElement {
  const { path } = recap;
  const earlier = recap.rounds - path.length;
  return el(
    '.recap',
    recap.ending && el('p.ending-name', '★ ', el('bdi', recap.ending)),
    el('h2', t('path')),
    el(
      '.awards',
      award(t('most'), recap.most),
      award(t('least'), recap.least),
      recap.closest && closestCall(recap.closest),
    ),
    earlier > 0 && el('p.earlier', t('earlierRounds', { count: earlier })),
    ...pathByTitle(path),
  );
}
