import type { Words } from './en';

export const de: Words = {
  video: 'Video',
  segmentMap: 'Segmentplan',
  moments: 'Momente',
  unreadable: '{name}: Die Datei konnte nicht gelesen werden ({cause}).',
  unrelated: '{name}: Das ist weder ein Video noch eine Geschichte noch sind es Untertitel.',
  foundTwineFilm: 'Ein Twine-Film: {name}, mit Material für {count} von {total} Szenen.',
  foundNetflixFilm: 'Ein Film im Format von Netflix: {names}.',
  foundWebStory: 'Eine Web-Geschichte: {name}.',
  foundOwnClips: 'Eine Web-Geschichte, die ihre Clips selbst abspielt: {name}.',
  foundShelf: 'Ein Regal mit {count} Titeln: {names}.',
  willNotPlay: '{name} lässt sich nicht abspielen. {cause}',
  passedOver: '{name} wird übergangen. {cause}',
  leftoverOther: 'Das ist weder ein Film noch eine Geschichte noch ein Teil davon.',
  leftoverArchive: 'Das Archiv enthält keine Geschichte.',
  leftoverPage: 'Eine Seite ohne Skripte gilt als Liesmich. Wenn sie eine Geschichte ist, öffne sie einzeln.',
  leftoverCopy: 'Das ist eine weitere Kopie von {name}, ohne eigenes Video.',
  stillMissing: 'Es fehlt: {parts}.',
  videoElsewhere:
    'Die direct.json nennt das Video {path}, das nicht gefunden wurde. Leg das Video in den Ordner des Titels.',
  videoUnnamed:
    'Die direct.json ist beschädigt oder nennt kein Video. Leg das Video in den Ordner des Titels.',
  onlyVideos:
    'Es gibt Video ({names}), aber keine Geschichte. Ein Film braucht auch eine Twine-Geschichte, Segmentplan und Momente oder ein .intpak.',
  severalPages:
    'Es gibt mehrere Seiten ({names}), und keine heißt index.html. Öffne die, mit der die Geschichte beginnt, oder gib ihr diesen Namen.',
  foundNothing:
    'Unter {names} ist weder ein Film noch eine Geschichte. Ein Film braucht eine Twine-Geschichte oder ein Video mit Story-Dateien, eine Web-Geschichte eine .html-Seite.',
  foundNoFiles: 'Darin sind keine Dateien.',
  unfinished:
    '{name}: Nur ein Teil davon ist da. Warte das Ende des Downloads ab oder kopiere die Datei neu.',
  oversize:
    '{name}: Die Datei hat {size} MB, eine Geschichte darf höchstens {limit} MB haben. Leg Bilder und Töne in eigene Dateien.',
  otherArchive:
    '{name}: Das ist ein Archiv im Format {format}, und hier wird nur ZIP geöffnet. Entpacke es mit einem Programm wie 7-Zip oder The Unarchiver und öffne den Ordner.',
  document:
    '{name}: Das ist ein Dokument im Format {format}. Eine Geschichte muss eine Webseite sein oder Twee als reiner Text.',
  savedPage:
    '{name}: Das ist der Schnappschuss einer Seite, in dem keine Geschichte läuft. Speichere die Seite als HTML oder lade die Geschichte selbst herunter.',
  program:
    '{name}: Das ist ein Programm, das hier nicht laufen kann. Such nach einer Version für den Browser.',
  shortcut: '{name}: Das verweist nur auf etwas, das woanders liegt. Hol dir das und öffne es.',
  zipDamaged:
    '{name}: Das Archiv ist beschädigt oder unvollständig. Lade es neu herunter oder erstelle es neu.',
  zipEncrypted: '{name}: Das Archiv hat ein Passwort. Entpacke es selbst und öffne den Ordner.',
  zipOutside: '{name}: Das Archiv wurde abgelehnt, weil „{entry}“ aus ihm hinausführt.',
  zipMethod:
    '{name}: Das Archiv ist geteilt oder ungewöhnlich gepackt. Entpacke es selbst und öffne den Ordner.',
  zipTooMany: '{name}: Das Archiv hat über {count} Einträge. Entpacke es selbst und öffne den Ordner.',
  zipTooLarge: '{name}: Das Archiv enthält über {gigabytes} GB. Entpacke es selbst und öffne den Ordner.',
  zipCrowded:
    '{name}: Die anderen Archive in diesem Ordner enthalten schon zu viele Dateien. Öffne dieses einzeln.',
  zipOver4Gb:
    '{name}: Das Archiv hat über 4 GB und kein ZIP64, wie bei älteren Macs. Entpacke es auf einem Mac oder mit 7-Zip und öffne den Ordner.',
  zipSwells:
    '{name}: Das Archiv enthält weit mehr Text als eine Geschichte. Wenn du ihm traust, entpacke es selbst und öffne den Ordner.',
  noRoom:
    'Dieser Browser hat keinen Platz, um {gigabytes} GB zu entpacken. Entpacke das Archiv selbst und öffne den Ordner.',
  linkInvalid:
    'Dieser Link lässt sich nicht öffnen. Er muss mit http:// oder https:// beginnen und darf kein Passwort enthalten.',
  linkOffline: 'Dieser Computer ist offline. Verbinde ihn mit dem Internet und versuch es noch einmal.',
  linkUnreachable:
    '{host} ist nicht erreichbar{detail}. Prüfe den Link und die Verbindung und versuch es noch einmal.',
  linkSilent: '{host} antwortet nicht mehr. Versuch es später noch einmal.',
  linkMissing: 'Unter {address} wurde nichts gefunden ({detail}). Prüfe den Link, auch die Großbuchstaben.',
  linkLogin:
    '{host} verlangt dafür eine Anmeldung oder erlaubt es nicht. Lade es im Browser herunter und öffne die Datei.',
  linkStatus: '{host} hat mit einem Fehler geantwortet ({detail}). Versuch es später noch einmal.',
  linkNotAFilm:
    '{address} ist kein veröffentlichter Film, kein ZIP und kein Regal. Bietet die Seite einen Download an, öffne diesen.',
  linkNewer:
    '{address} wurde mit einem neueren Show of Hands veröffentlicht. Aktualisiere dieses, oder spiel den Film auf seiner eigenen Seite ab.',
  linkDamaged:
    'Die Liste unter {address} ist beschädigt oder nennt Dateien außerhalb ihres Ordners. Bitte darum, den Film neu zu veröffentlichen.',
  linkChanged:
    '{address} ist nicht die Datei, die ihre Liste beschreibt. Bitte darum, den Film neu zu veröffentlichen.',
  linkTooLarge:
    '{address} ist zu groß für einen Link: Die Grenzen sind {gigabytes} GB, {count} Dateien und 32 MB an Story-Dateien. Lade es herunter und öffne den Ordner.',
  linkNoRoom: 'Dieser Browser hat keinen Platz für {detail}. Lade es herunter und öffne die Datei.',
  linkCutShort:
    'Der Download von {address} ist abgebrochen. Prüfe die Verbindung und versuch es noch einmal.',
  linkMixed:
    'Diese Seite ist verschlüsselt und {host} nicht, darum lädt der Browser von dort nichts. Versuch den Link mit https://, oder lade es herunter und zieh es hierher.',
  linkRefused:
    '{host} lässt andere Websites das nicht lesen (CORS). Lade es herunter und zieh es hierher, oder spiel es auf seiner eigenen Seite ab.',
  linkBarred:
    '{address} führt zu den eigenen Dateien dieser Website oder zu einer privaten Adresse und wurde nicht geöffnet. Bitte um einen anderen Link.',
  linkNested: '{address} ist ein Regal in zu vielen anderen Regalen. Öffne es über seinen eigenen Link.',
  track: 'Spur {number}',
  pictureSubtitles:
    '{name}: .{extension}-Untertitel werden nicht unterstützt. Nimm eine .srt- oder .vtt-Datei.',
  otherSubtitles:
    '{name}: .{extension}-Untertitel werden nicht unterstützt. Wandle sie in .srt oder .vtt um.',
  noTimings: '{name}: Die Datei enthält keine Untertitel: Keine Zeile nennt Anfang und Ende.',
};
