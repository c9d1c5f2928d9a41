import type { Page } from '../../shared/protocol/page';
import { PLAYER_PORT } from '../messages';
import type { PageToParty, PartyToPage } from '../../shared/page-link';

const RECONNECT_MS = 100;

interface LinkEvents {
  message(message: PartyToPage): void;
  /** The worker needs the page reported again. */
  lost(): void;
  /** The extension has been removed or reloaded. */
  orphaned(): void;
}

/** The port to the worker. It is open only while this frame holds a player. */
export class Link {
  private port: chrome.runtime.Port | undefined;
  private fresh = true;
  private active = true;

  constructor(private readonly events: LinkEvents) {}

  send(page: Page): void {
    try {
      const message: PageToParty = { page, fresh: this.fresh };
      (this.port ??= this.connect()).postMessage(message);
      this.fresh = false;
    } catch {
      this.dropped();
    }
  }

  close(): void {
    if (chrome.runtime?.id) this.port?.disconnect();
    this.port = undefined;
  }

  private connect(): chrome.runtime.Port {
    const port = chrome.runtime.connect({ name: PLAYER_PORT });
    port.onMessage.addListener((message: PartyToPage) => {
      if (message.type === 'orders') this.active = message.active;
      this.events.message(message);
    });
    port.onDisconnect.addListener(() => {
      void chrome.runtime?.lastError;
      this.dropped();
    });
    return port;
  }

  /** Reconnecting wakes a stopped worker. With no party running, it is left asleep until the page changes. */
  private dropped(): void {
    this.port = undefined;
    if (!chrome.runtime?.id) this.events.orphaned();
    else if (this.active) setTimeout(this.events.lost, RECONNECT_MS);
  }
}
