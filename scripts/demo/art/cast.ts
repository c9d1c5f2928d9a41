/** The characters and what they wear. Each stands on the origin and faces right. */
import type { Picture } from '../story';
import type { Pose } from './pose';
import {
  BLUE,
  GOLD,
  GREEN,
  INK,
  ORANGE,
  PINK,
  RED,
  WHITE,
  beat,
  box,
  dot,
  group,
  oval,
  shape,
  stroke,
  svg,
} from './svg';

export interface Acting extends Pose {
  time: number;
  mouthOpen: boolean;
}

const HALF_MOUSTACHE = shape(
  'M0-8C14-22 26-6 36-4 44-3 48-10 46-18 62 4 40 22 16 14 8 11 3 8 0 4Z',
  '#c9803f',
);

/** Hats rest on the origin; the moustache is centred on it. */
export const COSTUMES = {
  moustache: HALF_MOUSTACHE + group('translate(.5) scale(-1 1)', HALF_MOUSTACHE),
  cone:
    shape('M-26 0-6-64H6L26 0Z', ORANGE) +
    shape('M-19-22-14-38H14L19-22Z', WHITE) +
    box(-36, -5, 72, 10, ORANGE, 4),
  plant:
    [-48, 0, 48]
      .map((turn) =>
        group(
          `translate(0 -22) rotate(${turn})`,
          shape('M0 0Q-22-26 0-48 22-26 0 0', GREEN),
          stroke('M0 0V-30', '#23935f', 2),
        ),
      )
      .join('') +
    shape('M-17 4-22-20H22L17 4Z', '#d9714a') +
    box(-26, -27, 52, 11, '#ef8c62', 3),
  partyHat: shape('M-18 2 0-44 18 2Z', PINK) + stroke('M-11-10 7-18', WHITE, 4) + dot(0, -45, 7, GOLD),
};

/** A costume on its own, as an option's picture. */
export function picture(name: Picture): string {
  const place = name === 'moustache' ? 'translate(120 82) scale(2.1)' : 'translate(120 144) scale(2)';
  return svg(240, 160, group(place, COSTUMES[name]));
}

function costume({ wears }: Acting, crown: string, lip: string): string {
  return wears === 'nothing' ? '' : group(wears === 'moustache' ? lip : crown, COSTUMES[wears]);
}

/** `side` is -1 for a left eye and 1 for a right one; `skin` draws the lid, `line` the eye when shut. */
function eye({ mood, time }: Acting, x: number, y: number, side: number, skin: string, line: string): string {
  const at = `translate(${x} ${y}) scale(${side} 1)`;
  if (mood === 'off') return group(at, stroke('M-6-6 6 6M6-6-6 6', line, 4));
  if (mood === 'happy') return group(at, stroke('M-8 3Q0-10 8 3', line, 4.5));
  if (mood === 'shocked') return group(at, dot(0, 0, 13, '#fff'), dot(0, 0, 3, INK));
  if (time % 2.9 > 2.75) return group(at, stroke('M-8 0H8', line, 4));
  const lid = { calm: '', cross: 'M-11 0 11-9V-11H-11Z', sad: 'M-11-9 11 0V-11H-11Z' }[mood];
  return group(at, dot(0, 0, 10, '#fff'), dot(2 * side, 1, 5, INK), lid && shape(lid, skin));
}

function legs({ gait, time }: Acting, top: number, colour: string, width: number): string {
  const stride = gait === 'still' ? 0 : beat(time, 7) * 20 - 10;
  return stroke(`M-12 ${top} ${-14 + stride}-4h12M12 ${top} ${14 - stride}-4h12`, colour, width);
}

function arms({ mood, gait, time, mouthOpen }: Acting, reach: number, top: number, colour: string): string {
  const lift = mood === 'shocked' ? -22 : 24;
  const left = gait === 'dance' ? beat(time, 4) * 50 - 28 : lift;
  const right = gait === 'dance' ? -left - 6 : mouthOpen ? lift - 14 : lift;
  return stroke(`M${-reach} ${top}l-22 ${left}M${reach} ${top}l22 ${right}`, colour, 11);
}

export function raccoon(acting: Acting): string {
  const fur = '#a3a6b8';
  const mask = '#34324a';
  const mouth =
    acting.mouthOpen || acting.mood === 'shocked'
      ? oval(10, -85, 7, 6, '#7a2338')
      : stroke(
          acting.mood === 'sad' || acting.mood === 'cross' ? 'M2-84Q10-90 18-84' : 'M1-88Q10-80 19-88',
          INK,
          3,
        );
  return [
    group(
      `rotate(${[0, 4, 8, 4][beat(acting.time, 3, 4)]} -24 -34)`,
      stroke('M-24-34Q-62-34-72-70', fur, 26),
      stroke('M-51-51-62-33M-59-61-77-50', mask, 8),
      dot(-72, -71, 13, mask),
    ),
    legs(acting, -26, fur, 11),
    arms(acting, 24, -66, fur),
    box(-31, -82, 62, 62, WHITE, 20),
    box(-31, -64, 62, 9, mask),
    box(-31, -46, 62, 9, mask),
    shape('M-40-126-38-164-8-142ZM46-126 44-164 14-142Z', fur),
    shape('M-33-136-32-153-19-142ZM39-136 38-153 25-142Z', mask),
    shape('M-54-102Q-42-148 3-148T60-102Q36-74 3-74T-54-102', fur),
    shape('M-46-108Q-30-138 5-122 40-138 53-108 30-94 5-106-22-94-46-108', mask),
    oval(10, -91, 21, 15, WHITE),
    oval(11, -100, 7, 5, INK),
    mouth,
    eye(acting, -15, -115, -1, mask, WHITE),
    eye(acting, 26, -115, 1, mask, WHITE),
    costume(acting, 'translate(3 -144)', 'translate(10 -89) scale(.8)'),
  ].join('');
}

export function goose(acting: Acting): string {
  const gape = acting.mouthOpen ? 12 : 0;
  const flaps = acting.mouthOpen || acting.gait === 'dance' || acting.mood === 'shocked';
  return [
    legs(acting, -30, ORANGE, 7),
    shape('M-62-80Q-36-66-10-74 44-84 42-48 38-20-4-22-54-22-62-80', WHITE),
    stroke('M22-56Q32-90 20-128', WHITE, 24),
    group(
      `rotate(${flaps ? 20 + beat(acting.time, 8) * 25 : 0} 8 -54)`,
      shape('M10-56Q-12-68-44-60-26-30 10-44Z', '#cfd2de'),
    ),
    shape(`M40-143 74 ${-131 - gape} 42-129ZM42-131 70 ${-129 + gape} 38-120Z`, ORANGE),
    dot(24, -135, 22, WHITE),
    box(2, -146, 44, 18, '#34324a', 7),
    stroke('M3-138-10-146M3-138-10-131', '#34324a', 5),
    group('translate(28 -137) scale(.85)', eye(acting, 0, 0, -1, '#34324a', WHITE)),
    costume(acting, 'translate(23 -154) scale(.85)', 'translate(50 -120) scale(.7)'),
  ].join('');
}

export function robot(acting: Acting): string {
  const steel = '#6fb7c9';
  const glow = acting.mood === 'cross' ? RED : acting.mood === 'sad' ? BLUE : GREEN;
  const grin = acting.mood === 'happy' ? 10 : acting.mood === 'sad' ? -9 : 0;
  return [
    dot(0, -18, 18, '#34324a'),
    dot(0, -18, 7, steel),
    arms(acting, 36, -80, '#4c8ea3'),
    box(-8, -106, 16, 14, '#4c8ea3'),
    box(-40, -96, 80, 70, steel, 14),
    shape('M0-82 15-76Q15-54 0-46-15-54-15-76Z', GOLD),
    stroke('M0-164V-178', steel, 4),
    dot(0, -181, 6, beat(acting.time, 1.5) && acting.mood !== 'off' ? RED : '#7a2338'),
    box(-53, -144, 106, 22, '#4c8ea3', 6),
    box(-46, -166, 92, 64, steel, 16),
    box(-37, -157, 74, 47, INK, 10),
    eye(acting, -14, -139, -1, INK, glow),
    eye(acting, 18, -139, 1, INK, glow),
    acting.mouthOpen ? box(-8, -125, 22, 10, glow, 3) : stroke(`M-8-120q11 ${grin} 22 0`, glow, 3.5),
    costume(acting, 'translate(-22 -164) rotate(-14)', 'translate(0 -120)'),
  ].join('');
}
