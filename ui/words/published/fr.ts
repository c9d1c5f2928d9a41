import type { Words } from './en';

export const fr: Words = {
  play: 'Lire',
  hostAParty: 'Organiser une soirée',
  by: 'De {author}',
  reaching: 'Connexion à {site}…',
  noSite:
    'Cette page n’indique aucun site pour les soirées. Pour en organiser une, choisissez « Organiser une soirée » sur n’importe quel site Show of Hands et ouvrez-y cette adresse : {address}',
  siteDown:
    '{site} ne répond pas. Vérifiez la connexion et réessayez, ou choisissez « Organiser une soirée » sur un autre site Show of Hands et ouvrez-y cette adresse : {address}',
  siteInsecure:
    '{site} n’est pas en HTTPS, cette page ne peut donc pas l’utiliser. Ouvrez ce site, choisissez « Organiser une soirée » et ouvrez-y cette adresse : {address}',
  fromDisk:
    'Cette page ne peut pas être lue depuis un dossier de votre ordinateur. Mettez le dossier sur un serveur web, ou déposez-le sur le lecteur d’un site Show of Hands.',
};
