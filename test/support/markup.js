// Markup for scenes whose geometry is the same in a browser and in jsdom: absolute boxes with inline frames.

/** `head` is `tag#id attributes`, with the tag optional. `frame` is `left top width height`, then any more CSS. */
export function element(head, frame, ...children) {
  const [, tag, id, attributes] = /^([\w-]*)#([\w-]+)(.*)$/.exec(head);
  const [left, top, width, height, ...style] = frame.split(' ');
  const css = `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px;${style.join(' ')}`;
  return `<${tag || 'div'} id="${id}"${attributes} style="${css}">${children.join('')}</${tag || 'div'}>`;
}

export const view = (head, frame, ...children) => element(`${head} data-view`, frame, ...children);

/** A vertical scroller of 400 by 600 with 3,000 px of content. */
export const list = (head, ...children) =>
  element(head, '0 0 400 600 overflow-y:auto', element('#content', '0 0 400 3000', ...children));

/** One view in another. Their common centre is (200, 300). */
export const nested = view('#outer', '0 0 400 600 touch-action:none', view('#inner', '50 100 300 400'));

export const halves =
  view('#left', '0 0 200 600 touch-action:none') + view('#right', '200 0 200 600 touch-action:none');
