// The choices that a room is offered to go back to, a few at a time.
import { tidy } from '../../shared/text/tidy';
import { t } from '../../ui/words/map';
import { nameOf, type Branch, type Card, type Chart } from './chart';

/** Letters, because an audience votes by numbers of its own. More would be too long a list for a phone. */
const LETTERS = [...'ABCDEF'];
const LONGEST_NAME = 70;

export interface Destination {
  card: Card;
  letter: string;
  name: string;
  /** What is left to try there, if anything. */
  note: string;
  /** The options that the note names. */
  untried: string;
}

const untriedAt = ({ offered = [] }: Card): Branch[] => offered.filter(({ seen }) => seen === 'never');
const isPromising = (card: Card): boolean => untriedAt(card).some(({ matters }) => matters);

function lettered(cards: Card[]): Destination[] {
  return cards.map((card, index) => {
    const isNamesake = card.title && cards.some((other) => other !== card && other.title === card.title);
    const labels = nameOf({ title: '', branches: card.offered ?? [] });
    const name = isNamesake ? `${card.title} – ${labels}` : card.title || labels;
    const options = tidy(
      untriedAt(card)
        .map(({ label }) => label)
        .join(', '),
      LONGEST_NAME,
    );
    return {
      card,
      letter: LETTERS[index] ?? '',
      name: tidy(name, LONGEST_NAME),
      note: options && t('untried', { options }),
      untried: options,
    };
  });
}

/** First the choices with something left to try; among those, the last ones of the path just taken. */
export function destinationsOf({ cards, path }: Chart): Destination[][] {
  const latestFirst = [...new Set([...cards, ...path].reverse())].filter(({ save }) => save);
  const ranked = latestFirst.sort((a, b) => Number(isPromising(b)) - Number(isPromising(a)));
  return Array.from({ length: Math.ceil(ranked.length / LETTERS.length) }, (_, page) =>
    lettered(
      cards.filter((card) => ranked.slice(page * LETTERS.length, (page + 1) * LETTERS.length).includes(card)),
    ),
  );
}
