// The names that phones give guests who have typed none. They need no approval.
// Released phones draw from these lists too, so keep a word here even if it is removed from ui/words/.
import { type Random, drawOne } from '../world';

/** A name's first word and its second, for each language. */
const WORDS = [
  [
    'Brave Calm Clever Cosmic Curious Dizzy Fancy Jolly Lucky Mighty Sleepy Speedy',
    'Badger Beaver Falcon Fox Gecko Koala Lemur Otter Owl Panda Tiger Walrus',
  ],
  [
    'Tejón Castor Halcón Zorro Lobo Koala Lémur Oso Búho Panda Tigre Pulpo',
    'Audaz Sereno Listo Cósmico Curioso Genial Elegante Alegre Feliz Fuerte Dormilón Veloz',
  ],
  [
    'Blaireau Castor Faucon Renard Gecko Koala Loup Ours Hibou Panda Tigre Morse',
    'Brave Calme Malin Cosmique Curieux Farceur Chic Joyeux Chanceux Costaud Rêveur Rapide',
  ],
  [
    'Mutiger Ruhiger Kluger Wilder Frecher Flinker Schicker Froher Netter Starker Müder Schneller',
    'Dachs Biber Falke Fuchs Gecko Koala Lemur Otter Uhu Panda Tiger Igel',
  ],
  [
    'Texugo Castor Falcão Lobo Tucano Coala Lêmure Urso Tatu Panda Tigre Polvo',
    'Valente Calmo Esperto Cósmico Curioso Genial Chique Alegre Sortudo Forte Sonolento Veloz',
  ],
] as const;

const BY_LANGUAGE = WORDS.map(([firsts, seconds]) =>
  firsts.split(' ').flatMap((first) => seconds.split(' ').map((second) => `${first} ${second}`)),
);

const listWith = (name: string): string[] | undefined => BY_LANGUAGE.find((names) => names.includes(name));

export const isStockName = (name: string): boolean => listWith(name) !== undefined;

/** A name in the language of the stock name `like`, or else in English. */
export const drawStockName = (like: string | undefined, random: Random): string =>
  drawOne(listWith(like ?? '') ?? BY_LANGUAGE[0] ?? [], random) ?? '';
