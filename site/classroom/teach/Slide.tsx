import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Multiples of the slide's own type size. Below the least, the slide scrolls instead. */
const [MOST, LEAST, STEP] = [1.6, 0.65, 0.05];

function overflows(slide: HTMLElement): boolean {
  const boxes = [slide, ...slide.querySelectorAll('.listing')];
  return slide.scrollHeight > slide.clientHeight || boxes.some((box) => box.scrollWidth > box.clientWidth);
}

/** Shows its content in the largest type at which all of it fits. The teacher's zoom comes on top of that. */
export function Slide({ zoom, children }: { zoom: number; children: ComponentChildren }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const slide = element.current!;
    function fit(): void {
      let scale = MOST + STEP;
      do slide.style.setProperty('--scale', String((scale -= STEP)));
      while (scale > LEAST && overflows(slide));
      // What must scroll anyway may as well be legible.
      if (overflows(slide)) scale = 1;
      slide.style.setProperty('--scale', String(scale * zoom));
    }
    fit();
    const listening = new AbortController();
    addEventListener('resize', fit, { signal: listening.signal });
    document.fonts.addEventListener('loadingdone', fit, { signal: listening.signal });
    return () => listening.abort();
  }, [zoom]);
  return (
    <div ref={element} class="slide" tabIndex={0}>
      {children}
    </div>
  );
}
