import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

interface Props {
  title: string;
  /** Stands above the title: where this is, or the way back. */
  above?: ComponentChildren;
  children?: ComponentChildren;
}

/** A view's title. It names the tab, and takes the focus as a new page would. */
export function Heading({ title, above, children }: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} | Voidstar`;
    heading.current!.focus({ preventScroll: true });
  }, [title]);
  return (
    <header class="view-heading">
      {above && <p class="eyebrow print:hidden">{above}</p>}
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      {children}
    </header>
  );
}

export const TO_CLASSROOM = <a href="#home">← Classroom</a>;
