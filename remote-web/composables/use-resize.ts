import { type Ref, onMounted, onScopeDispose } from 'vue';

/** Calls `resized` once the elements are laid out, and again whenever one of them changes size. */
export function useResize(elements: Readonly<Ref<Element | null>>[], resized: () => void): void {
  // A frame later, because `resized` may itself change a size, which browsers report as an error inside an observer.
  const observer = new ResizeObserver(() => requestAnimationFrame(resized));
  onMounted(() => {
    for (const { value } of elements) if (value) observer.observe(value);
    resized();
  });
  onScopeDispose(() => observer.disconnect());
}
