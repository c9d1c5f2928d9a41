import type { Words } from './en';

export const de: Words = {
  play: 'Abspielen',
  hostAParty: 'Party veranstalten',
  by: 'Von {author}',
  reaching: 'Verbinde mit {site} …',
  noSite:
    'Diese Seite nennt keine Website für Partys. Wähle auf einer beliebigen Show-of-Hands-Website „Party veranstalten“ und öffne dort diese Adresse: {address}',
  siteDown:
    '{site} antwortet nicht. Prüfe die Verbindung und versuche es erneut, oder wähle auf einer anderen Show-of-Hands-Website „Party veranstalten“ und öffne dort diese Adresse: {address}',
  siteInsecure:
    '{site} nutzt kein HTTPS, daher kann diese Seite sie nicht verwenden. Öffne die Website, wähle „Party veranstalten“ und öffne dort diese Adresse: {address}',
  fromDisk:
    'Diese Seite lässt sich nicht aus einem Ordner auf deinem Computer abspielen. Lege den Ordner auf einen Webserver oder ziehe ihn auf den Player einer Show-of-Hands-Website.',
};
