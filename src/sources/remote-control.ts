import { checkNames } from '../core/checks.js';
import type { TouchWindow } from '../core/host.js';
import type { RemoteCommand } from '../core/responder-event.js';
import { windowOf } from '../dom/listen.js';
import { sendToFirstResponder } from './send-to-first-responder.js';

const COMMANDS: readonly RemoteCommand[] = [
  'play',
  'pause',
  'stop',
  'nextTrack',
  'previousTrack',
  'seekForward',
  'seekBackward',
  'seekTo',
];

/**
 * Sends Media Session commands (headset buttons, the lock screen) to the window's first responder,
 * as `remoteControlReceived`. The system shows a button for each command that is enabled. Returns a
 * function that turns them off, as `detach()` also does.
 */
export function enableRemoteControl(window: TouchWindow, commands: readonly RemoteCommand[] = COMMANDS): () => void {
  const { navigator, performance } = windowOf(window.element);
  let enabled = checkNames('a remote-control command', commands, COMMANDS);

  const setHandler = (command: RemoteCommand, handler: MediaSessionActionHandler | null): void => {
    try {
      navigator.mediaSession.setActionHandler(command.toLowerCase() as MediaSessionAction, handler);
    } catch {
      // A browser throws for a command that it lacks, and would never have sent it.
    }
  };
  for (const subtype of enabled) {
    setHandler(subtype, (details) => {
      const command = { timestamp: performance.now(), subtype, seconds: details?.seekTime ?? details?.seekOffset };
      sendToFirstResponder(window, 'remoteControl', command, (responder, event) =>
        responder.remoteControlReceived(event),
      );
    });
  }

  const stop = (): void => {
    for (const command of enabled) setHandler(command, null);
    enabled = [];
  };
  window.onDetach(stop);
  return stop;
}
