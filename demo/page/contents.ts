import { find } from './elements.js';

/** Marks the link of the chapter that is being read, and keeps that link in sight. */
export function followScrolling(contents: HTMLElement): void {
  const mark = ({ target, isIntersecting }: IntersectionObserverEntry): void => {
    const link = find(contents, `[href="#${target.id}"]`);
    link.ariaCurrent = isIntersecting ? 'location' : null;
    if (isIntersecting) contents.scrollLeft = link.offsetLeft - (contents.clientWidth - link.offsetWidth) / 2;
  };
  // A thin band across the screen, which crosses one chapter at a time.
  const observer = new IntersectionObserver((entries) => entries.forEach(mark), { rootMargin: '-40% 0px -59.9% 0px' });
  for (const link of contents.querySelectorAll('a')) observer.observe(find(document, link.hash));
}
