import { useEffect, useState } from 'preact/hooks';

/** The view lives in the address, so that a reload and the Back button keep to it: `#cards`, `#lesson=ID`. */
export function useRoute(): [view: string, argument?: string] {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => {
      // The page's skip link is no view.
      if (location.hash === '#_top') return;
      setHash(location.hash);
      scrollTo(0, 0);
    };
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const [view, argument] = hash.slice(1).split('=');
  return [view, argument];
}
