/** The Admiral, and the animals. Three of them keep a number of the code: bear 6, owl 1, hare 8. */
import { at, box, dot, oval, pair, repeat, shape, stroke, turned } from '../draw';
import { face, type Mood } from '../figure';
import { BARK, BERRY, BLUSH, BUTTER, EMBER, FROST, ICE, PAGE, SNOW, SOOT, WOOD, cut, print } from './paper';

export const bicorne = (): string =>
  shape('M-130 10Q-70-10-56-52Q0-104 56-52Q70-10 130 10Q0-8-130 10Z', '#2559b8') +
  stroke('M-118 6Q-66-14-50-48Q0-96 50-48Q66-14 118 6', BUTTER, 6) +
  dot(0, -38, 17, BERRY) +
  dot(0, -38, 7, SNOW);

/** A walrus made of snow. He faces left, and his tail is on the right. */
export const admiral = (mood: Mood = 'calm'): string =>
  cut(
    at(196, -40, 1, turned(30, oval(0, -44, 22, 54, FROST)), turned(74, oval(0, -44, 22, 54, FROST))),
    shape('M-128 0Q-150-170-80-280H80Q110-130 220-56Q230 0 170 0Z', SNOW),
    shape('M-128 0Q20-10 96-190Q140-100 220-56Q230 0 170 0Z', FROST),
    cut(oval(-130, -18, 64, 22, SNOW), oval(56, -16, 64, 22, SNOW)),
    repeat(3, (i) => dot(0, -120 + i * 36, 9, SOOT)),
    dot(0, -280, 86, SNOW),
    at(0, -298, 1.15, face(mood, SOOT)),
    pair(shape('M24-236h26L38-122Z', ICE)),
    cut(pair(oval(34, -254, 44, 34, SNOW))),
    pair(stroke('M44-262l72-14M46-252l78 2M44-242l68 20', '#dba63c', 6)),
    oval(0, -278, 17, 12, SOOT),
    at(0, -346, 1, turned(-6, bicorne())),
  );

const numberTag = (digit: number): string =>
  cut(
    stroke('M-34-84L0-50 34-84', BERRY, 6),
    dot(0, 0, 58, BUTTER),
    dot(0, 0, 48, PAGE),
    print(0, 27, 84, 48, SOOT, String(digit)),
  );

export const hare = (): string =>
  cut(
    at(
      0,
      -280,
      1,
      pair(
        turned(12, oval(14, -110, 24, 92, SNOW), oval(14, -104, 11, 66, BLUSH), oval(14, -186, 13, 17, SOOT)),
      ),
    ),
    dot(104, -50, 30, FROST),
    oval(0, -116, 96, 120, SNOW),
    pair(oval(64, -10, 52, 18, FROST)),
    oval(0, -262, 68, 60, SNOW),
    at(
      0,
      -266,
      1,
      face('cross', SOOT),
      shape('M-10 8h20L0 20Z', BERRY),
      pair(stroke('M34 16l52-8M34 24l50 10', ICE, 3)),
    ),
  ) + at(0, -116, 1, numberTag(8));

export const owl = (): string =>
  cut(
    stroke('M-190 6Q0-10 300 20', BARK, 26),
    pair(shape('M30-220l52-50 2 80Z', WOOD)),
    oval(0, -120, 96, 122, WOOD),
    oval(0, -76, 60, 70, PAGE),
    stroke(
      repeat(5, (i) => `M${-40 + i * 16} ${-88 + (i % 2) * 30}l8 10 8-10`),
      WOOD,
      4,
    ),
    pair(
      oval(84, -92, 24, 72, BARK),
      dot(40, -172, 44, PAGE),
      dot(40, -172, 28, BUTTER),
      dot(40, -172, 15, SOOT),
      oval(28, -2, 18, 10, EMBER),
    ),
    shape('M-13-152h26L0-120Z', EMBER),
  ) + at(0, 104, 1, numberTag(1));

const bearHead = (mood: Mood): string =>
  pair(dot(70, -68, 32, WOOD), dot(70, -68, 16, BLUSH)) +
  oval(0, 0, 100, 88, WOOD) +
  oval(0, 34, 48, 42, PAGE) +
  at(0, -8, 1.5, face(mood, SOOT)) +
  oval(0, 10, 19, 13, SOOT);

export const bear = (mood: Mood): string =>
  cut(
    oval(0, -160, 164, 170, BARK),
    pair(oval(116, -28, 58, 42, WOOD), oval(116, -28, 28, 22, BLUSH), oval(140, -190, 38, 80, WOOD)),
    at(0, -350, 1, bearHead(mood)),
  ) + at(0, -176, 1, numberTag(6));

export const sleepingBear = (): string =>
  cut(
    oval(40, -110, 250, 130, BARK),
    oval(270, -30, 60, 38, WOOD),
    at(-170, -84, 1, turned(-14, bearHead('asleep'))),
  ) + stroke('M-20 10q30 40 80 16t70 20', BERRY, 6);

export const goat = (mood: Mood, coat = PAGE): string =>
  cut(
    stroke('M-50-80V0M-26-80V0M40-80V0M62-80V0M74-124l22-26', coat, 14),
    box(-68, -140, 150, 76, coat, 36),
    at(
      -70,
      -172,
      0.8,
      pair(stroke('M16-44q8-40 36-36', BARK, 11), oval(64, -8, 30, 13, BLUSH)),
      shape('M-14 48h28L0 92Z', SNOW),
      oval(0, 0, 48, 56, coat),
      face(mood, SOOT),
    ),
  );
