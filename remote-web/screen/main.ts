// /screen/CODE: the tally by itself, for OBS or a projector. It only watches.
import { formatCode, parseCode } from '../../shared/protocol/code';
import type { PhoneState } from '../../shared/guest/phone';
import { join } from '../../shared/guest/join';
import { newSecret } from '../../shared/protocol/signing';
import { realWorld } from '../../shared/world';
import { el } from '../../ui/browser/element';
import { drawResult, drawTalk, drawTally } from '../../ui/results/tally';
import { partyWords, t } from '../../ui/words/party';
import { translations } from '../../ui/words/party/translations';
import { screenWords } from '../../ui/words/screen';
import { translations as screenTranslations } from '../../ui/words/screen/translations';
import { inOwnLanguage } from '../phrases';
import '../../ui/styles/theme.css';
import '../../ui/styles/panel.css';
import '../../ui/results/tally.css';
import '../../ui/results/split.css';
import './screen.css';

/** Long enough for a stream's viewers, and short enough not to sit over the film. */
const RESULT_MS = 15_000;

const main = document.querySelector('main');
const say = (text: string): void => main?.replaceChildren(el('p.panel', text));

function watch(code: string): void {
  let latest: PhoneState | undefined;
  let result: { round?: string; until: number } = { until: 0 };

  function draw(): void {
    const { view, live, liveAt = 0, hostSilent, hostGone } = latest ?? {};
    // Connection trouble is shown only before the first view, so that it never appears on a live stream.
    if (!view || !live) return hostSilent ? say(t('noHost', { code: formatCode(code) })) : undefined;
    if (view.newCode) return say(screenWords.t('screenNewCode'));
    const { round, talk, last, hotSeat } = view;
    const now = realWorld.now();
    if (last?.round !== result.round) {
      result = { round: last?.round, until: now + RESULT_MS };
      setTimeout(draw, RESULT_MS + 10);
    }
    const timer = live.timer?.running
      ? { ...live.timer, remainingMs: live.timer.remainingMs - (now - liveAt) }
      : live.timer;
    const panels = [
      round && !hostSilent && !hostGone && drawTally(round, { ...live, timer }, hotSeat?.name ?? null, true),
      talk && !hostSilent && !hostGone && drawTalk(talk),
      last && last.how !== 'cancelled' && now < result.until && drawResult(last, !round),
    ];
    main?.replaceChildren(...panels.filter((panel) => panel instanceof HTMLElement));
  }

  join({
    site: location.origin,
    code,
    secret: newSecret(),
    name: () => '',
    watching: true,
    connection: () => undefined,
    changed(state) {
      latest = { ...state, view: inOwnLanguage(state.view) };
      draw();
    },
  });
}

void Promise.all([
  partyWords.follow(translations, navigator.languages),
  screenWords.follow(screenTranslations, navigator.languages),
]).then(([language]) => {
  document.documentElement.lang = language;
  const code = parseCode(location.pathname.split('/')[2] ?? '');
  if (code) watch(code);
  else say(t('badCode'));
});
