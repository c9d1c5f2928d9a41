// Model-made translation.
import type { Words } from './en';

export const de: Words = {
  scanToVote: 'Zum Abstimmen scannen',
  qrCode: 'QR-Code zum Mitmachen',
  orOpen: 'oder öffne {site}',
  nobodyYet: 'Noch ist niemand dabei',
  countHere: '{count} dabei',
  connecting: 'Verbinde…',
  hidePanel: 'Dieses Feld ausblenden',
  decides: '{name} entscheidet',
  voteOnPhones: 'Stimmt am Handy ab. Der Host kann über den Knopf in der Symbolleiste entscheiden.',
  tooManyOptions: 'Diese Wahl hat {count} Optionen, Handys zeigen nur {most}. Wähle am Bildschirm.',
  continue: 'Weiter',
  option: 'Option {number}',
  picture: 'Bild {number}',
  teach: 'Diese Seite anlernen',
  teachFirst: 'Klicke auf eine der Optionen. Sie wird nicht gewählt.',
  teachSecond: 'Klicke jetzt auf eine andere Option.',
  teachUnlike: 'Die beiden haben zu wenig gemeinsam. Klicke noch einmal auf eine Option.',
  teachFound: '{count} Optionen gefunden. Sind es die richtigen?',
  teachAgain: 'Von vorn',
  teachUnsaved:
    'Die Regel ließ sich nicht speichern. Lösche alte Partys oder Regeln in den Optionen und lerne die Seite neu an.',
};
