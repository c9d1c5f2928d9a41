// Any page that carries the attributes of docs/page-attributes.md, our own player among them.
import type { Adapter, FoundChoice, FoundOption } from './adapter';
import { all, isUsable, largestVideo, optionOf } from './dom';

function marked(root: HTMLElement, attribute: string): FoundOption[] {
  return all(root, `[${attribute}]`).map((element) => {
    const { label, image } = optionOf(element);
    return {
      element,
      label: element.getAttribute(attribute) || label,
      phrase: element.dataset.votePhrase,
      image: element.dataset.voteImage || image,
    };
  });
}

function choiceIn(container: HTMLElement, hasVideo: boolean): FoundChoice {
  const { voteChoice, voteQuestion, voteQuestionPhrase, voteCode, voteRemaining } = container.dataset;
  return {
    id: voteChoice,
    question: voteQuestion,
    questionPhrase: voteQuestionPhrase,
    options: marked(container, voteCode === undefined ? 'data-vote-option' : 'data-vote-digit'),
    digits: voteCode === undefined ? undefined : Number(voteCode),
    timing: voteRemaining === undefined ? 'waits' : hasVideo ? 'film' : 'wall',
    remainingMs: voteRemaining ? Number(voteRemaining) : undefined,
  };
}

export const attributes: Adapter = {
  root: '[data-vote-player]',
  read(root) {
    const { votePlayer, voteShowing, voteState } = root.dataset;
    const containers = [
      ...(root.matches('[data-vote-choice]') ? [root] : []),
      ...all(root, '[data-vote-choice]'),
    ];
    const video = root.querySelector<HTMLVideoElement>('video[data-vote-video]') ?? largestVideo(root);
    const choices = containers.map((container) => choiceIn(container, Boolean(video)));
    return {
      title: votePlayer,
      showing: voteShowing,
      state: voteState === 'lobby' || voteState === 'ended' ? voteState : 'playing',
      ending: all(root, '[data-vote-ending]')[0]?.dataset.voteEnding,
      video,
      choice: choices.find(({ options }) => options.some(({ element }) => isUsable(element))) ?? choices[0],
      steps: marked(root, 'data-vote-step'),
      otherSteps: marked(root, 'data-vote-other-step'),
    };
  },
};
