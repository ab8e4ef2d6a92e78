import { Writable } from 'node:stream';
import type { Size } from '../program.js';

const CSI = '\x1b[';
const HIDE_CURSOR = `${CSI}?25l`;
const SHOW_CURSOR = `${CSI}?25h`;
/** The alternate screen, no wrapping at the right edge, and marks around pasted text. */
const ENTER = `${CSI}?1049h${CSI}?7l${CSI}?2004h${HIDE_CURSOR}`;
const LEAVE = `${CSI}0m${CSI}?2004l${CSI}?7h${CSI}?1049l${SHOW_CURSOR}`;
const BEGIN_UPDATE = `${CSI}?2026h`;
const END_UPDATE = `${CSI}?2026l`;
const USUAL_SIZE: Size = { columns: 80, rows: 24 };

/**
 * Takes whole frames from Ink and repaints only the rows that changed. Ink's own painter clears the
 * terminal for each frame of full height, which flickers, and it paints nothing if CI is set.
 */
export class Screen extends Writable {
  private painted: readonly string[] = [];
  private frame = '';
  private cursorColumn: number | undefined;
  private pending: NodeJS.Immediate | undefined;
  private isOpen = true;

  constructor(private readonly output: NodeJS.WriteStream) {
    super({ decodeStrings: false });
    output.write(ENTER);
    output.on('resize', this.resized);
  }

  get columns(): number {
    return this.output.columns || USUAL_SIZE.columns;
  }

  get rows(): number {
    return this.output.rows || USUAL_SIZE.rows;
  }

  override _write(frame: string, _encoding: string, done: () => void): void {
    if (frame !== '') this.frame = frame;
    this.schedule();
    done();
  }

  /** Shows the terminal's own cursor on the last row, where an input method expects it. */
  readonly placeCursor = (column: number | undefined): void => {
    this.cursorColumn = column;
    this.schedule();
  };

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.output.off('resize', this.resized).write(LEAVE);
  }

  private readonly resized = (): void => {
    this.painted = [];
    this.emit('resize');
  };

  private schedule(): void {
    this.pending ??= setImmediate(() => {
      this.pending = undefined;
      if (this.isOpen) this.paint();
    });
  }

  private paint(): void {
    const given = this.frame.split('\n');
    const rows = Array.from({ length: this.rows }, (_, at) => given[at] ?? '');
    const changes = rows.map((row, at) =>
      row === this.painted[at] ? '' : `${CSI}${at + 1};1H${CSI}2K${row}`,
    );
    const cursor =
      this.cursorColumn === undefined
        ? ''
        : `${CSI}${this.rows};${this.cursorColumn + 1}H${SHOW_CURSOR}`;
    this.painted = rows;
    this.output.write(BEGIN_UPDATE + HIDE_CURSOR + changes.join('') + cursor + END_UPDATE);
  }
}
