import { ViewController, type Responder } from 'touchchain';
import { appDelegate } from '../page/app-delegate.js';
import type { Lesson } from './lesson.js';
import { Links } from './links.js';
import markup from './responder-chain.html?raw';

const STOPPERS = ['view', 'controller', 'superview', 'window', 'application'] as const;

const TOUCH_METHODS = ['touchesBegan', 'touchesMoved', 'touchesEnded', 'touchesCancelled'] as const;

const CLASSES = { view: 'View', controller: 'ViewController', superview: 'View', window: 'TouchWindow' };

type Stopper = (typeof STOPPERS)[number];

export const responderChain: Lesson<Stopper> = {
  id: 'responder-chain',
  title: 'The responder chain',
  shortTitle: 'Responder chain',
  summary:
    'A touch climbs from its view through each `nextResponder`, as far as the app delegate. A responder passes it on by calling `super`, and stops it by not doing so.',
  prompt: 'Touch the view in the middle.',
  markup,
  switches: {
    view: ['`view` stops the touch', false],
    controller: ['`controller` stops it', false],
    superview: ['`superview` stops it', false],
    window: ['`window` stops it', false],
    application: ['`application` stops it', false],
  },
  inspector: { sections: ['chain', 'hitPath', 'log'], outlines: false },
  steps: [
    [
      'A touch on the superview, which has no controller.',
      (touch) => touch.tap('#superview', { position: { x: 120, y: 14 } }),
    ],
    ['A touch on the view.', (touch) => touch.tap('#view')],
  ],

  code(on) {
    const stopper = STOPPERS.find((name) => on[name]);
    if (stopper === 'application') {
      return `win.application.touchesBegan = () => {
  // The delegate hears nothing.
};`;
    }
    return `class Link extends ${CLASSES[stopper ?? 'view']} {
  touchesBegan(touches, event) {
    lightUp(this);
    ${stopper ? `// No super: ${stopper} keeps the touch.` : 'super.touchesBegan(touches, event);'}
  }
  // Likewise the other three methods.
}`;
  },

  mount({ win, view, report }, on) {
    const links = new Links(win.element);
    const chain: Record<Stopper | 'delegate', Responder> = {
      view: view('view'),
      controller: new ViewController(view('view')),
      superview: view('superview'),
      window: win,
      application: win.application,
      delegate: appDelegate,
    };

    for (const [name, responder] of Object.entries(chain)) {
      for (const method of TOUCH_METHODS) {
        const passOn = responder[method].bind(responder);
        responder[method] = (touches, event) => {
          // The application and its delegate also hear the touches of every other stage.
          const isOurs = touches[0]?.view.window === win;
          const stops = isOurs && name !== 'delegate' && on[name as Stopper];
          if (isOurs && method === 'touchesBegan') {
            if (responder === touches[0]?.view) links.clear();
            links.light(name, stops ? 'kept' : 'passed');
            report(stops ? `${links.path}, which stopped it.` : links.path);
          }
          if (!stops) passOn(touches, event);
        };
      }
    }
  },
};
