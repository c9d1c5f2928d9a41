// One look at the page: which player is there, and what it offers right now.
import { MAX_DIGITS } from '../../shared/limits';
import type { Adapter, FoundChoice, FoundOption, Reading } from '../adapters/adapter';
import { isUsable } from '../adapters/dom';

export interface Scene {
  adapter: Adapter;
  reading: Reading;
  /** The choice with only its usable options, if it has any. */
  choice?: FoundChoice;
  step?: FoundOption;
}

function usableChoice(choice: FoundChoice | undefined): FoundChoice | undefined {
  const options = choice?.options.filter(({ element }) => isUsable(element)) ?? [];
  if (!choice || options.length === 0) return undefined;
  const { digits, made } = choice;
  const soundCode =
    digits === undefined || made || (Number.isInteger(digits) && digits >= 1 && digits <= MAX_DIGITS);
  return soundCode ? { ...choice, options } : undefined;
}

function sceneOf(adapter: Adapter, root: HTMLElement): Scene | undefined {
  const reading = adapter.read(root);
  if (!reading) return undefined;
  const choice = usableChoice(reading.choice);
  // Where the story waits, a lone option is only a way on.
  if (choice?.timing === 'waits' && choice.options.length === 1 && choice.digits === undefined) {
    return { adapter, reading, step: choice.options[0] };
  }
  const step = choice ? undefined : reading.steps?.find(({ element }) => isUsable(element));
  return { adapter, reading, choice, step };
}

export function scan(adapters: Adapter[]): Scene | undefined {
  const scenes = adapters.flatMap((adapter) =>
    [...document.querySelectorAll<HTMLElement>(adapter.root)]
      .slice(0, 8)
      .flatMap((root) => sceneOf(adapter, root) ?? []),
  );
  const asks = ({ choice, reading }: Scene): unknown => choice ?? reading.story?.fields[0];
  return (
    scenes.find(asks) ??
    scenes.find(({ step }) => step) ??
    scenes.find(({ reading }) => reading.needsHost) ??
    scenes[0]
  );
}
