// The syntax tree of OpenQASM. Version 2 is read into the same tree as version 3.
import type { Span } from '../../../span.ts';
import type { QasmComment, QasmToken } from './tokens.ts';

export type QasmVersion = 2 | 3;

export type QasmTypeName =
  'qubit' | 'bit' | 'bool' | 'int' | 'uint' | 'float' | 'angle' | 'duration';

export interface QasmType {
  readonly name: QasmTypeName;
  readonly size?: QasmExpr;
  /** For an array of such values. Empty where a subroutine takes an array of any shape. */
  readonly dimensions?: readonly QasmExpr[];
}

export type QasmExpr = Span &
  (
    | { readonly kind: 'whole' | 'real' | 'bits' | 'name' | 'physical'; readonly text: string }
    | { readonly kind: 'duration' }
    | { readonly kind: 'unary'; readonly operator: string; readonly body: QasmExpr }
    | {
        readonly kind: 'binary';
        readonly operator: string;
        readonly left: QasmExpr;
        readonly right: QasmExpr;
      }
    | { readonly kind: 'call'; readonly name: QasmToken; readonly args: readonly QasmExpr[] }
    | { readonly kind: 'cast'; readonly type: QasmType; readonly body: QasmExpr }
    | { readonly kind: 'index'; readonly base: QasmExpr; readonly index: QasmExpr }
    | { readonly kind: 'set'; readonly items: readonly QasmExpr[] }
    | {
        readonly kind: 'range';
        readonly start?: QasmExpr;
        readonly step?: QasmExpr;
        readonly end?: QasmExpr;
      }
    | { readonly kind: 'measure'; readonly body: QasmExpr }
  );

export type QasmExprOf<Kind> = QasmExpr & { readonly kind: Kind };

export interface GateModifier {
  readonly name: 'ctrl' | 'negctrl' | 'inv' | 'pow';
  readonly argument?: QasmExpr;
}

export interface QasmArgument {
  readonly type: QasmType;
  readonly name: QasmToken;
}

type Body = readonly QasmStatement[];

export type QasmStatement =
  | QasmComment
  | (Span &
      (
        | { readonly kind: 'include'; readonly file: QasmToken }
        | (QasmArgument & {
            readonly kind: 'declare';
            readonly role?: 'const' | 'input' | 'output';
            readonly value?: QasmExpr;
          })
        | { readonly kind: 'alias'; readonly name: QasmToken; readonly value: QasmExpr }
        | { readonly kind: 'assign'; readonly target: QasmExpr; readonly value: QasmExpr }
        | { readonly kind: 'evaluate' | 'return'; readonly value?: QasmExpr }
        | {
            readonly kind: 'gate';
            readonly name: QasmToken;
            readonly angles: readonly QasmToken[];
            readonly qubits: readonly QasmToken[];
            /** An opaque gate has none. */
            readonly body?: Body;
          }
        | {
            readonly kind: 'subroutine';
            readonly name: QasmToken;
            readonly args: readonly QasmArgument[];
            readonly result?: QasmType;
            readonly body: Body;
          }
        | {
            readonly kind: 'apply';
            readonly modifiers: readonly GateModifier[];
            readonly name: QasmToken;
            readonly angles: readonly QasmExpr[];
            readonly operands: readonly QasmExpr[];
          }
        /** `idle` is a barrier or a delay. */
        | { readonly kind: 'reset' | 'idle'; readonly operands: readonly QasmExpr[] }
        | { readonly kind: 'block'; readonly body: Body }
        | { readonly kind: 'if'; readonly test: QasmExpr; readonly yes: Body; readonly no: Body }
        | {
            readonly kind: 'switch';
            readonly value: QasmExpr;
            /** The default has no labels. */
            readonly cases: readonly {
              readonly labels?: readonly QasmExpr[];
              readonly body: Body;
            }[];
          }
        | {
            readonly kind: 'for';
            readonly type?: QasmType;
            readonly name: QasmToken;
            readonly over: QasmExpr;
            readonly body: Body;
          }
        | { readonly kind: 'while'; readonly test: QasmExpr; readonly body: Body }
        | { readonly kind: 'break' | 'continue' | 'end' }
      ));

export type QasmStatementOf<Kind> = QasmStatement & { readonly kind: Kind };
