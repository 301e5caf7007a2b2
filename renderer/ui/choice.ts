export interface LabelledChoice<Value extends string> {
  readonly value: Value;
  readonly label: string;
  /** Shown as a tooltip. */
  readonly hint?: string;
}
