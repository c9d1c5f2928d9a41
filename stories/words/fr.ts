import type { Words } from './en';

export const fr: Words = {
  video: 'Vidéo',
  segmentMap: 'Carte des segments',
  moments: 'Moments',
  unreadable: '{name} : lecture impossible ({cause}).',
  unrelated: '{name} : ce n’est ni une vidéo, ni un fichier d’histoire, ni des sous-titres.',
  foundTwineFilm: 'Un film Twine : {name}, avec des images pour {count} scènes sur {total}.',
  foundNetflixFilm: 'Un film au format de Netflix : {names}.',
  foundWebStory: 'Une histoire web : {name}.',
  foundOwnClips: 'Une histoire web qui lit ses propres clips : {name}.',
  foundShelf: 'Une étagère de {count} titres : {names}.',
  willNotPlay: '{name} ne peut pas être lu. {cause}',
  passedOver: '{name} est ignoré. {cause}',
  leftoverOther: 'Ce n’est ni un film, ni une histoire, ni une partie de l’un d’eux.',
  leftoverArchive: 'L’archive ne contient aucune histoire.',
  leftoverPage: 'Une page sans script est prise pour un lisez-moi. Si c’est une histoire, ouvrez-la seule.',
  leftoverCopy: 'C’est une autre copie de {name}, sans vidéo à elle.',
  stillMissing: 'Il manque : {parts}.',
  videoElsewhere:
    'Son direct.json désigne la vidéo {path}, qui est introuvable. Mettez la vidéo dans le dossier du titre.',
  videoUnnamed:
    'Son direct.json est abîmé, ou ne désigne aucune vidéo. Mettez la vidéo dans le dossier du titre.',
  onlyVideos:
    'Il y a de la vidéo ({names}), mais pas d’histoire. Il faut aussi une histoire Twine, une carte des segments et des moments, ou un .intpak.',
  severalPages:
    'Il y a plusieurs pages ({names}), et aucune n’est index.html. Ouvrez celle qui commence l’histoire, ou donnez-lui ce nom.',
  foundNothing:
    'Ni film ni histoire parmi {names}. Un film demande une histoire Twine, ou une vidéo avec ses fichiers d’histoire. Une histoire web demande une page .html.',
  foundNoFiles: 'Il n’y a aucun fichier dedans.',
  unfinished: '{name} : il n’y en a qu’une partie. Laissez le téléchargement finir, ou recopiez-le.',
  oversize:
    '{name} : il fait {size} Mo, et un fichier d’histoire ne peut dépasser {limit} Mo. Mettez les images et les sons dans des fichiers à part.',
  otherArchive:
    '{name} : c’est une archive au format {format}, et seul ZIP s’ouvre ici. Décompressez-la avec un programme comme 7-Zip ou The Unarchiver, puis ouvrez le dossier.',
  document:
    '{name} : c’est un document au format {format}. Une histoire doit être une page web, ou du Twee enregistré en texte brut.',
  savedPage:
    '{name} : c’est l’instantané d’une page, où une histoire ne peut pas tourner. Enregistrez la page en HTML, ou téléchargez l’histoire elle-même.',
  program: '{name} : c’est un programme, qui ne peut pas tourner ici. Cherchez une version pour navigateur.',
  shortcut:
    '{name} : ce n’est qu’un lien vers quelque chose qui se trouve ailleurs. Récupérez-le, puis ouvrez-le.',
  zipDamaged: '{name} : l’archive est abîmée ou incomplète. Téléchargez-la ou refaites-la.',
  zipEncrypted: '{name} : l’archive a un mot de passe. Décompressez-la vous-même, puis ouvrez le dossier.',
  zipOutside: '{name} : l’archive est refusée, car « {entry} » pointe en dehors d’elle.',
  zipMethod:
    '{name} : l’archive est scindée, ou compressée de façon inhabituelle. Décompressez-la vous-même, puis ouvrez le dossier.',
  zipTooMany:
    '{name} : l’archive a plus de {count} entrées. Décompressez-la vous-même, puis ouvrez le dossier.',
  zipTooLarge:
    '{name} : l’archive contient plus de {gigabytes} Go. Décompressez-la vous-même, puis ouvrez le dossier.',
  zipCrowded:
    '{name} : les autres archives de ce dossier contiennent déjà trop de fichiers. Ouvrez celle-ci seule.',
  zipOver4Gb:
    '{name} : l’archive dépasse 4 Go sans ZIP64, comme celles des anciens Mac. Décompressez-la sur un Mac ou avec 7-Zip, puis ouvrez le dossier.',
  zipSwells:
    '{name} : l’archive contient bien plus de texte qu’une histoire. Si elle est sûre, décompressez-la vous-même, puis ouvrez le dossier.',
  noRoom:
    'Ce navigateur n’a pas la place de décompresser {gigabytes} Go. Décompressez l’archive vous-même, puis ouvrez le dossier.',
  linkInvalid:
    'Ce lien ne peut pas être ouvert. Il doit commencer par http:// ou https://, et ne contenir aucun mot de passe.',
  linkOffline: 'Cet ordinateur est hors ligne. Connectez-le à Internet, puis réessayez.',
  linkUnreachable: '{host} est injoignable{detail}. Vérifiez le lien et la connexion, puis réessayez.',
  linkSilent: '{host} ne répond plus. Réessayez plus tard.',
  linkMissing: 'Il n’y a rien à l’adresse {address} ({detail}). Vérifiez le lien, majuscules comprises.',
  linkLogin:
    '{host} demande de se connecter, ou ne le permet pas. Téléchargez-le dans votre navigateur, puis ouvrez le fichier.',
  linkStatus: '{host} a répondu par une erreur ({detail}). Réessayez plus tard.',
  linkNotAFilm:
    '{address} n’est ni un film publié, ni un ZIP, ni une étagère. Si cette page propose un téléchargement, ouvrez celui-ci.',
  linkNewer:
    '{address} a été publié par un Show of Hands plus récent. Mettez celui-ci à jour, ou lancez le film sur sa propre page.',
  linkDamaged:
    'La liste à l’adresse {address} est endommagée, ou nomme des fichiers hors de son dossier. Demandez qu’elle soit publiée de nouveau.',
  linkChanged: '{address} n’est pas le fichier que décrit sa liste. Demandez qu’il soit publié de nouveau.',
  linkTooLarge:
    '{address} est trop gros pour être ouvert par un lien. Les limites sont de {gigabytes} Go, {count} fichiers et 32 Mo de fichiers d’histoire. Téléchargez-le, puis ouvrez son dossier.',
  linkNoRoom: 'Ce navigateur n’a pas de place pour {detail}. Téléchargez-le, puis ouvrez le fichier.',
  linkCutShort: 'Le téléchargement de {address} s’est interrompu. Vérifiez la connexion, puis réessayez.',
  linkMixed:
    'Cette page est sécurisée et {host} ne l’est pas, donc le navigateur n’y télécharge rien. Essayez le lien avec https://, ou téléchargez-le et déposez-le ici.',
  linkRefused:
    '{host} ne laisse pas d’autres sites lire ceci (CORS). Téléchargez-le et déposez-le ici, ou lancez-le sur sa propre page.',
  linkBarred:
    '{address} mène aux fichiers de ce site ou à une adresse privée, et n’a pas été ouvert. Demandez un autre lien.',
  linkNested: '{address} est une étagère contenue dans trop d’autres. Ouvrez-la par son propre lien.',
  track: 'Piste {number}',
  pictureSubtitles:
    '{name} : les sous-titres .{extension} ne sont pas pris en charge. Utilisez un fichier .srt ou .vtt.',
  otherSubtitles:
    '{name} : les sous-titres .{extension} ne sont pas pris en charge. Convertissez-les en .srt ou .vtt.',
  noTimings: '{name} : aucun sous-titre, car aucune ligne n’indique un début et une fin.',
};
