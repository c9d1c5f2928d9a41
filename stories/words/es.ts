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
  zipDamaged: '{name}: El archivo está dañado o incompleto. Descárgalo o créalo de nuevo.',
  zipEncrypted: '{name}: El archivo tiene contraseña. Descomprímelo tú y abre la carpeta.',
  zipOutside: '{name}: Se ha rechazado el archivo, porque «{entry}» apunta fuera de él.',
  zipMethod:
    '{name}: El archivo está dividido, o comprimido de forma poco habitual. Descomprímelo tú y abre la carpeta.',
  zipTooMany: '{name}: El archivo tiene más de {count} entradas. Descomprímelo tú y abre la carpeta.',
  zipTooLarge: '{name}: El archivo contiene más de {gigabytes} GB. Descomprímelo tú y abre la carpeta.',
  track: 'Pista {number}',
  pictureSubtitles: '{name}: No se admiten subtítulos .{extension}. Usa un archivo .srt o .vtt.',
  otherSubtitles: '{name}: No se admiten subtítulos .{extension}. Conviértelos a .srt o .vtt.',
  noTimings: '{name}: No contiene subtítulos: ninguna línea indica un inicio y un final.',
};
