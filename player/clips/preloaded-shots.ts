import { openShot, type SceneFiles, type Shot } from './shot';

export interface Loading {
  /** Set once the shot has loaded and can be cut to. */
  shot?: Shot;
  end(): void;
}

/** The shots that are loaded ahead of a cut to them. Only a few are ever open, however many scenes the film has. */
export class PreloadedShots {
  private readonly waiting = new Map<string, Loading & { atMs: number }>();

  constructor(
    private readonly stage: HTMLElement,
    private readonly sceneOf: (name: string) => SceneFiles,
    private readonly onReady: () => void,
  ) {}

  /** Loads these scenes, each sought to `atMs`, and unloads all others. */
  keep(names: readonly string[], atMs = 0): void {
    for (const [name, loading] of this.waiting)
      if (!names.includes(name) || loading.atMs !== atMs) this.take(name)?.end();
    for (const name of names) if (!this.waiting.has(name)) this.load(name, atMs);
  }

  shot(name: string): Shot | undefined {
    return this.waiting.get(name)?.shot;
  }

  /** Hands a shot over to the caller, who must then call its `end`. */
  take(name: string): Loading | undefined {
    const loading = this.waiting.get(name);
    this.waiting.delete(name);
    return loading;
  }

  private load(name: string, atMs: number): void {
    const life = new AbortController();
    const loading: Loading & { atMs: number } = { atMs, end: () => life.abort() };
    this.waiting.set(name, loading);
    void openShot(this.sceneOf(name), atMs, this.stage, life.signal).then((shot) => {
      loading.shot = shot;
      if (!life.signal.aborted) this.onReady();
    });
  }
}
