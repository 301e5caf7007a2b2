import type { Term } from '../../syntax/ast.ts';
import { forBasis } from '../../types/catalog.ts';
import { becomes, rewriteOn, type RuleCase } from './rule.ts';

function spreads<Kind extends Term['kind']>(
  on: Kind,
  when: (term: Term & { kind: Kind }) => boolean,
): RuleCase {
  return rewriteOn(on, (term, runtime) => when(term) && becomes('error', term, runtime));
}

function failed(term: Term): boolean {
  return term.kind === 'error';
}

function throughMeasurement(name: string): RuleCase {
  return spreads(
    'measure',
    ({ basis, body }) => failed(body) && forBasis('error_pi', basis.text) === name,
  );
}

export const ERROR_RULES = {
  'error_@': spreads('apply', ({ fn }) => failed(fn)),
  'error^@': spreads('apply', ({ arg }) => failed(arg)),
  'error_+': spreads('sum', ({ terms }) => terms.some(failed)),
  error_scal: spreads('scale', ({ body }) => failed(body)),
  'error^tensor': spreads('tensor', ({ terms }) => failed(terms[0])),
  error_tensor: spreads('tensor', ({ terms }) => terms.findLastIndex(failed) > 0),
  error_pi: throughMeasurement('error_pi'),
  error_pi_X: throughMeasurement('error_pi_X'),
  error_pi_Bi: throughMeasurement('error_pi_Bi'),
  error_cast_l: spreads('cast', ({ side, body }) => side === 'left' && failed(body)),
  error_cast_r: spreads('cast', ({ side, body }) => side === 'right' && failed(body)),
  error_cast: spreads('cast', ({ side, body }) => side === 'all' && failed(body)),
  error_hd: spreads('head', ({ body }) => failed(body)),
  error_step: spreads('chain', ({ input }) => failed(input)),
  error_tl: spreads('tail', ({ body }) => failed(body)),
};
