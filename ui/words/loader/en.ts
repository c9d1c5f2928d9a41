export const en = {
  startParty: 'Vote with friends',
  notLoaded: '{site} does not answer. Check the connection, and try again.',
  tooOld: 'This browser is too old to host a party. Update it, or use another.',
};

export type Words = typeof en;
