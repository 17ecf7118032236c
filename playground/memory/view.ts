/** Where a picture is on the screen, in pixels. */
export interface View {
  /** How far below the picture's top the screen begins. */
  scrolled: number;
  screen: number;
  /** It is in a panel that has its own scroll bar. */
  inPanel: boolean;
  em: number;
  width: number;
}

/** The screen is the window, less what a scrolling panel around the picture hides. */
export function viewOf(picture: HTMLElement): View {
  let panel = picture.parentElement;
  while (panel && getComputedStyle(panel).overflowY !== 'auto') panel = panel.parentElement;
  const clip = panel?.getBoundingClientRect();
  const top = Math.max(0, clip?.top ?? 0);
  const bottom = Math.min(innerHeight, clip?.bottom ?? Infinity);
  const box = picture.getBoundingClientRect();
  return {
    scrolled: top - box.top,
    screen: Math.max(bottom - top, innerHeight / 2),
    inPanel: !!panel && panel.scrollHeight > panel.clientHeight,
    em: parseFloat(getComputedStyle(picture).fontSize),
    width: box.width,
  };
}

/** How far to scroll down to show something, or as much of its top as fits. Its edges count from the screen's top. */
export function scrollToReveal(top: number, bottom: number, screen: number): number {
  const margin = screen / 12;
  if (top < 0) return top - margin;
  return bottom > screen ? Math.max(0, Math.min(bottom - screen + margin, top - margin)) : 0;
}
