import type { Story } from '../testing/account/story.js';
import type { Recording } from '../testing/fingers/recording.js';
import { record, type Recorder } from '../testing/recording/record.js';
import { writeTest } from '../testing/recording/write-test.js';
import { make, makeButton } from './elements.js';
import { copyText, saveFile } from './hand-over.js';

/**
 * - `idle`: nothing is recorded, so a stray touch leaves the test alone.
 * - `following`: each gesture replaces the test.
 * - `recording`: gestures add up, until Stop.
 */
type State = 'idle' | 'following' | 'recording';

/** Turns touches into a test: the latest gesture, or all of those between Record and Stop. */
export class TestDesk {
  readonly buttons: HTMLElement;
  readonly body: HTMLElement;

  readonly #root: Element;
  readonly #recordButton = makeButton('Record', () => this.#toggle());
  readonly #copyButton = makeButton('Copy test', () => void this.#copy());
  readonly #saveButton = makeButton('Save recording', () => this.#save());
  readonly #status = make('div', 'dim');
  readonly #source = make('pre', '');
  #state: State = 'idle';
  #recorder: Recorder | undefined;
  #recording: Recording | undefined;
  #lastStory: Story | undefined;

  /** A recorder runs the app's hit tests, so one that `follows` every gesture has to be asked for. */
  constructor(root: Element, follows: boolean) {
    this.#root = root;
    this.buttons = make('div', 'buttons', this.#recordButton, this.#copyButton, this.#saveButton);
    this.body = make('div', '', this.#status, this.#source);
    this.#enter(follows ? 'following' : 'idle');
    this.#show(undefined, follows ? 'Make a gesture, or press Record for several.' : 'Press Record to make one.');
  }

  /** Call it whenever the latest gesture is over. */
  didFinish(story: Story): void {
    if (this.#state !== 'following' || story === this.#lastStory || !story.landing) return;
    this.#lastStory = story;
    const recording = this.#enter('following');
    if (recording) this.#show(recording, '');
  }

  dispose(): void {
    this.#enter('idle');
  }

  #toggle(): void {
    if (this.#state === 'recording') {
      const recording = this.#enter('idle');
      this.#show(recording, recording ? 'This stays until the next Record.' : 'Nothing was recorded.');
    } else {
      this.#enter('recording');
      this.#show(undefined, 'Recording. Make your gestures, then press Stop.');
    }
  }

  /** Returns what was recorded in the state before, if anything was. */
  #enter(state: State): Recording | undefined {
    const recording = this.#recorder?.stop();
    this.#state = state;
    this.#recorder = state === 'idle' ? undefined : record(this.#root);
    return recording?.steps.length ? recording : undefined;
  }

  #show(recording: Recording | undefined, status: string): void {
    const isRecording = this.#state === 'recording';
    this.#recording = recording;
    this.#source.textContent = recording ? writeTest(recording) : '';
    this.#source.hidden = !recording;
    this.#status.textContent = status;
    this.#recordButton.textContent = isRecording ? 'Stop' : 'Record';
    this.#recordButton.classList.toggle('recording', isRecording);
    this.#copyButton.textContent = 'Copy test';
    this.#copyButton.disabled = this.#saveButton.disabled = !recording;
  }

  async #copy(): Promise<void> {
    const isCopied = await copyText(this.#source.textContent, this.#copyButton);
    this.#copyButton.textContent = isCopied ? 'Copied' : 'Not copied';
    if (!isCopied) this.#status.textContent = 'The browser would not copy it. Select the text, or save the recording.';
  }

  #save(): void {
    saveFile('recording.json', JSON.stringify(this.#recording), this.#root.ownerDocument);
  }
}
