import type { Readable, Writable } from 'node:stream';

interface Answer {
  id?: number;
  result?: unknown;
  error?: { message: string };
}

export interface Tab {
  go(url: string): Promise<void>;
  /** Evaluates the expression in the tab, with the permissions of a user's click. */
  evaluate<Value>(expression: string): Promise<Value>;
  /** Removes an origin's service workers from the profile. The data that they stored is kept. */
  forgetWorkers(origin: string): Promise<void>;
  close(): Promise<void>;
}

/** The DevTools protocol over a browser's pipe: JSON messages, each ended by a zero byte. No port is opened. */
export class DevToolsPipe {
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private nextId = 1;

  constructor(
    private readonly outgoing: Writable,
    incoming: Readable,
  ) {
    let partial = '';
    incoming.setEncoding('utf8').on('data', (chunk: string) => {
      const messages = (partial + chunk).split('\0');
      partial = messages.pop() ?? '';
      for (const answer of messages.map((text) => JSON.parse(text) as Answer))
        this.waiting.get(answer.id ?? 0)?.(answer);
    });
    const closed = (): void =>
      this.waiting.forEach((settle) => settle({ error: { message: 'the browser closed' } }));
    incoming.on('close', closed).on('error', closed);
    outgoing.on('error', closed);
  }

  /** Attaches to the tab that the browser opened with, or else to a new one. */
  async blankTab(): Promise<Tab> {
    type Target = { targetId: string; type?: string; url?: string };
    const { targetInfos } = await this.call<{ targetInfos: Target[] }>('Target.getTargets');
    const { targetId } =
      targetInfos.find(({ type, url }) => type === 'page' && url === 'about:blank') ??
      (await this.call<Target>('Target.createTarget', { url: 'about:blank' }));
    const { sessionId } = await this.call<{ sessionId: string }>('Target.attachToTarget', {
      targetId,
      flatten: true,
    });
    return {
      go: (url) => this.call('Page.navigate', { url }, sessionId),
      evaluate: async <Value>(expression: string) => {
        const params = { expression, awaitPromise: true, returnByValue: true, userGesture: true };
        type Outcome = { result: { value: Value; description?: string }; exceptionDetails?: object };
        const { result, exceptionDetails } = await this.call<Outcome>('Runtime.evaluate', params, sessionId);
        if (exceptionDetails) throw new Error(result.description);
        return result.value;
      },
      forgetWorkers: (origin) =>
        this.call('Storage.clearDataForOrigin', { origin, storageTypes: 'service_workers' }, sessionId),
      close: () => this.call('Target.closeTarget', { targetId }),
    };
  }

  call<Result>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    const id = this.nextId++;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, ({ result, error }) => {
        this.waiting.delete(id);
        if (error) reject(new Error(error.message));
        else resolve(result as Result);
      });
      this.outgoing.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });
  }
}
