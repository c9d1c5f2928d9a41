import { ref } from 'vue';
import type { Source } from '../../stories/files/source';
import type { Work } from '../../stories/files/work';
import type { OpenedFiles } from './opened-files';
import { loadable } from './unpack';

/** The files that have been unpacked. A browser keeps each while it has an address, and an evening's would fill the disk. */
export class Copies {
  /** Set while an archive is being unpacked. */
  readonly percent = ref<number>();
  private readonly held = new Set<Source>();

  /** The same title, ready to be played. */
  async unpack(work: Work): Promise<Work> {
    const items = await loadable(work, (percent) => (this.percent.value = percent));
    const originals = new Set(work.items.map(({ source }) => source));
    for (const { source } of items) if (!originals.has(source)) this.held.add(source);
    return { ...work, items };
  }

  releaseAllBut(kept: OpenedFiles): void {
    for (const copy of this.held)
      if (kept.sourceAt(copy.path) !== copy && this.held.delete(copy)) URL.revokeObjectURL(copy.url());
  }
}
