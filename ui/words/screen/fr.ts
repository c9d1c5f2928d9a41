// Model-made translation.
import type { Words } from './en';

export const fr: Words = {
  scanToVote: 'Scannez pour voter',
  qrCode: 'QR code pour rejoindre la soirée',
  orOpen: 'ou ouvrez {site}',
  nobodyYet: 'Personne n’est encore là',
  countHere: 'Présents : {count}',
  connecting: 'Connexion…',
  hidePanel: 'Masquer ce panneau',
  decides: '{name} décide',
  voteOnPhones: 'Votez sur vos téléphones. L’hôte peut choisir depuis le bouton de la barre d’outils.',
  tooManyOptions: 'Ce choix a {count} options, et les téléphones en affichent {most}. Choisissez à l’écran.',
  continue: 'Continuer',
  option: 'Option {number}',
  picture: 'Image {number}',
  teach: 'Apprendre cette page',
  teachFirst: 'Cliquez sur une des options. Elle ne sera pas choisie.',
  teachSecond: 'Cliquez maintenant sur une autre option.',
  teachUnlike: 'Ces deux-là se ressemblent trop peu. Cliquez à nouveau sur une option.',
  teachFound: '{count} options trouvées. Sont-elles les bonnes ?',
  teachAgain: 'Recommencer',
  teachUnsaved:
    'La règle n’a pas pu être enregistrée. Supprimez d’anciennes soirées ou règles dans les options, puis recommencez.',
};
