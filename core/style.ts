export type Notation = 'symbols' | 'ascii';

/**
 * - `exact`: a closed form where there is one, else every digit. For saving and for scripts.
 * - `tidy`: a closed form where there is one, else four digits, after `≈` if they are rounded. For reading.
 * - `decimal`: four digits always, after `≈` if they are rounded. For reading.
 * - `unmarked`: as `decimal`, but with no `≈`, so that it parses. For scripts that ask for decimals.
 */
export const NUMBER_FORMATS = ['exact', 'tidy', 'decimal', 'unmarked'] as const;
export type NumberFormat = (typeof NUMBER_FORMATS)[number];

/** How terms, types and numbers are written out. */
export interface Style {
  readonly notation: Notation;
  readonly numbers: NumberFormat;
}

export const DEFAULT_STYLE: Style = { notation: 'symbols', numbers: 'exact' };

/** For a number in a message, which is read and not typed back. */
export const TIDY_STYLE: Style = { notation: 'symbols', numbers: 'tidy' };
