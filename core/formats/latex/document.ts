const PACKAGES = String.raw`\usepackage{amsmath,amssymb,stmaryrd,proof,graphicx}`;

/** The paper's own names. `\providecommand` lets them be pasted beside its definitions. */
const MACROS = String.raw`\providecommand\ket[1]{\left|{#1}\right\rangle}
\providecommand\B{\mathbb{B}}
\providecommand\X{\mathbb{X}}
\providecommand\Q{\mathbb{Q}}
\providecommand\z{\vec{0}}
\providecommand\error{\lightning}
\providecommand\head{\mathtt{hd}~}
\providecommand\tail{\mathtt{tl}~}
\providecommand\Cast{{\Uparrow}\,}
\providecommand\Castl{{\Uparrow^\ell}\,}
\providecommand\Castr{{\Uparrow^r}\,}
% A character that TeX's own fonts lack, by its number in Unicode.
\providecommand\codepoint[1]{\textup{\texttt{[U+#1]}}}
% A formula that may run over several lines, with a label in front.
\providecommand\longterm[3][0em]{\par\smallskip{\raggedright\noindent
  \hangindent=\dimexpr#1+1.5em\relax\makebox[#1][l]{#2}%
  $\medmuskip=4mu\def\,{\mskip\thinmuskip\penalty900 }#3$\par}}
% A proof, scaled down if it is wider than the page.
\providecommand\fitproof[1]{\par\bigskip\noindent\makebox[\linewidth]{%
  \resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{$#1$}}\par}`;

const LINE = 100;

/** A whole document that pdflatex compiles. */
export function latexDocument(
  body: readonly string[],
  page: 'portrait' | 'landscape',
  morePackages?: string,
): string {
  const lines = [
    '\\documentclass{article}',
    `\\usepackage[a4paper,${page},margin=18mm]{geometry}`,
    PACKAGES,
    ...(morePackages ? [`\\usepackage{${morePackages}}`] : []),
    '',
    MACROS,
    '',
    '\\begin{document}',
    '',
    ...body.map(wrapped),
    '',
    '\\end{document}',
  ];
  return `${lines.join('\n')}\n`;
}

/** Not a dagger, which a reader would take for an adjoint. */
const ADDED = '}^{\\star}';

/** A rule's name from the catalogues, which write `↯` as text. One that the paper lacks is starred. */
export function latexRule({
  nameLatex,
  added,
}: {
  readonly nameLatex: string;
  readonly added?: boolean;
}): string {
  const name = nameLatex.replaceAll('\\text{↯}', '\\error').replaceAll('|{', '{|}{');
  return added ? `{${name}${ADDED}` : name;
}

/** The note that explains the star, if `body` has one. */
export function addedRulesNote(body: readonly string[]): string[] {
  const note = String.raw`\bigskip\noindent{\footnotesize $\star$ marks a rule that the paper does not have.}`;
  return body.some((part) => part.includes(ADDED)) ? ['', note] : [];
}

/** TeX reads lines of a limited length only. A space after a backslash is a command, and stays. */
function wrapped(text: string): string {
  return text.replace(new RegExp(`(.{${LINE}}.*?[^\\\\]) (?=\\S)`, 'g'), '$1\n  ');
}
