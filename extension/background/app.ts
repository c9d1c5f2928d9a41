import { appointCohost, ask, command } from '../../shared/room/commands';
import { hasVoters } from '../../shared/room/presence';
import type { Effect } from '../../shared/room/room';
import { realWorld } from '../../shared/world';
import type { PopupToWorker } from '../popup-messages';
import { followBrowserLanguage } from '../words';
import { showBadge } from './badge';
import { followLaunch } from './launch';
import { ordersOf, overlayOf, popupOf } from './models';
import { Party } from './party';
import { PlayerTabs } from './player-tabs';
import { keepScreenOn } from './power';
import { Screen, tellEveryTab } from './screen';
import { showOverlayOn } from './sites';
import { startLesson } from './teaching';

/** The overlay and the popup are redrawn at most this often. */
const DRAW_GAP_MS = 80;
/** And no sooner than this after a change, so that drawing does not hold up the receipts on their way out. */
const DRAW_DELAY_MS = 16;

/** Joins the party to the tabs, the overlay and the popup. */
export class App {
  private readonly popups = new Set<chrome.runtime.Port>();
  private drawing: ReturnType<typeof setTimeout> | undefined;
  private drawnAt = 0;
  private wasRunning = false;

  private constructor(
    readonly party: Party,
    readonly tabs: PlayerTabs,
    private readonly screen: Screen,
  ) {}

  static async load(): Promise<App> {
    await Promise.all([followLaunch(), followBrowserLanguage()]);
    const loaded: { app?: App } = {};
    const screen = await Screen.load(() => loaded.app?.redraw());
    const tabs = await PlayerTabs.load({
      activity: (fresh) => loaded.app?.wake(fresh),
      page: (page) => loaded.app?.party.show(page),
      changed: () => loaded.app?.redraw(),
    });
    const party = await Party.load((effects) => loaded.app?.committed(effects));
    loaded.app = new App(party, tabs, screen);
    loaded.app.committed([]);
    return loaded.app;
  }

  popupOpened(port: chrome.runtime.Port): void {
    this.popups.add(port);
    this.wake(false);
    this.redraw();
  }

  popupClosed(port: chrome.runtime.Port): void {
    this.popups.delete(port);
  }

  tabClosed(tab: number): void {
    this.screen.tabClosed(tab);
    this.tabs.tabClosed(tab);
  }

  async fromPopup(message: PopupToWorker): Promise<void> {
    const { party, screen } = this;
    switch (message.type) {
      case 'start':
        return party.start();
      case 'command':
        return party.apply((room, context) => command(room, message.command, context));
      case 'appoint':
        return party.apply((room) => appointCohost(room, message.guest));
      case 'audience':
        return party.audience.change(message.change);
      case 'use-tab':
        screen.setAskedOn(undefined);
        return this.tabs.use(message.tab);
      case 'teach':
        return startLesson(message.tab);
      case 'ask':
        if (message.tab !== undefined)
          screen.setAskedOn((await showOverlayOn(message.tab)) ? message.tab : undefined);
        return party.apply((room, context) => ask(room, message.question, message.options, context));
    }
  }

  /** A party that the host ended stays ended until they start one, or open a player anew. */
  private wake(fresh: boolean): void {
    const { ended } = this.party.room;
    if (ended !== 'new-code' && (fresh || ended !== 'host')) this.party.start();
  }

  private committed(effects: Effect[]): void {
    for (const effect of effects) {
      if (effect.type === 'react') this.screen.send(effect);
      else if (effect.type !== 'decided' && effect.type !== 'polled') this.tabs.perform(effect);
    }
    const running = this.party.session !== undefined;
    if (running && !this.wasRunning) void tellEveryTab({ type: 'report' });
    this.wasRunning = running;
    this.tabs.order(ordersOf(this.party));
    this.redraw();
  }

  private redraw(): void {
    const waitMs = Math.max(DRAW_DELAY_MS, this.drawnAt + DRAW_GAP_MS - realWorld.now());
    this.drawing ??= setTimeout(() => this.draw(), waitMs);
  }

  private draw(): void {
    const { party, tabs, screen } = this;
    const now = (this.drawnAt = realWorld.now());
    this.drawing = undefined;
    tabs.order(ordersOf(party));
    screen.show(overlayOf(party, now), party.room, tabs.frame);

    const state = party.session?.transport.state;
    showBadge(!state || !tabs.frame ? 'off' : state === 'online' ? 'live' : 'trouble');
    keepScreenOn(state !== undefined && tabs.frame !== undefined && hasVoters(party.room));
    if (this.popups.size === 0) return;
    const popup = popupOf(party, tabs, now);
    for (const port of this.popups) port.postMessage(popup);
  }
}
