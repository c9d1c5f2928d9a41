import { expect, test } from 'vitest';
import { Deadline } from '../../../page-agent/video/deadline';

function film() {
  const video = { currentTime: 10, playbackRate: 1, paused: false, readyState: 4, HAVE_CURRENT_DATA: 2 };
  const deadline = new Deadline();
  const read = (remainingMs: number, change = {}) =>
    deadline.read(
      { timing: 'film', options: [{} as never], remainingMs },
      Object.assign(video, change) as never,
    );
  return read;
}

test('a deadline stated once follows the video through play, speed and pause', () => {
  const read = film();
  expect(read(9000)).toEqual({ remainingMs: 9000, running: true });
  expect(read(9000, { currentTime: 13, playbackRate: 2 })).toEqual({ remainingMs: 3000, running: true });
  expect(read(9000, { paused: true })?.running).toBe(false);
});

test('a statement that was read late does not push the deadline back, but a real extension does', () => {
  const read = film();
  read(9000);
  expect(read(7000, { currentTime: 12.9 })?.remainingMs).toBe(6100);
  expect(read(20_000)?.remainingMs).toBe(20_000);
});

test('a video that is short of data counts as running only while its clock moves', () => {
  const read = film();
  read(9000);
  expect(read(9000, { readyState: 2, currentTime: 11 })?.running).toBe(true);
  expect(read(9000)?.running).toBe(false);
});
