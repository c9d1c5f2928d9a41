type Child = Node | string | false | null | undefined;

/** Builds `tag.class.class`. Strings become text nodes, never markup. */
export function el(selector: string, ...children: Child[]): HTMLElement {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag || 'div');
  element.classList.add(...classes);
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

export function styled(element: HTMLElement, properties: Record<string, string | number>): HTMLElement {
  for (const [name, value] of Object.entries(properties)) element.style.setProperty(name, String(value));
  return element;
}
