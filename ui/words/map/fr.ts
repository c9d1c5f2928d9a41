// Model-made translation.
import type { Words } from './en';

export const fr: Words = {
  map: 'Carte de l’histoire',
  endingsFound: 'Fins trouvées : {found} sur {total}',
  ending: 'Fin {number}',
  now: 'Cette fois',
  before: 'Avant',
  never: 'Pas essayé',
  rightCode: 'Bon code',
  wrongCode: 'Mauvais code',
  noAnswer: 'Pas de réponse',
  playFromHere: 'Reprendre ici',
  wholeMap: 'Toute la carte',
  noLayout: 'La carte n’a pas pu être dessinée : ses choix sont donc listés.',
  goBackTo: 'Revenir à…',
  whereTo: 'Où revient-on ?',
  untried: 'pas essayé : {options}',
  elsewhere: 'Ailleurs',
  cancel: 'Annuler',
  forget: 'Oublier la carte',
  forgetWarning: 'Tous les chemins et toutes les fins trouvés seront oubliés.',
  forgotten: 'La prochaine partie commence une nouvelle carte.',
};
