import type { Application, SystemEvents } from '../../core/application.js';
import { listen, together, type CleanUp } from '../listen.js';
import { isPageHidden } from '../page-state.js';

/** Tells the app delegate of focus, visibility and orientation. Returns the undo. */
export function listenForSystemEvents(application: Application, page: Window): CleanUp {
  const { document, screen } = page;
  let isActive: boolean | undefined;

  const tell = (name: keyof SystemEvents): void =>
    application.queue.run(() => application.delegate?.[name]?.(application));
  const setActive = (value: boolean): void => {
    if (value === isActive) return;
    isActive = value;
    tell(value ? 'applicationDidBecomeActive' : 'applicationWillResignActive');
  };

  return together(
    listen(page, 'focus blur', (event) => setActive(event.type === 'focus'), { capture: false }),
    listen(document, 'visibilitychange', () => {
      const isHidden = isPageHidden(document);
      // As on iOS, an app is inactive before it is in the background.
      if (isHidden) setActive(false);
      tell(isHidden ? 'applicationDidEnterBackground' : 'applicationWillEnterForeground');
      if (!isHidden && document.hasFocus()) setActive(true);
    }),
    listen(screen.orientation ?? page, screen.orientation ? 'change' : 'orientationchange', () =>
      tell('applicationDidChangeOrientation'),
    ),
  );
}
