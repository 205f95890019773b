import { Control, ViewController, type Responder } from 'touchchain';
import { appDelegate } from '../page/app-delegate.js';
import type { Step } from '../page/player.js';
import type { Lesson } from './lesson.js';
import { Links } from './links.js';
import markup from './null-target.html?raw';

const HANDLERS = ['note', 'controller', 'delegate'] as const;

const shareAfter = (caption: string, selector: string): Step => [
  caption,
  async (touch) => {
    await touch.tap(selector);
    await touch.wait(700);
    await touch.tap('#share');
  },
];

export const nullTarget: Lesson<(typeof HANDLERS)[number]> = {
  id: 'null-target',
  title: 'An action with no target',
  shortTitle: 'Null target',
  summary:
    'The Share button does not know who shares. Its action starts at the first responder, which follows focus, or at the button if there is none, and climbs until someone has a method of that name.',
  prompt: 'Choose the note or the sketch, then tap Share or press Enter.',
  markup,
  switches: {
    note: ['`note` has a `share` method', true],
    controller: ['`controller` has one', true],
    delegate: ['The app `delegate` has one', false],
  },
  inspector: { sections: ['hitPath', 'log'], outlines: false },
  steps: [
    shareAfter('Make the note first responder, then tap Share.', '#note'),
    shareAfter('Make the sketch first responder, then tap Share.', '#sketch'),
    shareAfter('Tap outside them, so that neither is. Then tap Share.', '#null-target [data-link=application]'),
  ],

  code: (on) =>
    [
      `new Control(button).addTarget(
  null, 'share', 'primaryActionTriggered',
);
`,
      ...HANDLERS.map((name) => (on[name] ? `${name}.share = (sender) => { … };` : `// ${name} has no share method.`)),
    ].join('\n'),

  mount({ win, view, report }, on) {
    const links = new Links(win.element);
    const button = new Control(view('share').element);
    const responders: Record<string, Responder & { share?: () => void }> = {
      note: view('note'),
      sketch: view('sketch'),
      controller: new ViewController(view('editor')),
      button,
      window: win,
      application: win.application,
      delegate: appDelegate,
    };

    // The search asks each responder in turn, which is the moment to light it.
    for (const [name, responder] of Object.entries(responders)) {
      const canPerformAction = responder.canPerformAction.bind(responder);
      responder.canPerformAction = (action, sender) => {
        const can = canPerformAction(action, sender);
        links.light(name, can ? 'kept' : 'passed');
        if (!can) report(`${links.path}. Nobody can share.`);
        return can;
      };
    }
    button.addAction(() => links.clear(), 'primaryActionTriggered');
    button.addTarget(null, 'share', 'primaryActionTriggered');

    const showFirstResponder = (): void => {
      const name = Object.keys(responders).find((each) => responders[each] === win.firstResponder);
      links.clear();
      report(name ? `The first responder is \`${name}\`.` : 'There is no first responder.');
    };
    for (const type of ['focusin', 'focusout']) win.element.addEventListener(type, showFirstResponder);
    // With a keyboard, moving to the button would make the button the first responder.
    view('editor').pressesBegan = ([press]) => {
      if (press?.key === 'Enter') button.sendActions('primaryActionTriggered');
    };

    return () => {
      for (const name of HANDLERS) {
        responders[name]!.share = on[name] ? () => report(`${links.path}, which shared.`) : undefined;
      }
    };
  },
};
