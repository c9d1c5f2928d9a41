// Model-made translation.
import type { Words } from './en';

export const de: Words = {
  map: 'Karte der Geschichte',
  endingsFound: 'Gefundene Enden: {found} von {total}',
  ending: 'Ende {number}',
  now: 'Diesmal',
  before: 'Früher',
  never: 'Nicht probiert',
  rightCode: 'Richtiger Code',
  wrongCode: 'Falscher Code',
  noAnswer: 'Keine Antwort',
  playFromHere: 'Von hier weiterspielen',
  wholeMap: 'Ganze Karte',
  noLayout: 'Die Karte ließ sich nicht zeichnen, daher stehen ihre Entscheidungen in einer Liste.',
  goBackTo: 'Zurück zu…',
  whereTo: 'Wohin gehen wir zurück?',
  untried: 'nicht probiert: {options}',
  elsewhere: 'Woandershin',
  cancel: 'Abbrechen',
  forget: 'Karte vergessen',
  forgetWarning: 'Alle bisher gefundenen Wege und Enden werden vergessen.',
  forgotten: 'Der nächste Durchgang beginnt eine neue Karte.',
};
