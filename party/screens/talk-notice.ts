import type { Room } from '../../shared/room/room';
import { t } from '../../ui/words/host';

/** Says so when the room is to talk its choices over, and this one will not wait for that. */
export const talkNotice = ({ settings, round, page }: Room): string | null =>
  settings.talkItOver && round?.key && page?.choice?.timing === 'wall' ? t('cannotWait') : null;
