// The script that the worker puts into every frame of a tab that the host wants to teach.
import { Teaching } from '../../page/teach/teaching';
import type { Lesson } from '../../shared/lesson';
import { partyWords } from '../../ui/words/party';
import type { ContentToWorker, WorkerToContent } from '../messages';
import { once } from './once';
import { loadWords } from './words';

function save(lesson: Lesson): Promise<boolean> {
  const message: ContentToWorker = { type: 'taught', ...lesson };
  return chrome.runtime.sendMessage(message);
}

function start(forget: () => void): Teaching {
  const teaching = new Teaching({
    save,
    ended() {
      chrome.runtime.onMessage.removeListener(onMessage);
      forget();
    },
  });
  // A lesson that is saved in one frame ends the teaching in all of them.
  function onMessage(message: WorkerToContent): undefined {
    if (message.type === 'taught-changed') teaching.end();
  }
  chrome.runtime.onMessage.addListener(onMessage);
  return teaching;
}

// A frame too small to hold a story is an advert or a tracker.
if (innerWidth > 200 && innerHeight > 120) void loadWords(partyWords).then(() => once('lesson', start));
