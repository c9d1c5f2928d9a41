import type { Words } from './en';

export const es: Words = {
  video: 'Vídeo',
  segmentMap: 'Mapa de segmentos',
  moments: 'Momentos',
  unreadable: '{name}: No se ha podido leer ({cause}).',
  unrelated: '{name}: No es un vídeo, un archivo de historia ni subtítulos.',
  foundTwineFilm: 'Una película de Twine: {name}, con imágenes para {count} de {total} escenas.',
  foundNetflixFilm: 'Una película en el formato de Netflix: {names}.',
  foundWebStory: 'Una historia web: {name}.',
  foundOwnClips: 'Una historia web que reproduce sus propios clips: {name}.',
  foundShelf: 'Una estantería con {count} títulos: {names}.',
  willNotPlay: '{name} no se puede reproducir. {cause}',
  passedOver: 'Se omite {name}. {cause}',
  leftoverOther: 'No es una película ni una historia, ni forma parte de una.',
  leftoverArchive: 'El archivo no contiene ninguna historia.',
  leftoverPage: 'Una página sin scripts se toma por un léeme. Si es una historia, ábrela por separado.',
  leftoverCopy: 'Es otra copia de {name}, sin vídeo propio.',
  stillMissing: 'Falta: {parts}.',
  videoElsewhere:
    'Su direct.json nombra el vídeo {path}, que no se ha encontrado. Pon el vídeo en la carpeta del título.',
  videoUnnamed: 'Su direct.json está dañado o no nombra ningún vídeo. Pon el vídeo en la carpeta del título.',
  onlyVideos:
    'Hay vídeo ({names}), pero no hay historia. Una película necesita también una historia de Twine, un mapa de segmentos y momentos, o un .intpak.',
  severalPages:
    'Hay varias páginas ({names}) y ninguna es index.html. Abre la que empieza la historia, o ponle ese nombre.',
  foundNothing:
    'No hay película ni historia entre {names}. Una película necesita una historia de Twine, o un vídeo con sus archivos de historia. Una historia web necesita una página .html.',
  foundNoFiles: 'No contiene archivos.',
  unfinished: '{name}: Solo hay una parte. Deja que termine la descarga, o cópialo de nuevo.',
  oversize:
    '{name}: Ocupa {size} MB, y un archivo de historia no puede pasar de {limit} MB. Guarda las imágenes y los sonidos en archivos aparte.',
  otherArchive:
    '{name}: Es un archivo en formato {format}, y aquí solo se abre ZIP. Descomprímelo con un programa como 7-Zip o The Unarchiver, y abre la carpeta.',
  document:
    '{name}: Es un documento en formato {format}. Una historia debe ser una página web, o Twee guardado como texto sin formato.',
  savedPage:
    '{name}: Es una captura de una página hecha por un navegador, y en ella no funciona una historia. Guarda la página como HTML, o descarga la historia misma.',
  program: '{name}: Es un programa, y aquí no se puede ejecutar. Busca una versión para navegador.',
  shortcut: '{name}: Solo apunta a algo que está en otro lugar. Consíguelo y ábrelo.',
  zipDamaged: '{name}: El archivo está dañado o incompleto. Descárgalo o créalo de nuevo.',
  zipEncrypted: '{name}: El archivo tiene contraseña. Descomprímelo tú y abre la carpeta.',
  zipOutside: '{name}: Se ha rechazado el archivo, porque «{entry}» apunta fuera de él.',
  zipMethod:
    '{name}: El archivo está dividido, o comprimido de forma poco habitual. Descomprímelo tú y abre la carpeta.',
  zipTooMany: '{name}: El archivo tiene más de {count} entradas. Descomprímelo tú y abre la carpeta.',
  zipTooLarge: '{name}: El archivo contiene más de {gigabytes} GB. Descomprímelo tú y abre la carpeta.',
  zipCrowded:
    '{name}: Los otros archivos comprimidos de esta carpeta ya contienen demasiadas entradas. Abre este por separado.',
  zipOver4Gb:
    '{name}: El archivo pasa de 4 GB y no usa ZIP64, como los de los Mac antiguos. Descomprímelo en un Mac o con 7-Zip, y abre la carpeta.',
  zipSwells:
    '{name}: El archivo contiene mucho más texto del que tiene una historia. Si te fías de él, descomprímelo tú y abre la carpeta.',
  noRoom:
    'Este navegador no tiene espacio para descomprimir {gigabytes} GB. Descomprime tú el archivo y abre la carpeta.',
  linkInvalid: 'Ese enlace no se puede abrir. Debe empezar por http:// o https://, y no llevar contraseña.',
  linkOffline: 'Este ordenador no tiene conexión. Conéctalo a internet y vuelve a intentarlo.',
  linkUnreachable:
    'No se pudo contactar con {host}{detail}. Comprueba el enlace y la conexión, y vuelve a intentarlo.',
  linkSilent: '{host} ha dejado de responder. Inténtalo más tarde.',
  linkMissing: 'No hay nada en {address} ({detail}). Comprueba el enlace, también las mayúsculas.',
  linkLogin: '{host} pide iniciar sesión, o no lo permite. Descárgalo con tu navegador y abre el archivo.',
  linkStatus: '{host} respondió con un error ({detail}). Inténtalo más tarde.',
  linkNotAFilm:
    '{address} no es una película publicada, un ZIP ni una estantería. Si esa página ofrece una descarga, abre la descarga.',
  linkNewer:
    '{address} se publicó con un Show of Hands más reciente. Actualiza este, o reproduce la película en su propia página.',
  linkDamaged:
    'La lista de {address} está dañada, o nombra archivos fuera de su carpeta. Pide que la publiquen de nuevo.',
  linkChanged: '{address} no es el archivo que describe su lista. Pide que lo publiquen de nuevo.',
  linkTooLarge:
    '{address} es demasiado grande para abrirlo por enlace: los límites son {gigabytes} GB, {count} archivos y 32 MB de archivos de historia. Descárgalo y abre su carpeta.',
  linkNoRoom: 'Este navegador no tiene sitio para {detail}. Descárgalo y abre el archivo.',
  linkCutShort: 'La descarga de {address} se interrumpió. Comprueba la conexión y vuelve a intentarlo.',
  linkMixed:
    'Esta página es segura y {host} no, así que el navegador no descarga nada de allí. Prueba el enlace con https://, o descárgalo y suéltalo aquí.',
  linkRefused:
    '{host} no deja que otros sitios lean esto (CORS). Descárgalo y suéltalo aquí, o reprodúcelo en su propia página.',
  linkBarred:
    '{address} lleva a los archivos de este mismo sitio o a una dirección privada, y no se ha abierto. Pide otro enlace.',
  linkNested: '{address} es una estantería dentro de demasiadas otras. Ábrela con su propio enlace.',
  track: 'Pista {number}',
  pictureSubtitles: '{name}: No se admiten subtítulos .{extension}. Usa un archivo .srt o .vtt.',
  otherSubtitles: '{name}: No se admiten subtítulos .{extension}. Conviértelos a .srt o .vtt.',
  noTimings: '{name}: No contiene subtítulos: ninguna línea indica un inicio y un final.',
};
