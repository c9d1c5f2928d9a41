import type { Words } from './en';

export const pt: Words = {
  startParty: 'Votar com amigos',
  notLoaded: '{site} não responde. Verifique a conexão e tente de novo.',
  tooOld: 'Este navegador é antigo demais para uma festa. Atualize-o ou use outro.',
};
