import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import { watch } from './watch.ts';
import './Picture.css';

/** Gives a JPEG in base64url by its hash, or null if it is not to be had yet. */
export const PictureSource = createContext<(hash: string) => Promise<string | null>>(() =>
  Promise.resolve(null),
);

/** Until the picture arrives its place stays empty, and it is asked for again with everything else. */
export function Picture({ hash, alt = '' }: { hash: string; alt?: string }): ReactNode {
  const source = use(PictureSource);
  const [held, setHeld] = useState<{ hash: string; src: string } | null>(null);
  useEffect(() => {
    const stop = watch(
      () => source(hash),
      (picture) => {
        if (picture === null) return;
        setHeld({ hash, src: `data:image/jpeg;base64,${picture.replace(/-/g, '+').replace(/_/g, '/')}` });
        stop();
      },
      () => undefined,
    );
    return stop;
  }, [source, hash]);
  return held?.hash === hash ? (
    <img className="picture" src={held.src} alt={alt} />
  ) : (
    <span className="picture" />
  );
}
