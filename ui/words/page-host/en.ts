export const en = {
  controls: 'Party controls',
  elsewhere: 'This party is running in another tab.',
  moveHere: 'Move it here',
  dismiss: 'OK',
  ended: 'The party has ended.',
  startAnother: 'Start another',
  keptHere:
    'These are kept only in this browser. Safari deletes them after seven days without a visit, so export any that you want to keep.',
  noWorker:
    'The party could not start. Either {site} does not answer, or this page’s security policy forbids workers. Reload to try again.',
  unreachable:
    '{site} does not answer. Trying again. Check this computer’s connection, and that Show of Hands still runs there.',
  storageBlocked:
    'This browser lets the page store nothing. The party goes on, but a reload gives it a new code, and its results are not kept. Export them under Past parties before you leave.',
  storageFailing:
    'This browser is not saving the party just now. Trying again. The party goes on, but do not reload until this note has gone.',
  storageFull:
    'Storage is full. The party goes on, but a reload may lose its code, guests and ballots, and its results are not kept. Export them, or delete old ones, under Past parties.',
};

export type Words = typeof en;
