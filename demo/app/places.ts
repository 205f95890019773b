import { find, parse } from '../page/elements.js';
import markup from './place.html?raw';

export interface Place {
  readonly name: string;
  readonly plan: string;
  /** Tints the place's picture, in degrees. The range leaves out green skies. */
  readonly hue: number;
}

const PLANS = {
  Lisbon: 'Ride the tram to the castle',
  Kyoto: 'Walk the gates at dawn',
  Reykjavík: 'Soak in a hot spring',
  Marrakesh: 'Get lost in the souk',
  Patagonia: 'Hike to the towers',
  Lofoten: 'Stay up for the midnight sun',
  Oaxaca: 'Taste all seven moles',
  Hanoi: 'Have noodles for breakfast',
  Banff: 'Paddle across the lake',
  Zanzibar: 'Sail a dhow at sunset',
  Tbilisi: 'Take the cable car',
  Hobart: 'Climb above the harbour',
  Azores: 'Look out for whales',
  Bergen: 'Bring a raincoat',
  Cusco: 'Take the stairs slowly',
  Dolomites: 'Sleep in a mountain hut',
  Galway: 'Find a fiddle session',
  Jaipur: 'Count the palace windows',
  Ljubljana: 'Cross every bridge',
  Naples: 'Eat pizza standing up',
  Okinawa: 'Snorkel over the reef',
  Samarkand: 'See the blue domes',
  Tallinn: 'Walk the old walls',
  Valparaíso: 'Ride the hill lifts',
  Windhoek: 'Drive out to the dunes',
  Yukon: 'Wait for the aurora',
};

export const PLACES: readonly Place[] = Object.entries(PLANS).map(([name, plan], index) => ({
  name,
  plan,
  hue: 200 + ((150 + index * 67) % 175),
}));

/** Writes a place into the `.name` and `.plan` of an element, and tints its picture. */
export function showPlace(element: HTMLElement, { name, plan, hue }: Place): void {
  find(element, '.name').textContent = name;
  find(element, '.plan').textContent = plan;
  element.style.setProperty('--hue', String(hue));
}

export function makePlaceButton(place: Place): HTMLElement {
  const button = find(parse(markup), 'button');
  showPlace(button, place);
  return button;
}

/** A place's picture, as large as its parent lets it be. */
export function makePicture({ name, hue }: Place): SVGElement {
  const picture = find<SVGElement>(parse(markup), 'svg');
  picture.classList.add('picture');
  picture.style.setProperty('--hue', String(hue));
  Object.assign(picture, { role: 'img', ariaHidden: null, ariaLabel: `A lake at sunset, for ${name}` });
  return picture;
}
