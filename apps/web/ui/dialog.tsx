import { type ReactNode, useEffect, useRef } from 'react';
import { t } from '../lib/words.js';

/** The browser's own modal, which keeps the focus inside, closes on Escape and gives the focus back. */
export function Dialog({
  title,
  wide,
  onClose,
  children,
}: {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className={wide ? 'wide' : undefined} aria-label={title} onClose={onClose}>
      <div className="panel-head">
        <h2>{title}</h2>
        <button className="link" onClick={() => dialog.current?.close()}>
          {t('Close', '关闭')}
        </button>
      </div>
      {children}
    </dialog>
  );
}
