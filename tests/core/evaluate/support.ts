import { gateDefinition, GATES } from '../../../core/library/gates.ts';

const LIBRARY = GATES.filter(({ name }) => name !== 'Bell').map(gateDefinition);

const BELL =
  'basis Bell = { |Φ+⟩ = (|00⟩ + |11⟩)/√2, |Φ-⟩ = (|00⟩ − |11⟩)/√2, |Ψ+⟩ = (|01⟩ + |10⟩)/√2, |Ψ-⟩ = (|01⟩ − |10⟩)/√2 }';

/** The text, from line 2 on, with the Bell basis and the library's gates. */
export const withLibrary = (text: string) => [BELL, text, ...LIBRARY].join('\n');
