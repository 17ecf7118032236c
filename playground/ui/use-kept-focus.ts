import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** For an element with `tabIndex={-1}`: it takes the focus when a render removes the child that had it. */
export function useKeptFocus<Box extends HTMLElement>(): RefObject<Box> {
  const box = useRef<Box>(null);
  const hasFocus = (): boolean => !!box.current?.contains(document.activeElement);
  const hadFocus = hasFocus();
  useLayoutEffect(() => {
    if (hadFocus && !hasFocus()) box.current!.focus({ preventScroll: true });
  });
  return box;
}
