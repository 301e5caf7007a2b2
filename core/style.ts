export type Notation = 'symbols' | 'ascii';

/**
 * - `exact`: a closed form where there is one, else every digit. For saving and for scripts.
 * - `tidy`: a closed form where there is one, else four digits. For reading.
 * - `decimal`: four digits, always.
 */
export type NumberFormat = 'exact' | 'tidy' | 'decimal';

/** How terms, types and numbers are written out. */
export interface Style {
  readonly notation: Notation;
  readonly numbers: NumberFormat;
}

export const DEFAULT_STYLE: Style = { notation: 'symbols', numbers: 'exact' };

/** For a number in a message, which is read and not typed back. */
export const TIDY_STYLE: Style = { notation: 'symbols', numbers: 'tidy' };
