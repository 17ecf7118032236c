import { useLayoutEffect } from 'preact/hooks';

/** Keys are named as in `aria-keyshortcuts`: `1`, `U`, `Space`, `Control+Z`. Command counts as Control. */
export function useKeys(actions: Record<string, (() => void) | undefined>): void {
  useLayoutEffect(() => {
    function press(event: KeyboardEvent): void {
      const target = event.target as Element;
      if (event.altKey || target.closest('input, select, textarea, dialog')) return;
      // Digits go by their place, because some layouts need Shift for them.
      const named = /^Digit(\d)$/.exec(event.code)?.[1] ?? (event.key === ' ' ? 'Space' : event.key);
      const key = named.length === 1 ? named.toUpperCase() : named;
      if ((key === 'Space' || key === 'Enter') && target.closest('a, button, summary')) return;
      const action = actions[event.ctrlKey || event.metaKey ? `Control+${key}` : key];
      if (!action) return;
      event.preventDefault();
      if (!event.repeat) action();
    }
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  });
}
