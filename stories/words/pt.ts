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
  willNotPlay: '{name} não pode ser reproduzido. {cause}',
  passedOver: '{name} foi ignorado. {cause}',
  leftoverOther: 'Não é um filme nem uma história, nem faz parte de um.',
  leftoverArchive: 'O arquivo não contém nenhuma história.',
  leftoverPage: 'Uma página sem scripts é tratada como um leia-me. Se for uma história, abra-a sozinha.',
  leftoverCopy: 'É outra cópia de {name}, sem vídeo próprio.',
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
  unfinished: '{name}: Só há uma parte dele. Espere o download terminar, ou copie de novo.',
  oversize:
    '{name}: Tem {size} MB, e um arquivo de história não pode passar de {limit} MB. Guarde imagens e sons em arquivos separados.',
  otherArchive:
    '{name}: É um arquivo no formato {format}, e aqui só se abre ZIP. Descompacte-o com um programa como 7-Zip ou The Unarchiver, e abra a pasta.',
  document:
    '{name}: É um documento no formato {format}. Uma história precisa ser uma página web, ou Twee salvo como texto simples.',
  savedPage:
    '{name}: É uma captura de página feita por um navegador, e nela uma história não funciona. Salve a página como HTML, ou baixe a própria história.',
  program: '{name}: É um programa, que não roda aqui. Procure uma versão para navegador.',
  shortcut: '{name}: Só aponta para algo que está em outro lugar. Obtenha isso e abra.',
  zipDamaged: '{name}: O arquivo está danificado ou incompleto. Baixe ou crie de novo.',
  zipEncrypted: '{name}: O arquivo tem senha. Descompacte-o e abra a pasta.',
  zipOutside: '{name}: O arquivo foi recusado, porque “{entry}” aponta para fora dele.',
  zipMethod: '{name}: O arquivo está dividido, ou compactado de forma incomum. Descompacte-o e abra a pasta.',
  zipTooMany: '{name}: O arquivo tem mais de {count} entradas. Descompacte-o e abra a pasta.',
  zipTooLarge: '{name}: O arquivo contém mais de {gigabytes} GB. Descompacte-o e abra a pasta.',
  zipCrowded: '{name}: Os outros arquivos compactados desta pasta já têm entradas demais. Abra este sozinho.',
  zipOver4Gb:
    '{name}: O arquivo passa de 4 GB e não usa ZIP64, como os de Macs antigos. Descompacte-o em um Mac ou com o 7-Zip, e abra a pasta.',
  zipSwells:
    '{name}: O arquivo contém muito mais texto do que uma história tem. Se você confia nele, descompacte-o e abra a pasta.',
  noRoom:
    'Este navegador não tem espaço para descompactar {gigabytes} GB. Descompacte o arquivo e abra a pasta.',
  linkInvalid: 'Esse link não pode ser aberto. Ele deve começar com http:// ou https://, e não conter senha.',
  linkOffline: 'Este computador está sem conexão. Conecte-o à internet e tente de novo.',
  linkUnreachable: 'Não foi possível alcançar {host}{detail}. Confira o link e a conexão, e tente de novo.',
  linkSilent: '{host} parou de responder. Tente mais tarde.',
  linkMissing: 'Não há nada em {address} ({detail}). Confira o link, inclusive as maiúsculas.',
  linkLogin: '{host} pede login para isso, ou não permite. Baixe pelo navegador e abra o arquivo.',
  linkStatus: '{host} respondeu com um erro ({detail}). Tente mais tarde.',
  linkNotAFilm:
    '{address} não é um filme publicado, um ZIP nem uma estante. Se essa página oferece um download, abra o download.',
  linkNewer:
    '{address} foi publicado por um Show of Hands mais novo. Atualize este, ou assista ao filme na página dele.',
  linkDamaged:
    'A lista em {address} está danificada, ou cita arquivos fora da sua pasta. Peça que seja publicada de novo.',
  linkChanged: '{address} não é o arquivo que a sua lista descreve. Peça que seja publicado de novo.',
  linkTooLarge:
    '{address} é grande demais para abrir por link: os limites são {gigabytes} GB, {count} arquivos e 32 MB de arquivos de história. Baixe-o e abra a pasta.',
  linkNoRoom: 'Este navegador não tem espaço para {detail}. Baixe-o e abra o arquivo.',
  linkCutShort: 'O download de {address} foi interrompido. Confira a conexão e tente de novo.',
  linkMixed:
    'Esta página é segura e {host} não é, então o navegador não baixa nada de lá. Tente o link com https://, ou baixe e solte aqui.',
  linkRefused:
    '{host} não deixa outros sites lerem isto (CORS). Baixe e solte aqui, ou assista na página dele.',
  linkBarred:
    '{address} leva aos arquivos deste próprio site ou a um endereço privado, e não foi aberto. Peça outro link.',
  linkNested: '{address} é uma estante dentro de estantes demais. Abra-a pelo seu próprio link.',
  track: 'Faixa {number}',
  pictureSubtitles: '{name}: Legendas .{extension} não são aceitas. Use um arquivo .srt ou .vtt.',
  otherSubtitles: '{name}: Legendas .{extension} não são aceitas. Converta para .srt ou .vtt.',
  noTimings: '{name}: Não contém legendas: nenhuma linha indica um início e um fim.',
};
