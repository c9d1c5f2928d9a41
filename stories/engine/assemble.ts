import { mapFaults, ruleFaults } from './faults';
import { withIdTargets } from './id-targets';
import type { StoryFile } from './read-file';
import type { Story } from './story';
import { NO_VOTE_MATTERS, doVotesMatter } from './votes-matter';

export interface Assembly {
  mapFile?: StoryFile;
  rulesFile?: StoryFile;
  /** Set when both the segment map and the moments are there. It can be played only if there are no faults. */
  story?: Story;
  faults: string[];
  /** The story plays, but not as its author meant. */
  warnings?: string[];
  /** Remarks that do not stop the story from playing. */
  notes: string[];
}

export const encodingNote = (name: string, guessed?: string): string[] =>
  guessed
    ? [`${name}: It is not Unicode and was read as ${guessed}. If labels look wrong, save it as UTF-8.`]
    : [];

function notesOn({ name, guessedEncoding, rules }: StoryFile): string[] {
  const notes = encodingNote(name, guessedEncoding);
  if (rules && rules.preconditions.size > 0 && Object.keys(rules.initialVariables).length === 0)
    notes.push(`${name}: It has no stateHistory, so every variable starts as false.`);
  return notes;
}

/** Joins a segment map and its moments. Of two files of one kind, the later is used. */
export function assemble(files: readonly StoryFile[]): Assembly {
  const mapFile = files.findLast((file) => file.map);
  const rulesFile = files.findLast((file) => file.rules);
  const notes = [...new Set([mapFile, rulesFile])].flatMap((file) => (file ? notesOn(file) : []));
  const faults = mapFile?.map ? mapFaults(mapFile.map).map((fault) => `${mapFile.name}: ${fault}`) : [];
  if (!mapFile?.map || !rulesFile?.rules) return { mapFile, rulesFile, faults, notes };
  const story = withIdTargets({ ...mapFile.map, ...rulesFile.rules });
  return {
    mapFile,
    rulesFile,
    notes,
    story,
    warnings: doVotesMatter(story) ? [] : [NO_VOTE_MATTERS],
    faults: [
      ...faults,
      ...ruleFaults(rulesFile.rules, mapFile.map).map((fault) => `${rulesFile.name}: ${fault}`),
    ],
  };
}
