/** A modifier key, by UIKit's name. `'alternate'` is Option or Alt, and `'command'` is also the Windows key. */
export type ModifierFlag = 'shift' | 'control' | 'alternate' | 'command';

/** What any mouse, touch or key event says of them. */
export interface ModifierKeys {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
}

export function modifierFlagsOf(event: ModifierKeys): ModifierFlag[] {
  const flags: ModifierFlag[] = [];
  if (event.shiftKey) flags.push('shift');
  if (event.ctrlKey) flags.push('control');
  if (event.altKey) flags.push('alternate');
  if (event.metaKey) flags.push('command');
  return flags;
}
