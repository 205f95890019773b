// The same cases for every test runner and DOM. Each runner loads the package in its own way, and hands it in.
module.exports = function defineCases(tools) {
  const { act, attach, createSynthesizer, mocks, React, render, View } = tools;
  expect.extend(tools.matchers);
  const $ = (id) => document.getElementById(id);
  const box = (id, left, top, width, height, content = '', style = '') =>
    `<div id="${id}" style="position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px;${style}">${content}</div>`;

  describe.each(['chromium', 'ios-safari'])('as %s', (device) => {
    let win, touch, log, errors;
    const recognize = (id, kind, read, options) => {
      const action = (recognizer) => recognizer.state === 'ended' && log.push(read(recognizer));
      View.for($(id)).addGestureRecognizer(new tools[`${kind}GestureRecognizer`](action, options));
    };

    beforeEach(() => {
      log = [];
      errors = mocks.spyOn(console, 'error');
      document.body.innerHTML = box('card', 0, 0, 400, 400, '<button id="button">Go</button>');
      win = attach();
      touch = createSynthesizer(win, { device, eventWrapper: act });
    });

    afterEach(() => {
      touch.dispose();
      win.detach();
      mocks.useRealTimers();
      const calls = errors.mock.calls.splice(0);
      errors.mockRestore();
      expect(calls).toEqual([]);
    });

    test('a drag keeps its length', async () => {
      recognize('card', 'Pan', (pan) => pan.translation());
      await touch.drag('#card', { by: { x: 100, y: 0 } });
      expect(log).toEqual([{ x: 90, y: 0 }]);
    });

    test('toBeTouchable holds, or says why not', async () => {
      expect('#button').toBeTouchable();
      $('card').style.display = 'none';
      expect(() => expect($('button')).toBeTouchable()).toThrow(
        /button#button is hidden \(display: none on div#card\)/,
      );
      setTimeout(() => ($('card').style.display = ''), 20);
      await expect($('button')).toBeTouchable({ timeout: 4000 });
    });

    test('two fingers are told apart', async () => {
      recognize('card', 'Pinch', (pinch) => Math.round(pinch.scale));
      await touch.pinch('#card', { scale: 2 });
      expect(log).toEqual([2]);
    });

    test('a tap clicks a button once', async () => {
      $('button').addEventListener('click', () => log.push('click'));
      await touch.tap('#button');
      expect(log).toEqual(['click']);
    });

    test('the page reads a pointer, even from an event that was held back', async () => {
      recognize('card', 'Swipe', () => 'swipe', { delaysTouchesBegan: true });
      $('card').addEventListener('pointerdown', (event) => log.push([event.pointerType, event.isPrimary, event.pageX]));
      $('card').addEventListener('touchstart', (event) => log.push(event.touches[0].clientY));
      await touch.tap('#card', { position: { x: 30, y: 40 } });
      expect(log).toEqual([['touch', true, 30], 40]);
    });

    test('slop and covers count', async () => {
      document.body.innerHTML = box('dot', 100, 100, 10, 10) + box('low', 0, 300, 50, 50) + box('lid', 0, 300, 50, 50);
      View.for($('dot')).hitSlop = 20;
      recognize('dot', 'Tap', () => 'tap');
      await touch.tap({ x: 90, y: 90 });
      expect(log).toEqual(['tap']);
      await expect(touch.tap('#low')).rejects.toThrow(/covered by div#lid.*no layout.*setFrame/);
    });

    test('rows with only a height take their own touches', async () => {
      $('card').innerHTML = ['a', 'b'].map((id) => `<div id="${id}" style="height:60px"></div>`).join('');
      for (const id of ['a', 'b']) recognize(id, 'Tap', () => id);
      await touch.tap('#a');
      await touch.tap('#b');
      expect(log).toEqual(['a', 'b']);
    });

    test('a dialog and a custom element are no trouble', async () => {
      $('card').innerHTML = '<dialog open><my-button id="close" popover>Close</my-button></dialog>';
      $('close').style.display = 'block';
      recognize('close', 'Tap', () => 'tap');
      await touch.tap('#close');
      expect(log).toEqual(['tap']);
    });

    test('a list scrolls to a row', async () => {
      document.body.innerHTML = box('list', 0, 0, 400, 400, box('row', 0, 1000, 400, 50), 'overflow-y:auto');
      await touch.scrollUntilVisible('#row');
      expect($('list').scrollTop).toBeGreaterThan(625);
      expect($('list').scrollTop).toBeLessThan(1025);
    });

    test('React renders between events, so a row sees its state at the lift', async () => {
      function Row() {
        const [offset, setOffset] = React.useState(0);
        const ref = React.useRef(null);
        tools.useGesture(ref, tools.PanGestureRecognizer, (pan) =>
          pan.state === 'ended' ? log.push(offset) : setOffset(pan.translation().x),
        );
        return React.createElement('div', { id: 'row', ref, style: { height: 60 } });
      }
      render(React.createElement(Row));
      await touch.drag('#row', { by: { x: -100, y: 0 } });
      expect(log).toEqual([-90]);
    });

    test('a long press sets state from its timer, under fake timers', async () => {
      mocks.useFakeTimers();
      function Row() {
        const [state, setState] = React.useState('resting');
        const ref = React.useRef(null);
        tools.useGesture(ref, tools.LongPressGestureRecognizer, (press) => setState(`${state} ${press.state}`));
        return React.createElement('div', { id: 'row', ref }, state);
      }
      render(React.createElement(Row));
      await touch.longPress('#row');
      expect($('row').textContent).toBe('resting began ended');
    });
  });

  describe('in the model of Safari, a touchmove listener', () => {
    const prevent = (event) => event.preventDefault();
    const owners = { window: () => window, document: () => document, body: () => document.body, row: () => $('row') };

    test.each([
      ['document', undefined, 90],
      ['document', true, 90],
      ['document', { capture: true }, 90],
      ['window', { once: true }, 90],
      ['body', undefined, 90],
      ['document', { passive: false }, 0],
      ['row', undefined, 0],
    ])('on the %s with the options %j leaves a list at %d', async (owner, options, scrollTop) => {
      document.body.innerHTML = box('list', 0, 0, 400, 400, box('row', 0, 0, 400, 400), 'overflow-y:auto');
      const touch = createSynthesizer(document, { device: 'ios-safari' });
      owners[owner]().addEventListener('touchmove', prevent, options);
      await touch.drag('#row', { by: { x: 0, y: -100 }, holdAfter: 150 });
      owners[owner]().removeEventListener('touchmove', prevent, options);
      touch.dispose();
      expect(Math.round($('list').scrollTop)).toBe(scrollTop);
    });

    test('on the document is passive by default, even if it was there before the synthesizer', async () => {
      document.body.innerHTML = box('list', 0, 0, 400, 400, box('row', 0, 0, 400, 400), 'overflow-y:auto');
      document.addEventListener('touchmove', prevent);
      const touch = createSynthesizer(document, { device: 'ios-safari' });
      await touch.drag('#row', { by: { x: 0, y: -100 }, holdAfter: 150 });
      document.removeEventListener('touchmove', prevent);
      touch.dispose();
      // happy-dom's listeners cannot be read, so there an earlier one gets the benefit of the doubt.
      expect(Math.round($('list').scrollTop)).toBe('happyDOM' in window ? 0 : 90);
    });
  });
};
