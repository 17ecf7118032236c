import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { megabytes } from '../ui/text.tsx';
import { runner } from './client.ts';
import './status.css';

const PHASES = {
  starting: 'Starting the compiler…',
  downloading: 'Downloading the compiler. This happens once.',
  compiling: 'Compiling…',
  running: 'Running…',
};
const SLOW_SECONDS = 3;

/** What the worker is doing, for as long as it is busy. */
export function RunnerStatus(): JSX.Element | null {
  const [activity, setActivity] = useState(runner.activity);
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    setActivity(runner.activity);
    return runner.subscribe(() => setActivity(runner.activity));
  }, []);
  useEffect(() => {
    setSeconds(0);
    const timer = activity && setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, [activity?.phase]);

  if (!activity) return null;
  if (activity.phase === 'downloading') return <Progress label={PHASES.downloading} {...activity} />;
  return (
    <Progress label={PHASES[activity.phase]} detail={seconds >= SLOW_SECONDS ? `still working, ${seconds} s` : ''} />
  );
}

/** With `loaded` and `total`, in bytes, it shows how far; without, only that work goes on. */
export function Progress({
  label,
  loaded,
  total,
  detail,
}: {
  label: string;
  loaded?: number;
  total?: number;
  detail?: string;
}): JSX.Element {
  return (
    <div class="working">
      <span role="status">{label}</span>
      <span class="muted">{total ? `${megabytes(loaded ?? 0)} of ${megabytes(total)}` : detail}</span>
      {total ? <progress key="known" aria-label={label} value={loaded} max={total} /> : <progress aria-label={label} />}
    </div>
  );
}
