import type { Words } from './en';

export const pt: Words = {
  controls: 'Controles da festa',
  elsewhere: 'Esta festa está em outra aba.',
  moveHere: 'Trazer para cá',
  dismiss: 'OK',
  ended: 'A festa terminou.',
  startAnother: 'Começar outra',
  keptHere:
    'Elas ficam só neste navegador. O Safari as apaga depois de sete dias sem visita, então exporte as que quiser guardar.',
  noWorker:
    'A festa não pôde começar. Ou {site} não responde, ou a política de segurança desta página proíbe workers. Recarregue para tentar de novo.',
  unreachable:
    '{site} não responde. Tentando de novo. Verifique a conexão deste computador e se o Show of Hands ainda roda lá.',
  storageBlocked:
    'Este navegador não deixa a página guardar nada. A festa continua, mas ao recarregar ela ganha um código novo, e os resultados não são guardados. Exporte-os em Festas anteriores antes de sair.',
  storageFailing:
    'Este navegador não está salvando a festa agora. Tentando de novo. A festa continua, mas não recarregue enquanto este aviso aparecer.',
  storageFull:
    'O armazenamento está cheio. A festa continua, mas ao recarregar pode perder o código, os convidados e os votos, e os resultados não são guardados. Exporte-os, ou apague os antigos, em Festas anteriores.',
};
