import { Application } from '../../core/application.js';
import { reporters } from '../../core/guard.js';
import type { TouchWindow } from '../../core/host.js';
import { listen, together, windowOf, type CleanUp } from '../listen.js';
import { applications } from '../tree/registry.js';
import { listenForPresses } from './presses.js';
import { stopWatchingSurroundings } from './surroundings.js';
import { listenForSystemEvents } from './system-events.js';

const cleanUps = new WeakMap<Application, CleanUp>();

/** Adds a window to its document's application, which starts with the first window. */
export function joinApplication(window: TouchWindow): Application {
  const { ownerDocument } = window.element;
  let application = applications.get(ownerDocument);
  if (!application) {
    const page = windowOf(window.element);
    application = new Application();
    applications.set(ownerDocument, application);
    cleanUps.set(
      application,
      together(
        listenForPresses(application, page),
        listenForSystemEvents(application, page),
        reportErrorsTo(ownerDocument),
        () => stopWatchingSurroundings(ownerDocument),
      ),
    );
  }
  application.windows.add(window);
  return application;
}

/** Takes a window out of its application, which ends with the last window. */
export function leaveApplication(window: TouchWindow): void {
  const { application } = window;
  application.windows.delete(window);
  if (application.windows.size) return;
  applications.delete(window.element.ownerDocument);
  cleanUps.get(application)!();
}

/** An error thrown by an event listener reaches the page's `error` event in any DOM. */
function reportErrorsTo(document: Document): CleanUp {
  const reporter = (error: unknown): void => {
    const messenger = document.createElement('span');
    listen(messenger, 'click', () => {
      throw error;
    });
    messenger.click();
  };
  reporters.add(reporter);
  return () => reporters.delete(reporter);
}
