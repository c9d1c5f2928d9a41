import { shallowRef } from 'vue';
import { parseUrl } from '../../shared/url';
import { LinkError } from '../../stories/links/failure';
import { follow, type Linked } from '../../stories/links/follow';
import { loadAnonymouslyBeside } from './anonymous';
import { browserWeb, type Page } from './browser-web';

/** `release` ends its later downloads, and frees what they kept. */
export type Loaded = Linked & { release(): void };

interface Loading {
  address: string;
  bytes: number;
  /** 0 where it is not known. */
  total: number;
}

interface Failed {
  address: string;
  error: LinkError;
  retry(): void;
}

/** Fetches one link at a time, and holds what the screen says about that. */
export class LinkLoader {
  readonly loading = shallowRef<Loading>();
  readonly failed = shallowRef<Failed>();
  private current?: AbortController;

  constructor(readonly page: Page = { origin: '', isPublished: false }) {}

  /** The host that an address is on. Undefined for the page's own. */
  foreignHost(address = ''): string | undefined {
    const url = parseUrl(address);
    return url?.origin === this.page.origin ? undefined : url?.host;
  }

  /** Undefined if it failed or was cancelled. */
  async load(address: string, retry: () => void): Promise<Loaded | undefined> {
    const life = (this.current = new AbortController());
    const show = (bytes: number, total: number): void => {
      if (this.current === life) this.loading.value = { address, bytes, total };
    };
    this.failed.value = undefined;
    show(0, 0);
    try {
      const linked = await follow(browserWeb(this.page, life.signal, show), address);
      life.signal.throwIfAborted();
      const isList = linked.card !== undefined;
      if (isList && this.foreignHost(linked.address)) loadAnonymouslyBeside(linked.address);
      return { ...linked, release: () => life.abort() };
    } catch (error) {
      if (life.signal.aborted) return undefined;
      life.abort();
      if (!(error instanceof LinkError)) throw error;
      this.failed.value = { address, error, retry };
      return undefined;
    } finally {
      this.current = this.loading.value = undefined;
    }
  }

  cancel(): void {
    this.current?.abort();
    this.failed.value = undefined;
  }

  /** Something else is being opened, and should not wait for another site. */
  giveWay(): void {
    if (this.foreignHost(this.loading.value?.address)) this.cancel();
    this.failed.value = undefined;
  }
}
