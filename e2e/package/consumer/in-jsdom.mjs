import { JSDOM } from 'jsdom';
import * as library from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { tapCard } from './tap-card.mjs';

console.log(await tapCard(new JSDOM('<div id="card">waiting</div>').window.document, library, createSynthesizer));
