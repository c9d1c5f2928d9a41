import type { Words } from './en';

export const fr: Words = {
  startParty: 'Voter entre amis',
  notLoaded: '{site} ne répond pas. Vérifiez la connexion et réessayez.',
  tooOld: 'Ce navigateur est trop ancien pour une soirée. Mettez-le à jour ou prenez-en un autre.',
};
