import type { Words } from './en';

export const pt: Words = {
  play: 'Reproduzir',
  hostAParty: 'Organizar uma festa',
  by: 'De {author}',
  reaching: 'Conectando a {site}…',
  noSite:
    'Esta página não indica nenhum site para festas. Para organizar uma, escolha “Organizar uma festa” em qualquer site do Show of Hands e abra lá este endereço: {address}',
  siteDown:
    '{site} não responde. Verifique a conexão e tente de novo, ou escolha “Organizar uma festa” em outro site do Show of Hands e abra lá este endereço: {address}',
  siteInsecure:
    '{site} não usa HTTPS, então esta página não pode usá-lo. Abra esse site, escolha “Organizar uma festa” e abra lá este endereço: {address}',
  fromDisk:
    'Esta página não pode ser reproduzida de uma pasta do seu computador. Coloque a pasta em um servidor web ou solte-a no player de um site do Show of Hands.',
};
