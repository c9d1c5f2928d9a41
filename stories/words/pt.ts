import type { Words } from './en';

export const pt: Words = {
  video: 'Vídeo',
  segmentMap: 'Mapa de segmentos',
  moments: 'Momentos',
  unreadable: '{name}: Não foi possível ler ({cause}).',
  unrelated: '{name}: Não é um vídeo, um arquivo de história nem legendas.',
  foundTwineFilm: 'Um filme do Twine: {name}, com imagens para {count} de {total} cenas.',
  foundNetflixFilm: 'Um filme no formato da Netflix: {names}.',
  foundWebStory: 'Uma história web: {name}.',
  foundOwnClips: 'Uma história web que toca os próprios clipes: {name}.',
  foundShelf: 'Uma estante com {count} títulos: {names}.',
  stillMissing: 'Falta: {parts}.',
  videoElsewhere:
    'O direct.json indica o vídeo {path}, que não foi encontrado. Coloque o vídeo na pasta do título.',
  videoUnnamed:
    'O direct.json está danificado ou não indica nenhum vídeo. Coloque o vídeo na pasta do título.',
  onlyVideos:
    'Há vídeo ({names}), mas não há história. Um filme também precisa de uma história do Twine, de um mapa de segmentos e momentos, ou de um .intpak.',
  severalPages:
    'Há várias páginas ({names}), e nenhuma é index.html. Abra a que começa a história, ou dê esse nome a ela.',
  foundNothing:
    'Não há filme nem história entre {names}. Um filme precisa de uma história do Twine, ou de um vídeo com seus arquivos de história. Uma história web precisa de uma página .html.',
  foundNoFiles: 'Não há arquivos aí dentro.',
  zipDamaged: '{name}: O arquivo está danificado ou incompleto. Baixe ou crie de novo.',
  zipEncrypted: '{name}: O arquivo tem senha. Descompacte-o e abra a pasta.',
  zipOutside: '{name}: O arquivo foi recusado, porque “{entry}” aponta para fora dele.',
  zipMethod: '{name}: O arquivo está dividido, ou compactado de forma incomum. Descompacte-o e abra a pasta.',
  zipTooMany: '{name}: O arquivo tem mais de {count} entradas. Descompacte-o e abra a pasta.',
  zipTooLarge: '{name}: O arquivo contém mais de {gigabytes} GB. Descompacte-o e abra a pasta.',
  track: 'Faixa {number}',
  pictureSubtitles: '{name}: Legendas .{extension} não são aceitas. Use um arquivo .srt ou .vtt.',
  otherSubtitles: '{name}: Legendas .{extension} não são aceitas. Converta para .srt ou .vtt.',
  noTimings: '{name}: Não contém legendas: nenhuma linha indica um início e um fim.',
};
