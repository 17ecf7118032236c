import { progress } from '../progress/index.ts';

const end = document.querySelector<HTMLElement>('[data-lesson-end]')!;
const lesson = end.dataset.lessonEnd!;
const finished = end.querySelector('input')!;

function showFinished(): void {
  finished.checked = progress.lessons.get(lesson)?.finished ?? false;
}

showFinished();
progress.subscribe(showFinished);
finished.addEventListener('change', () => progress.lessons.set(lesson, { finished: finished.checked }));

// Going on from the foot of a lesson finishes it, unless the reader has said otherwise.
end.querySelector('[rel=next]')?.addEventListener('click', () => {
  if (!progress.lessons.get(lesson)) progress.lessons.set(lesson, { finished: true });
});

const headings = [...document.querySelectorAll('main h2[id]')];

function keepPlace(): void {
  const heading = headings.findLast((element) => element.getBoundingClientRect().top < innerHeight / 2)?.id;
  const kept = progress.place.get('last');
  if (kept?.lesson !== lesson || kept.heading !== heading) progress.place.set('last', { lesson, heading });
}

keepPlace();
addEventListener('scroll', keepPlace, { passive: true });

// Paper cannot be clicked open.
addEventListener('beforeprint', () => {
  const folded = [...document.querySelectorAll<HTMLDetailsElement>('main details:not([open], .diagnostics *)')];
  for (const details of folded) details.open = true;
  addEventListener('afterprint', () => folded.forEach((details) => (details.open = false)), { once: true });
});
