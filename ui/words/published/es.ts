import type { Words } from './en';

export const es: Words = {
  play: 'Reproducir',
  hostAParty: 'Organizar una fiesta',
  by: 'De {author}',
  reaching: 'Conectando con {site}…',
  noSite:
    'Esta página no indica ningún sitio para fiestas. Para organizar una, elige «Organizar una fiesta» en cualquier sitio de Show of Hands y abre allí esta dirección: {address}',
  siteDown:
    '{site} no responde. Comprueba la conexión e inténtalo de nuevo, o elige «Organizar una fiesta» en otro sitio de Show of Hands y abre allí esta dirección: {address}',
  siteInsecure:
    '{site} no usa HTTPS, así que esta página no puede usarlo. Abre ese sitio, elige «Organizar una fiesta» y abre allí esta dirección: {address}',
  fromDisk:
    'Esta página no se puede reproducir desde una carpeta de tu ordenador. Sube la carpeta a un servidor web o suéltala en el reproductor de un sitio de Show of Hands.',
};
