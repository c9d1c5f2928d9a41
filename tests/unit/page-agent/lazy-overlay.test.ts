import { expect, test, vi } from 'vitest';
import { LazyOverlay } from '../../../page-agent/overlay/lazy';

test('the overlay is loaded once, not for clearing it, and draws in order what came meanwhile', async () => {
  const drawn: unknown[] = [];
  const draw = (what: unknown) => drawn.push(what);
  const load = vi.fn(async () => ({ show: draw, react: draw, hint: draw }) as never);
  const overlay = new LazyOverlay(load);
  overlay.show(null);
  expect(load).not.toHaveBeenCalled();
  overlay.hint('clickAgain');
  overlay.react('🎉', 'Owl');
  overlay.show(null);
  await expect.poll(() => drawn).toEqual(['clickAgain', '🎉', null]);
  expect(load).toHaveBeenCalledOnce();
});
