export const en = {
  play: 'Play',
  hostAParty: 'Host a party',
  by: 'By {author}',
  reaching: 'Reaching {site}…',
  noSite:
    'This page names no site for parties. To host one, choose “Host a party” on any Show of Hands site and open this address there: {address}',
  siteDown:
    '{site} does not answer. Check the connection and try again, or choose “Host a party” on another Show of Hands site and open this address there: {address}',
  siteInsecure:
    '{site} is not on HTTPS, so this page cannot use it. Open that site, choose “Host a party”, and open this address there: {address}',
  fromDisk:
    'This page cannot play from a folder on your computer. Put the folder on a web server, or drop it on the player of a Show of Hands site.',
};

export type Words = typeof en;
