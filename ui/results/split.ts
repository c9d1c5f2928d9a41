// A vote that is being talked over, beside the first if it is a later one. In plain DOM, so that the overlay can draw it.
import type { Result, Share } from '../../shared/protocol/down';
import { el, styled } from '../browser/element';
import { t } from '../words/party';
import { labelIn } from './outcome';

const SHORT_LIST = 4;
/** Longer labels stand above their bars, and not beside them. */
const SHORT_LABEL = 18;

interface Column {
  title: string;
  weightOf(share: Share): number;
}

const heaviest = ({ weight, first }: Share): number => Math.max(weight, first?.weight ?? 0);

function columnsOf({ split, inPoints }: Result): Column[] {
  const latest = ({ weight }: Share): number => weight;
  if (!split.some(({ first }) => first))
    return [{ title: t(inPoints ? 'inPoints' : 'inVotes'), weightOf: latest }];
  return [
    { title: t('firstVote'), weightOf: ({ first }) => first?.weight ?? 0 },
    { title: t('thisVote'), weightOf: latest },
  ];
}

function drawRow(share: Share, { split }: Result, columns: Column[]): HTMLElement {
  const cells = columns.map(({ weightOf }) => {
    const total = split.reduce((sum, each) => sum + weightOf(each), 0);
    return styled(el('td', String(weightOf(share))), { '--share': weightOf(share) / (total || 1) });
  });
  const audience = share.audience ? el('small', t('ofAudience', { count: share.audience })) : undefined;
  const label = Object.assign(el('th', el('bdi', share.label), audience), { scope: 'row' });
  return el('tr', label, ...cells);
}

/** A short list is shown whole and in its own order. Of a longer one, only what was picked, heaviest first. */
function sharesShown({ split }: Result): Share[] {
  if (split.length <= SHORT_LIST) return split;
  return split
    .filter((share) => heaviest(share) > 0 || share.audience)
    .sort((a, b) => heaviest(b) - heaviest(a));
}

export function drawSplit(talk: Result): HTMLElement {
  const columns = columnsOf(talk);
  const shares = sharesShown(talk);
  const rows = shares.map((share) => drawRow(share, talk, columns));
  const titles = [t('talkItOver'), ...columns.map(({ title }) => title)];
  const winner = labelIn(talk, talk.winner);
  return el(
    shares.some(({ label }) => label.length > SHORT_LABEL) ? '.split-table.stacked' : '.split-table',
    el('table', el('thead', el('tr', ...titles.map((title) => el('th', title)))), el('tbody', ...rows)),
    winner === undefined ? el('p', t('willDraw')) : el('p', t('willChoose'), ' ', el('bdi', winner)),
  );
}
