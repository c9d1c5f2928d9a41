import type { Words } from './en';

export const fr: Words = {
  controls: 'Commandes de la soirée',
  elsewhere: 'Cette soirée se déroule dans un autre onglet.',
  moveHere: 'La déplacer ici',
  dismiss: 'OK',
  ended: 'La soirée est terminée.',
  startAnother: 'En lancer une autre',
  keptHere:
    'Elles ne sont gardées que dans ce navigateur. Safari les efface après sept jours sans visite : exportez celles que vous voulez garder.',
  noWorker:
    'La soirée n’a pas pu démarrer. Soit {site} ne répond pas, soit la politique de sécurité de cette page interdit les workers. Rechargez pour réessayer.',
  unreachable:
    '{site} ne répond pas. Nouvel essai en cours. Vérifiez la connexion de cet ordinateur, et que Show of Hands y tourne toujours.',
  storageBlocked:
    'Ce navigateur interdit à la page de stocker quoi que ce soit. La soirée continue, mais un rechargement lui donne un nouveau code, et ses résultats ne sont pas gardés. Exportez-les dans Soirées passées avant de partir.',
  storageFailing:
    'Ce navigateur n’enregistre pas la soirée pour le moment. Nouvel essai en cours. La soirée continue, mais ne rechargez pas tant que ce message est affiché.',
  storageFull:
    'Le stockage est plein. La soirée continue, mais un rechargement peut perdre son code, ses invités et ses votes, et ses résultats ne sont pas gardés. Exportez-les, ou supprimez-en d’anciens, dans Soirées passées.',
};
