import type { Words } from './en';

export const de: Words = {
  startParty: 'Mit Freunden abstimmen',
  notLoaded: '{site} antwortet nicht. Prüfe die Verbindung und versuche es erneut.',
  tooOld: 'Dieser Browser ist zu alt für eine Party. Aktualisiere ihn oder nimm einen anderen.',
};
