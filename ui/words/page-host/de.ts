import type { Words } from './en';

export const de: Words = {
  controls: 'Party steuern',
  elsewhere: 'Diese Party läuft in einem anderen Tab.',
  moveHere: 'Hierher holen',
  dismiss: 'OK',
  ended: 'Die Party ist zu Ende.',
  startAnother: 'Neue starten',
  keptHere:
    'Sie liegen nur in diesem Browser. Safari löscht sie nach sieben Tagen ohne Besuch. Exportiere also, was du behalten willst.',
  noWorker:
    'Die Party konnte nicht starten. Entweder antwortet {site} nicht, oder die Sicherheitsrichtlinie dieser Seite verbietet Worker. Lade neu, um es noch einmal zu versuchen.',
  unreachable:
    '{site} antwortet nicht. Neuer Versuch läuft. Prüfe die Verbindung dieses Computers und ob Show of Hands dort noch läuft.',
  storageBlocked:
    'Dieser Browser lässt die Seite nichts speichern. Die Party geht weiter, aber nach dem Neuladen hat sie einen neuen Code, und ihre Ergebnisse bleiben nicht erhalten. Exportiere sie vorher unter Frühere Partys.',
  storageFailing:
    'Dieser Browser speichert die Party gerade nicht. Neuer Versuch läuft. Die Party geht weiter, aber lade nicht neu, solange dieser Hinweis steht.',
  storageFull:
    'Der Speicher ist voll. Die Party geht weiter, aber beim Neuladen können Code, Gäste und Stimmen verloren gehen, und ihre Ergebnisse bleiben nicht erhalten. Exportiere sie oder lösche alte unter Frühere Partys.',
};
