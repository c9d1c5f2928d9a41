/** A video's sound tracks: how each can be played here, and which one is. */
import { computed, type Ref } from 'vue';
import { t } from '../../ui/words/player';
import { best } from '../../stories/files/best';
import type { Track } from '../../stories/container/container';
import type { Settings } from '../storage/settings';
import { labelled } from '../../stories/text/labels';
import { baseOf, languageRank, tidyLanguage } from '../../stories/text/languages';
import { viewersLanguages } from '../storage/viewers-languages';
import { codecOf } from '../video/codecs';

export interface SoundTrack extends Track {
  label: string;
  codecName: string;
  /** By the <video> element, by the player's own decoder, or not at all. */
  playedBy?: 'browser' | 'player';
}

export interface Abilities {
  /** Whether a <video> element can play this. */
  plays(track: Track): boolean;
  /** Whether WebCodecs' sound decoders can be used. */
  lendsDecoders: boolean;
}

const ASIDE = /comment|descri/i;

/** A <video> element has no way to choose a track. Browsers take the first they can play, or the default one. */
export function soundTracks(all: Track[], { plays, lendsDecoders }: Abilities): SoundTrack[] {
  const sounds = all.filter(({ kind }) => kind === 'sound');
  const [first, second] = sounds.filter(plays);
  const tracks = sounds.map((track) => {
    const codec = codecOf(track);
    const canDecode = codec.decoder === 'ours' || (codec.decoder === 'lent' && lendsDecoders && plays(track));
    const isBrowsers = track === first && (!second || track.isDefault || !canDecode);
    return {
      ...track,
      language: tidyLanguage(track.language),
      isAside: track.isAside || ASIDE.test(track.name),
      codecName: codec.name,
      playedBy: isBrowsers ? ('browser' as const) : canDecode ? ('player' as const) : undefined,
    };
  });
  return labelled(tracks, ({ language, name, playedBy, codecName }) => ({
    language,
    name,
    notes: [!playedBy && t('cannotPlay', { codec: codecName })],
  }));
}

export interface Sounds {
  all: Readonly<Ref<SoundTrack[]>>;
  chosen: Ref<SoundTrack | undefined>;
  /** The track that would be chosen if it could be played, when no other speaks its language. */
  lacking: Readonly<Ref<SoundTrack | undefined>>;
}

export function useSounds(all: Readonly<Ref<SoundTrack[]>>, settings: Settings): Sounds {
  const wantedOf = (tracks: SoundTrack[]): SoundTrack | undefined =>
    best(tracks, ({ id, language, isAside, isDefault }) => [
      id === settings.sound?.id && language === settings.sound.language,
      !isAside,
      -languageRank(language, viewersLanguages(settings.sound?.language)),
      isDefault,
    ]);
  const playable = computed(() => all.value.filter(({ playedBy }) => playedBy));
  const chosen = computed({
    get: () => {
      const language = wantedOf(all.value)?.language;
      const same = playable.value.filter((track) => track.language === language);
      return wantedOf(same) ?? wantedOf(playable.value);
    },
    set: (track) => (settings.sound = track && { id: track.id, language: track.language }),
  });
  const lacking = computed(() => {
    const wanted = wantedOf(all.value);
    return chosen.value && baseOf(chosen.value.language) === baseOf(wanted?.language ?? '')
      ? undefined
      : wanted;
  });
  return { all, chosen, lacking };
}
