const VERBS = ['tap', 'doubleTap', 'longPress', 'drag', 'swipe', 'pinch', 'rotate', 'wait', 'replay'];
const FINGER_VERBS = ['moveBy', 'moveTo', 'up', 'cancel'];

/** The verbs of the synthesizer that `startScene` has made in the page. */
export function forwardedTouch(page) {
  const forward = (receiver, verbs) =>
    Object.fromEntries(
      verbs.map((verb) => [
        verb,
        (...parameters) => page.evaluate(`${receiver}.${verb}(...${JSON.stringify(parameters)})`),
      ]),
    );
  async function down(...parameters) {
    const count = await page.evaluate(async (list) => phone.fingers.push(await phone.touch.down(...list)), parameters);
    return forward(`phone.fingers[${count - 1}]`, FINGER_VERBS);
  }
  return { ...forward('phone.touch', VERBS), down };
}
