import { editorOf } from './editing.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

test('the keyboard alone builds the Bell term from nothing, and measures it', async ({
  studio,
}) => {
  const page = await studio.open({ text: '' });
  const { complete, press, tree, signature, outcomes, announcement, expectText } = editorOf(page);
  await press('ControlOrMeta+2');
  await expect(tree).toBeFocused();
  await complete('\\x:X', 'apply', '\\y:B', '@', 'y', 'y', 'cast', 'x');
  await expectText('def main = λx:X. (λy:B. y ⊗ y) (⇑ x)');
  await expect(announcement).toHaveText('Fill the hole with x.');
  await press('Home');
  await complete('apply', '|+>');
  await press('Home');
  await complete('measure[2]');
  await expectText('def main = π² (λx:X. (λy:B. y ⊗ y) (⇑ x)) |+⟩');
  await expect(signature).toHaveText('main : B × B');
  await expect(outcomes.getByRole('listitem')).toHaveText([/1\/2.*\|00⟩/s, /1\/2.*\|11⟩/s]);
});

test('keys walk the tree, complete, move and carry text', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = 0.60 |1⟩ ⊗ (□ : X) ⊗ □', theme: 'dark' });
  const { press, complete, tree, hole, selected, announcement, expectText } = editorOf(page);
  await expect(hole).toHaveAccessibleName('hole expecting X');
  await press('ControlOrMeta+2');
  await expect(tree).toBeFocused();
  await press('Home', 'ArrowDown', 'ArrowDown', 'ArrowRight');
  await expect(selected).toHaveAccessibleName(/^ascription/);
  await press('Tab', 'Enter');
  const options = page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option');
  await expect(options.first()).toHaveAccessibleName(/^\|\+⟩.*fits/);
  await expect(options.filter({ hasText: '|0⟩' })).toHaveAccessibleName(/does not fit/);
  await expectAccessible(page);
  await press('ArrowDown', 'Enter');
  await expectText('def main = 0.60 |1⟩ ⊗ (|−⟩ : X) ⊗ □');

  await press('ArrowLeft', 'ArrowLeft', 'Space');
  await expect(announcement).toContainText('Picked up |1⟩');
  await press('Tab');
  await expect(announcement).toHaveText('Fill the hole with |1⟩? It type-checks.');
  await press('Enter');
  await expectText('def main = 0.60 □ ⊗ (|−⟩ : X) ⊗ |1⟩');

  await press('ArrowLeft', 'ControlOrMeta+X', 'Shift+Tab', 'ControlOrMeta+V');
  await expectText('def main = 0.60 (|−⟩ : X) ⊗ □ ⊗ |1⟩');
  await press('Delete', ']');
  await complete('0');
  await expectText('def main = 0.60 (|−⟩ : X) ⊗ |0⟩ ⊗ |1⟩');

  await press('Home', 'ControlOrMeta+C', 'Delete', 'ControlOrMeta+V', 'Enter');
  await expect(page.getByRole('textbox', { name: 'Scalar' })).toHaveValue('0.60');
  await complete('exp(i*pi/4)');
  await expectText('def main = exp(i*pi/4) (|−⟩ : X) ⊗ |0⟩ ⊗ |1⟩');

  await press('Home', 'ControlOrMeta+K');
  await complete('unwrap');
  await expectText('def main = (|−⟩ : X) ⊗ |0⟩ ⊗ |1⟩');
  await press('End');
  await complete('_ + |0>');
  await expectText('def main = (|−⟩ : X) ⊗ |0⟩ ⊗ (|1⟩ + |0⟩)');
});
