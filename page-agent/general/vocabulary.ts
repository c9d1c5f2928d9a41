// The words by which pages name their parts, in labels and in ids and classes. Labels are matched whole.
const whole = (words: string, before = '', after = ''): RegExp =>
  new RegExp(
    `^(${before}${before && '|'})(${words.replace(/\s*\n\s*/g, '|')})(${after}${after && '|'})$`,
    'u',
  );

/** Lower-case words with single spaces between them. Only Latin letters lose their accents: й is not an accented и. */
export const plain = (label: string): string =>
  label
    .normalize('NFD')
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** The words of an element's id and classes, however they are joined. */
export const namesOf = (element: Element): string =>
  plain(`${element.id} ${element.getAttribute('class') ?? ''}`.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' '));

/** Starts a story. */
export const BEGIN = whole(
  `start|begin|play|enter|new|comenzar|empezar|jugar|iniciar|commencer|jouer|starten|spielen|comecar|jogar
   はじめから|スタート|开始|开始游戏|начать`,
  'click to |click here to |tap to |lets |let s ',
  '( the| your| a| new)* (game|story|adventure|journey|here|now|video|film|movie)',
);

/** Moves a story on. */
export const FORWARD = whole(
  'next|continue|proceed|go on|forward|siguiente|continuar|suivant|continuer|weiter|proximo|次へ|继续|下一页|далее',
  'click to |click here to |tap to ',
  ' (page|scene|chapter|story|reading)',
);
export const FORWARD_SIGN = /^([\s>»›❯〉→⇒⇨⟶⭢⮕➔➜-➾▶►▸▷⏵▼▾▽⏩.…]|\uFE0F)+$/;

/** Turns back a page. */
export const BACKWARD = whole(
  'back|prev|previous|atras|anterior|retour|precedent|zuruck|voltar|戻る|前へ|上一页|назад',
  '',
  ' (page|scene|chapter)',
);
export const BACKWARD_SIGN = /^([\s<«‹❮〈←⇐⇦⟵⭠⬅◀◄◂◁⏴⏪]|\uFE0F)+$/;

/** Works the player or the site, and not the story. */
export const TOOL = whole(
  `saves?|load|save load|settings?|config|configuration|options|preferences|credits|full ?screen|(un)?mute|volume|sounds?
   music|audio|bgm|sfx|captions|subtitles|cc|pause|speed|theme|(dark|light|night) mode|font|text (size|speed)|language
   share|tweet|facebook|twitter|instagram|github|donate|privacy( policy)?|terms.*|cookies?|(back)?log|history|auto(play)?
   achievements|gallery|about( the)?( author)?|contact|log ?in|sign (in|up)|subscribe|feedback|undo|rewind|menu|print|erase
   help|how to play|instructions|stats|status|inventory|quit|blog|shop|news|faq|portfolio|mods|top|to (main )?content
   ajustes|opciones|guardar|cargar|borrar|ayuda|creditos|parametres|reglages|sauvegarde[rs]?|charger|aide|a propos
   einstellungen|optionen|speichern|laden|hilfe|impressum|datenschutz|configuracoes|opcoes|salvar|carregar|ajuda|sobre
   セーブ|ロード|設定|设置|保存|存档|读档|清除存档|删除存档|сохранить|загрузить|настройки`,
  '(toggle|show|hide) \\p{L}+ |(toggle|show|hide|turn (on|off)|enable|disable|view|change|quick|q|auto|import|export|clear|delete|erase|main|play|stop|exit|skip|back to) ?',
  ' (on|off|game|menu|mode|volume|settings|controls|us|me|this|progress|\\d+)',
);
export const SWITCH = /^(enable|disable|turn (on|off)) /;
export const TOOL_SIGN = /^([\s☰≡⚙⛶⏸⏯♪♫🔇🔈🔉🔊🎵🌙☀💾ℹ?]|\uFE0F)+$/u;

/** Restart, Close, Home or a language. These are offered only on a page that has nothing else. */
export const WAY_OUT = whole(
  `restart|start over|reset|home( page)?|index|close|dismiss|skip|reiniciar|inicio|recommencer|accueil|neustart|startseite
   english|espanol|francais|deutsch|portugues|italiano|русский|日本語|中文`,
  '',
  '( the)? (game|story|intro|video)',
);
export const CLOSE = whole('close|cerrar|fermer|schließen|fechar');
export const CLOSE_SIGN = /^[x×✕✖]$/i;

/** In ids, classes and pictures' file names. */
export const NAMED = {
  frame:
    /\b(nav|navbar|navigation|side ?(bar|panel|pane)s?|footer|header|masthead|legal|copyright|tools|toolbar|topbar|menubar|breadcrumbs?|tabs|hud)\b/,
  site: /\b(social|share|sharing|cookies?|consent|newsletter|advert|ads|comments|settings|config|saves|vjs control|plyr controls|(video|player|media|audio) controls)\b/,
  tool: /\b(save|load|menu|config|settings?|options|auto|skip|log|backlog|sound|audio|music|mute|volume|full ?screen|screen|pause|progress|seek|logo|help|info|hamburger|toggler?|theme|sleep|gear|cog|about|back|undo|rewind)\b/,
  forward: /\b(next|continue|advance|forward|proceed|start|begin|play)\b/,
  close: /\b(close|dismiss)\b/,
  option: /\b(choices?|options?|answers?|decisions?|responses?)\b/,
  spent: /\b(disabled|inactive|unavailable|locked)\b/,
  setting: /\b(sound|audio|son|music|mute|volume|theme|dark|lang(uage)?|speed|font|auto(play)?|toggle)\b/,
  command: /\b(command|cmd|parser|terminal|line input)\b/,
  speaker: /\b(name|name(box|plate|tag)|speaker|sender|avatar|who)\b/,
  textBox: /\b(text ?box|dialog(ue)?|message|speech|narration)\b/,
};

export const ASKS_FOR_CLICK =
  /\b(click|tap|press)\b.{0,24}\b(continue|begin|start|advance|proceed|anywhere)|clic.{0,24}(continu|commenc|empez)|klick.{0,24}(weiter|fort)|クリック|点击/i;
export const ASKS_FOR_KEY = /\b(?:press|hit)\W+(?:the\W+)?(space|enter|return|any key)/i;
export const SAYS_THE_END =
  /\b(the end|game over|ending|thanks? (you )?for (playing|reading))\b|^\W*(end|fin|fim|ende)\W*$/im;
