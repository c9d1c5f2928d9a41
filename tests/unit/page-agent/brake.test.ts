import { afterEach, expect, test, vi } from 'vitest';
import { Brake } from '../../../page-agent/video/brake';
import { Playback } from '../../../page-agent/video/playback';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function film() {
  vi.useFakeTimers();
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
  const video = {
    paused: false,
    ended: false,
    pause: () => void (video.paused = true),
    play: async () => void (video.paused = false),
  };
  const brake = new Brake(new Playback(), () => {});
  const look = (remainingMs: number, key = 'a') =>
    brake.follow({ key, video: video as never, deadline: { remainingMs, running: !video.paused } });
  const mayTimeOut = () => page.dispatchEvent(new Event('vote-timeout', { cancelable: true }));
  return { video, brake, look, mayTimeOut };
}

test('an answer that is on time never stops the film', () => {
  const { video, brake, look, mayTimeOut } = film();
  look(9000);
  vi.advanceTimersByTime(8300);
  brake.lift();
  look(700);
  vi.advanceTimersByTime(700);
  expect([video.paused, mayTimeOut()]).toEqual([false, true]);
});

test('the film is stopped short of its deadline, and let go when nothing is awaited any more', () => {
  const { video, brake, look, mayTimeOut } = film();
  look(9000);
  vi.advanceTimersByTime(8749);
  expect(video.paused).toBe(false);
  vi.advanceTimersByTime(1);
  expect([video.paused, brake.isOn, mayTimeOut()]).toEqual([true, true, false]);
  brake.follow(undefined);
  expect([video.paused, brake.isOn, mayTimeOut()]).toEqual([false, false, true]);
});

test('an answer that never comes holds a choice up for ten seconds, once', () => {
  const { video, look, mayTimeOut } = film();
  look(9000);
  for (let ms = 0; ms < 10_000; ms += 500) {
    expect([mayTimeOut(), video.paused]).toEqual([false, true]);
    look(0);
    vi.advanceTimersByTime(500);
  }
  look(0);
  vi.advanceTimersByTime(500);
  expect([video.paused, mayTimeOut()]).toEqual([false, true]);
  look(9000, 'b');
  expect(mayTimeOut()).toBe(false);
});

test('a film that the host has paused is neither timed nor set going', () => {
  const { video, brake, look, mayTimeOut } = film();
  look(9000);
  video.pause();
  look(5000);
  vi.advanceTimersByTime(60_000);
  expect([brake.isOn, mayTimeOut()]).toEqual([false, false]);
  brake.lift();
  expect(video.paused).toBe(true);
});

test('a video that has run out meanwhile is not rewound', () => {
  const { video, brake, look, mayTimeOut } = film();
  look(9000);
  mayTimeOut();
  video.ended = true;
  brake.lift();
  expect(video.paused).toBe(true);
});
