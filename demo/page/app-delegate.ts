import { Responder } from 'touchchain';

/** A document has one app delegate, so the app and all the lessons share this one. */
export const appDelegate = new Responder();
