import type { Words } from './en';

export const es: Words = {
  startParty: 'Votar con amigos',
  notLoaded: '{site} no responde. Comprueba la conexión e inténtalo de nuevo.',
  tooOld: 'Este navegador es demasiado antiguo para organizar una fiesta. Actualízalo o usa otro.',
};
