import type { Locator, Page } from 'playwright-core';

/** Works the panel as an operator does, by its keys. It needs only a page that shows the panel. */
export class PanelPage {
  constructor(readonly page: Page) {}

  get screen(): Locator {
    return this.page.getByRole('region', { name: 'Screen' });
  }

  get softkeys(): Locator {
    return this.page.getByRole('navigation', { name: 'Softkeys' }).locator('> *');
  }

  /** A key on the bezel, by its accessible name. */
  key(name: string): Locator {
    return this.page.locator(`button[aria-label=${JSON.stringify(name)}]`);
  }

  async press(...names: string[]): Promise<void> {
    for (const name of names) await this.key(name).click();
  }

  /** Presses the F key under each label in turn. */
  async choose(...labels: string[]): Promise<void> {
    for (const label of labels) {
      await this.softkeys.and(this.page.getByText(label, { exact: true })).waitFor();
      const position = (await this.softkeys.allTextContents()).indexOf(label);
      await this.page.keyboard.press(`F${position + 1}`);
    }
  }

  async fromMainMenu(...labels: string[]): Promise<void> {
    // In the editor's text, Home is MAIN MENU only at the start of a line.
    if (await this.screen.locator('[contenteditable=true]').isVisible())
      await this.page.keyboard.press('ControlOrMeta+Home');
    await this.page.keyboard.press('Home');
    await this.choose(...labels);
  }

  /** Types a line and presses ENTER. */
  async enter(line: string): Promise<void> {
    await this.page.keyboard.type(line);
    await this.page.keyboard.press('Enter');
  }

  /** Enters a row in the table on the screen, and waits until it is taken. */
  async editRow(row: string): Promise<void> {
    await this.choose('EDIT');
    await this.enter(row);
    await this.screen.getByRole('textbox').waitFor({ state: 'detached' });
  }

  async selectProgram(number: number): Promise<void> {
    await this.fromMainMenu('EXECUTE');
    await this.enter(String(number));
    await this.softkeys.getByText('SINGLE BLOCK').waitFor();
  }

  /** Drops a file on the window, and waits until it is imported. */
  async dropFile(name: string, content: string): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.content], file.name));
        return transfer;
      },
      { name, content },
    );
    await this.screen.dispatchEvent('dragenter', { dataTransfer });
    await this.page.getByTestId('drop-target').dispatchEvent('drop', { dataTransfer });
    await this.page.getByTestId('report').getByText('Imported').waitFor();
  }

  /** Clicks a number on the selector's scale. */
  async turnSelector(range: 'handwheel' | 'step' | 'feed', value: number): Promise<void> {
    const selector = this.page.getByRole('slider', { name: 'Selector' });
    await selector.locator(`[data-kind=${range}]`).getByText(`${value}`, { exact: true }).click();
    const turned = this.page.locator(`[aria-valuetext^="${range} ${value}" i]`);
    await selector.and(turned).waitFor();
  }

  /** Presses a button of the machine pane, and waits until it is lit. */
  async switchOn(name: string): Promise<void> {
    const pane = this.page.getByRole('complementary', { name: 'Simulated machine' });
    await pane.getByRole('button', { name, exact: true }).click();
    await pane.getByRole('button', { name, exact: true, pressed: true }).waitFor();
  }

  /** Waits until the top bar shows a run state, such as FINISHED. */
  async until(runState: string, timeout?: number): Promise<void> {
    await this.page.getByTestId('run-state').getByText(runState).waitFor({ timeout });
  }

  // These are bound, to be handed to `expect.poll`.
  readonly title = (): Promise<string> =>
    this.screen.getByRole('heading', { level: 2 }).innerText();
  readonly report = (): Promise<string> => this.read('report');
  readonly situation = (): Promise<string> => this.read('situation');
  readonly conditions = (): Promise<string> => this.read('conditions');
  readonly indicators = (): Promise<string> => this.read('indicators');
  readonly editLine = async (): Promise<string> =>
    (await this.screen.getByRole('textbox').textContent()) ?? '';
  readonly currentBlock = async (): Promise<string> =>
    (await this.screen.locator('[aria-current=true]').textContent()) ?? '';
  readonly cursorRow = (): Promise<string[]> =>
    this.screen.locator('[aria-selected=true] td').allTextContents();

  async read(testId: string): Promise<string> {
    return (await this.page.getByTestId(testId).textContent()) ?? '';
  }

  /** A coordinate as the screen shows it. */
  async position(axis: string, reading = 'actual'): Promise<number> {
    return Number(await this.read(`${reading}-${axis}`));
  }
}
