import type { ShallowRef } from 'vue';
import type { View } from '../../shared/protocol/down';
import type * as TalkParts from '../components/talk';
import { useLazy } from './use-lazy';

/** The split and the name form, which are fetched only once the host has turned on a rule that needs them. */
export const useTalkParts = (view: () => View): ShallowRef<typeof TalkParts | undefined> =>
  useLazy(
    () => Boolean(view().settings.talkItOver || view().settings.askNames),
    () => import(/* webpackChunkName: "talk" */ '../components/talk'),
  );
